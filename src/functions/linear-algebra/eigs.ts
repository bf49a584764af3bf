import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { claim } from '../../core/instance/claim.js'
import type { BigNumber, Collection, MathCollection, Unchecked } from '../../core/types.js'
import { adopt } from '../../matrices/dense/dense-matrix.js'
import { createComplexClass } from '../../scalars/complex.js'
import { inDomain } from './domain.js'
import { type Eigenpair, eigenpairs } from './eigenpairs.js'
import { squareRows } from './shapes.js'

export interface Eigensystem<Vector = MathCollection> {
  values: Vector
  eigenvectors: { value: Unchecked; vector: Vector }[]
}

export interface Eigs {
  /**
   * The eigenvalues of a square matrix by ascending modulus, and eigenvectors of length 1. A defective
   * matrix has fewer vectors than values. The results are always as accurate as the type allows, so a
   * `precision` is accepted and not needed.
   * @example eigs([2, 1; 1, 2]).values // [1, 3]
   * @see schur, svd
   */
  (
    a: MathCollection,
    options: { eigenvectors: false; precision?: number | BigNumber },
  ): { values: MathCollection }
  (
    a: MathCollection,
    options?: number | BigNumber | { eigenvectors?: boolean; precision?: number | BigNumber },
  ): Eigensystem
}

export const createEigs: Factory<'eigs', Eigs> = defineFunction(
  'eigs',
  [createComplexClass],
  (_, { registry }) => {
    function solve(x: Collection, withVectors: boolean): object {
      const rows = squareRows(x)
      const wrap = (entries: unknown[]): Collection =>
        Array.isArray(x) ? entries : claim(registry, adopt(entries))
      const found = inDomain<Eigenpair<unknown>[]>(registry, [rows], (domain) =>
        eigenpairs(domain, rows, withVectors),
      )
      const values = wrap(found.map(({ value }) => value))
      if (!withVectors) return { values }
      const eigenvectors = []
      for (const { value, vector } of found) if (vector) eigenvectors.push({ value, vector: wrap(vector) })
      return { values, eigenvectors }
    }
    return signatures({
      'Array | Matrix': (x) => solve(x, true),
      'Array | Matrix, number | BigNumber': (x) => solve(x, true),
      'Array | Matrix, Object': (x, { eigenvectors = true }) => solve(x, !!eigenvectors),
    })
  },
)
export const eigs: Eigs = bind(createEigs)
export const eigsDependencies: Dependencies = { createEigs }
