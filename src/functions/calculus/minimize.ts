import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import { type Minimum, minimumBetween } from '../../kernels/calculus/minimum.js'
import { inDoubles, type RealCallback } from './real-function.js'

export interface Minimize {
  /**
   * A minimum of a function from `a` to `b`, bounds included: the place `x` and the `value` there. Of several
   * valleys it takes the one that holds the lowest of 65 even samples.
   * @example minimize(f(x) = (x - 2)^2 + 1, 0, 8) // {"x": 2, "value": 1}
   * @see findRoot, min
   */
  (f: RealCallback<number>, a: number, b: number): Minimum
  (f: RealCallback<BigNumber>, a: BigNumber, b: BigNumber): Minimum
}

export const createMinimize: Factory<'minimize', Minimize> = defineFunction(
  'minimize',
  [],
  () =>
    signatures({
      'function, number | BigNumber | Fraction, number | BigNumber | Fraction': (f, ...bounds) => {
        const [real, a, b] = inDoubles('minimize', f, bounds)
        return minimumBetween(real, a, b)
      },
    }),
  { soft: true },
)
export const minimize: Minimize = bind(createMinimize)
export const minimizeDependencies: Dependencies = { createMinimize }
