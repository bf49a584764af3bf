import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Complex, Unit } from '../../core/types.js'
import { createComplexClass } from '../../scalars/complex.js'
import type { Analytic } from '../overloads.js'

export interface Sqrt extends Analytic {
  /**
   * The principal square root. A negative argument gives a Complex, or NaN under `predictable`.
   * @example sqrt(25) // 5
   * @example sqrt(-4) // 2i
   * @see pow
   */
  (x: number): number | Complex
  (x: BigNumber): BigNumber | Complex
  (x: Unit): Unit
}

export const createSqrt: Factory<'sqrt', Sqrt> = defineFunction(
  'sqrt',
  [createComplexClass],
  ({ Complex }, { config }) =>
    signatures({
      number: (x) => (x < 0 && !config.predictable ? new Complex(0, Math.sqrt(-x)) : Math.sqrt(x)),
      Complex: (x) => x.sqrt(),
      BigNumber: (x) =>
        x.lt(0) && !config.predictable ? new Complex(0, x.neg().sqrt().toNumber()) : x.sqrt(),
      Unit: (x) => x.pow(0.5),
    }),
  { kernel: Math.sqrt },
)
export const sqrt: Sqrt = bind(createSqrt)
export const sqrtDependencies: Dependencies = { createSqrt }
