import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Complex, Fraction, MathCollection } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import { classOf } from '../../scalars/big-bridge.js'
import { bigPi } from '../../scalars/big-pi.js'
import { bigLike } from '../../scalars/exact-conversion.js'

export interface Arg {
  /**
   * The angle of a number in the complex plane, from -pi to pi.
   * @example arg(2i) / pi // 0.5
   * @see abs, re, im
   */
  (x: number | bigint | Fraction | Complex): number
  <T extends BigNumber | MathCollection>(x: T): T
}

export const createArg: Factory<'arg', Arg> = defineFunction(
  'arg',
  [],
  (_, { self }) =>
    signatures(
      {
        number: (x) => Math.atan2(0, x),
        BigNumber: (x) => (x.isNegative() ? bigPi(classOf(x)) : bigLike(x, x.isNaN() ? Number.NaN : 0)),
        Complex: (x) => Math.atan2(x.im, x.re),
      },
      entrywise(self),
    ),
  { kernel: (x) => Math.atan2(0, x) },
)
export const arg: Arg = bind(createArg)
export const argDependencies: Dependencies = { createArg }
