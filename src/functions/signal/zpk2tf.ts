import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Collection, Complex, MathCollection } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { entriesOf } from '../../matrices/dense/nested.js'
import { createComplexClass } from '../../scalars/complex.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { createSubtractScalar } from '../../scalars/subtract-scalar.js'

export interface Zpk2tf {
  /**
   * The coefficients of the numerator and denominator of a transfer function, from its zeros, poles and
   * gain.
   * @example zpk2tf([1], [2, 3], 4) // [[4, -4], [1, -5, 6]]
   * @see freqz
   */
  (zeros: MathCollection, poles: MathCollection, gain?: number): [Complex[], Complex[]]
}

export const createZpk2tf: Factory<'zpk2tf', Zpk2tf> = defineFunction(
  'zpk2tf',
  [createComplexClass, createSubtractScalar, createMultiplyScalar],
  ({ Complex, subtractScalar, multiplyScalar }) => {
    const expand = (roots: Collection, leading: number): unknown[] =>
      entriesOf(roots).reduce<unknown[]>(
        (coefficients, root) => {
          spend(50 * coefficients.length)
          return coefficients
            .concat(0)
            .map((each, k) =>
              k === 0 ? each : subtractScalar(each, multiplyScalar(coefficients[k - 1], root)),
            )
        },
        [new Complex(leading, 0)],
      )
    const convert = (zeros: Collection, poles: Collection, gain = 1): unknown[][] => [
      expand(zeros, gain),
      expand(poles, 1),
    ]
    return signatures({
      'Array | Matrix, Array | Matrix': convert,
      'Array | Matrix, Array | Matrix, number': convert,
    })
  },
)
export const zpk2tf: Zpk2tf = bind(createZpk2tf)
export const zpk2tfDependencies: Dependencies = { createZpk2tf }
