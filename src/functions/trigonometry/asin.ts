import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Complex } from '../../core/types.js'
import { createComplexClass } from '../../scalars/complex.js'
import type { Analytic } from '../overloads.js'

export interface Asin extends Analytic {
  /**
   * The inverse sine, in radians. Outside [-1, 1] a number gives a Complex, or NaN under `predictable`.
   * @example asin(1) // 1.5707963267949
   * @see sin
   */
  (x: number): number | Complex
  (x: BigNumber): BigNumber
}

export const createAsin: Factory<'asin', Asin> = defineFunction(
  'asin',
  [createComplexClass],
  ({ Complex }, { config }) =>
    signatures({
      number: (x) => (Math.abs(x) > 1 && !config.predictable ? new Complex(x, 0).asin() : Math.asin(x)),
      'Complex | BigNumber': (x) => x.asin(),
    }),
  { kernel: Math.asin },
)
export const asin: Asin = bind(createAsin)
export const asinDependencies: Dependencies = { createAsin }
