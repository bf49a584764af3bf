import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Complex } from '../../core/types.js'
import type { Pair } from '../../kernels/linalg/field.js'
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
        const given = [constant, ...rest]
        const coefficients: Pair<number>[] = []
        for (let i = given.length - 1; i >= 0; i--) {
          const x = given[i]
          const z = typeof x === 'number' ? { re: x, im: 0 } : { re: x.re, im: x.im }
          if (coefficients.length > 0 || z.re !== 0 || z.im !== 0) coefficients.push(z)
        }
        if (coefficients.length < 2)
          throw new RangeError(
            `Polynomial [${given.join(', ')}] must have a non-zero non-constant coefficient`,
          )
        if (coefficients.length > 4)
          throw new RangeError(`only implemented for cubic or lower-order polynomials, not ${given}`)
        const isReal = given.every((x) => typeof x === 'number')
        return polynomialRoots(coefficients).map(({ re, im }) =>
          isReal && Math.abs(im) <= 1e-14 * Math.abs(re) ? re + 0 : new Complex(re, im),
        )
      },
    }),
)
export const polynomialRoot: PolynomialRoot = bind(createPolynomialRoot)
export const polynomialRootDependencies: Dependencies = { createPolynomialRoot }
