import type { Registry } from '../../core/instance/registry.js'
import { isNode } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'

/** Arithmetic on nodes, which an instance has if it has algebra. */
export interface SymbolicAlgebra {
  determinant(rows: unknown[][]): unknown
  inverse(rows: unknown[][]): unknown[][] | 'singular'
  add(x: unknown, y: unknown): unknown
  multiply(x: unknown, y: unknown): unknown
}

export const symbolicAlgebraOf = (registry: Registry): SymbolicAlgebra | undefined =>
  registry.find('#symbolicAlgebra') as SymbolicAlgebra | undefined

export const holdsNodes = (rows: unknown[][]): boolean =>
  rows.some((row) => !isNumberRow(row) && row.some(isNode))

/** A scalar operation that leaves nodes to algebra. */
export const orSymbolic =
  (name: 'add' | 'multiply', scalar: Operation, registry: Registry) =>
  (x: unknown, y: unknown): unknown => {
    const algebra = (isNode(x) || isNode(y)) && symbolicAlgebraOf(registry)
    return algebra ? algebra[name](x, y) : scalar(x, y)
  }
