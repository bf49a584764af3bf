import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathArray, MathCollection, Matrix, Unit } from '../../core/types.js'
import { fitPolynomial } from '../../kernels/fitting/polynomial-fit.js'
import { listLike, measurementsOf, requireSameLength } from './lists.js'

export interface PolynomialFit {
  /**
   * The coefficients of the least-squares polynomial through points, from the constant up. For quantities, each has
   * the unit that its term needs.
   * @example polynomialFit([0, 1, 2, 3], [1, 2, 5, 10], 2) // [1, 0, 1]
   * @see polynomialValue, curveFit, lstsq
   */
  (x: ArrayLike<number>, y: ArrayLike<number>, degree: number): number[]
  (x: Unit[], y: Unit[], degree: number): Unit[]
  (x: MathArray, y: MathCollection, degree: number): MathArray
  (x: Matrix, y: MathCollection, degree: number): Matrix
  (x: MathCollection, y: MathCollection, degree: number): MathCollection
}

const NAME = 'polynomialFit'

export const createPolynomialFit: Factory<'polynomialFit', PolynomialFit> = defineFunction(
  NAME,
  [],
  (_, { registry }) =>
    signatures({
      'Array | Matrix, Array | Matrix, number': (xs, ys, degree) => {
        const [x, y] = [measurementsOf(NAME, 'x', xs), measurementsOf(NAME, 'y', ys)]
        requireSameLength(NAME, 'x and y', x.amounts.length, y.amounts.length)
        if (!Number.isInteger(degree) || degree < 0)
          throw new RangeError(
            `The degree in function ${NAME} must be a whole number from 0 up (got ${degree})`,
          )
        const different = new Set(x.amounts).size
        if (different <= degree)
          throw new RangeError(
            `Function ${NAME} needs ${degree + 1} points with different x for degree ${degree} (got ${different})`,
          )
        const coefficients = fitPolynomial(x.amounts, y.amounts, degree).map((amount, power) => {
          const term = y.scale.write(amount)
          const { unit } = x.scale
          if (!unit || power === 0) return term
          const divisor = unit.pow(power)
          return typeof term === 'number' ? divisor.divideInto(term) : term.divide(divisor)
        })
        return listLike(xs, coefficients, registry)
      },
    }),
  { soft: true },
)
export const polynomialFit: PolynomialFit = bind(createPolynomialFit)
export const polynomialFitDependencies: Dependencies = { createPolynomialFit }
