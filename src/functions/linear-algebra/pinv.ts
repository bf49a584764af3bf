import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isFraction } from '../../core/is.js'
import type { Fraction, MathType } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import type { Rows } from '../../kernels/linalg/field.js'
import { particularSolution } from '../../kernels/linalg/particular-solution.js'
import { transposed } from '../../kernels/linalg/rows.js'
import { checkedSize } from '../../matrices/dense/nested.js'
import { like } from '../../matrices/entrywise.js'
import { createComplexClass } from '../../scalars/complex.js'
import { fractionLike } from '../../scalars/exact-conversion.js'
import { inDomain } from './domain.js'
import { createElimination, type Elimination } from './elimination.js'
import { rowsOf } from './shapes.js'
import { pseudoSolve } from './singular-values.js'

/**
 * The pseudoinverse of Fractions, in Fractions. Its column j is Aᵀ z, for any z and y with A Aᵀ z = A y and
 * Aᵀ A y = row j of A.
 */
function exactPseudoinverse({ scalars, solve }: Elimination, a: Rows<unknown>): Rows<unknown> | undefined {
  const model = a.flat().find(isFraction)
  if (!model) return undefined
  const inverse = a.length === a[0].length ? solve(a) : 'singular'
  if (inverse !== 'singular') return inverse
  if (!a.flat().every((x) => isFraction(x) || Number.isInteger(x))) return undefined

  const zero = fractionLike(model, 0n)
  const apply = (rows: Rows<unknown>, x: readonly unknown[]): unknown[] => {
    spend(20 * rows.length * x.length)
    return rows.map((row) =>
      row.reduce((sum: Fraction, entry, k) => sum.add(scalars.mul(entry, x[k]) as Fraction), zero),
    )
  }
  const columns = transposed(a)
  const [inner, outer] = [columns, a].map((vectors) => vectors.map((vector) => apply(vectors, vector)))
  // Both systems have a solution, whatever the rank.
  const anySolution = (gram: Rows<unknown>, b: readonly unknown[]): unknown[] =>
    particularSolution(scalars, gram, b, zero) ?? []
  const rows = a.map((row) => row.map((x) => zero.add(x as Fraction)))
  return transposed(rows.map((row) => apply(columns, anySolution(outer, apply(a, anySolution(inner, row))))))
}

export interface Pinv {
  /**
   * The Moore-Penrose pseudoinverse of a matrix of any shape and rank.
   * @example pinv([1, 1; 1, 1]) // [[0.25, 0.25], [0.25, 0.25]]
   * @see inv, lstsq, svd
   */
  (x: number | bigint): number
  <T extends MathType>(x: T): T
}

export const createPinv: Factory<'pinv', Pinv> = defineFunction(
  'pinv',
  [createComplexClass, createElimination],
  ({ '#elimination': elimination }, { registry }) =>
    signatures({
      'Array | Matrix': (x) => {
        const rows = rowsOf(x)
        const inverse =
          exactPseudoinverse(elimination, rows) ??
          inDomain(registry, [rows], (domain) => pseudoSolve(domain, rows))
        return like(x, checkedSize(x).length === 1 ? inverse.flat() : inverse)
      },
      any: (x) => (elimination.scalars.logSize(x) === -Infinity ? x : elimination.scalars.div(1, x)),
    }),
)
export const pinv: Pinv = bind(createPinv)
export const pinvDependencies: Dependencies = { createPinv }
