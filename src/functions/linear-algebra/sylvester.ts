import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { adopt } from '../../matrices/dense/dense-matrix.js'
import { createComplexClass } from '../../scalars/complex.js'
import { inDomain } from './domain.js'
import { rowsOf, squareRows } from './shapes.js'
import { solveSylvester } from './sylvester-equation.js'

export interface Sylvester {
  /**
   * Solves `A X + X B = C` for `X`.
   * @example sylvester([1, 0; 0, 2], [[3]], [4; 10]) // [[1], [2]]
   * @see lyap, schur
   */
  (a: MathCollection, b: MathCollection, c: MathCollection): MathCollection
}

export const createSylvester: Factory<'sylvester', Sylvester> = defineFunction(
  'sylvester',
  [createComplexClass],
  (_, { registry }) =>
    signatures({
      'Array | Matrix, Array | Matrix, Array | Matrix': (...given) => {
        const [a, b, c] = [squareRows(given[0]), squareRows(given[1]), rowsOf(given[2])]
        const x = inDomain(registry, [a, b, c], (domain) =>
          solveSylvester(domain, domain.read(a), domain.read(b), domain.read(c)),
        )
        return given.every(Array.isArray) ? x : adopt(x)
      },
    }),
)
export const sylvester: Sylvester = bind(createSylvester)
export const sylvesterDependencies: Dependencies = { createSylvester }
