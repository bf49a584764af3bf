import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isComplex } from '../../core/is.js'
import type { Complex } from '../../core/types.js'
import { polynomialRoots } from '../../kernels/linalg/polynomial-roots.js'
import { createComplexClass } from '../../scalars/complex.js'

export interface PolynomialRoot {
  /**
   * The distinct roots of a polynomial of degree 1 to 3, given its coefficients from the constant up.
   * @example polynomialRoot(6, -5, 1) // [3, 2]
   * @see sqrt, eigs
   */
  (constant: number | Complex, ...coefficients: (number | Complex)[]): (number | Complex)[]
}

export const createPolynomialRoot: Factory<'polynomialRoot', PolynomialRoot> = defineFunction(
  'polynomialRoot',
  [createComplexClass],
  ({ Complex }) =>
    signatures({
      'number | Complex, ...number | Complex': (constant, rest) => {
        const given = [constant, ...rest].map((x) => (isComplex(x) ? x : { re: x, im: 0 }))
        const coefficients = given
          .slice(0, given.findLastIndex(({ re, im }) => re !== 0 || im !== 0) + 1)
          .reverse()
        if (coefficients.length < 2)
          throw new RangeError(
            `Polynomial [${[constant, ...rest].join(', ')}] must have a non-zero non-constant coefficient`,
          )
        if (coefficients.length > 4)
          throw new RangeError(
            `only implemented for cubic or lower-order polynomials, not ${[constant, ...rest]}`,
          )
        const isReal = [constant, ...rest].every((x) => typeof x === 'number')
        return polynomialRoots(coefficients).map(({ re, im }) =>
          isReal && Math.abs(im) <= 1e-14 * Math.abs(re) ? re + 0 : new Complex(re, im),
        )
      },
    }),
)
export const polynomialRoot: PolynomialRoot = bind(createPolynomialRoot)
export const polynomialRootDependencies: Dependencies = { createPolynomialRoot }
