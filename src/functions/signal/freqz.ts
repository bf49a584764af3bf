import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isMatrix } from '../../core/is.js'
import type { Collection, MathCollection } from '../../core/types.js'
import { reserve, spend } from '../../kernels/budget.js'
import { entriesOf } from '../../matrices/dense/nested.js'
import { like } from '../../matrices/entrywise.js'
import { createAddScalar } from '../../scalars/add-scalar.js'
import { createComplexClass } from '../../scalars/complex.js'
import { createDivideScalar } from '../../scalars/divide-scalar.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'

const DEFAULT_POINTS = 512

export interface Freqz {
  /**
   * The frequency response `h` of a digital filter, given the coefficients of its numerator and denominator.
   * `w` lists the frequencies in radians per sample, or says how many to take from 0 up to π.
   * @example freqz([1, 1], [2], 2).h // [1, 0.5 - 0.5i]
   * @see zpk2tf, fft
   */
  <T extends MathCollection>(b: T, a: T, w?: number | T): { h: T; w: T }
}

export const createFreqz: Factory<'freqz', Freqz> = defineFunction(
  'freqz',
  [createComplexClass, createAddScalar, createMultiplyScalar, createDivideScalar],
  ({ Complex, addScalar, multiplyScalar, divideScalar }) => {
    function evenlySpaced(count: number): number[] {
      if (!(count >= 0)) throw new Error('w must be a positive number')
      reserve(count)
      return Array.from({ length: count }, (_, k) => (k / count) * Math.PI)
    }

    function response(b: Collection, a: Collection, points: Collection | number = DEFAULT_POINTS): object {
      const w = typeof points === 'number' ? evenlySpaced(points) : entriesOf(points).slice()
      const polynomials = [b, a].map(entriesOf)
      const h = w.map((frequency) => {
        const delay = new Complex(Math.cos(Number(frequency)), -Math.sin(Number(frequency)))
        const [top, bottom] = polynomials.map((coefficients) => {
          spend(50 * coefficients.length)
          return coefficients.reduceRight(
            (sum, next) => addScalar(multiplyScalar(sum, delay), next),
            new Complex(0, 0),
          )
        })
        return divideScalar(top, bottom)
      })
      return { h: like(b, h), w: like(isMatrix(b) && isMatrix(points) ? points : b, w) }
    }
    return signatures({
      'Array | Matrix, Array | Matrix': response,
      'Array | Matrix, Array | Matrix, Array | Matrix | number': response,
    })
  },
)
export const freqz: Freqz = bind(createFreqz)
export const freqzDependencies: Dependencies = { createFreqz }
