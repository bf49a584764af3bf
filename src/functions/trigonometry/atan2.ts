import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, MathCollection } from '../../core/types.js'
import * as big from '../../kernels/big/circular.js'
import * as bigDegrees from '../../kernels/big/degrees.js'
import { type Outcome, whole, withSignOf } from '../../kernels/big/float.js'
import { classOf, computeBig, toFloat } from '../../scalars/big-bridge.js'
import { realPairs } from '../exponential/real-pairs.js'
import { realAtan2 } from './angle.js'

function bigAtan2(y: BigNumber, x: BigNumber, digits: number): Outcome {
  if (y.isNaN() || x.isNaN()) return NaN
  if (y.isZero() || (y.isFinite() && !x.isFinite()))
    return x.isNeg() ? withSignOf(whole(y.s), big.pi(digits)) : y.s * 0
  return big.atan2(toFloat(y), toFloat(x), digits)
}

export interface Atan2 {
  /**
   * The angle of the point (x, y) from the positive x axis, between -pi and pi, or in degrees under
   * `angle: 'deg'`. Works entry by entry on collections.
   * @example atan2(1, -1) / pi // 0.75
   * @see atan, tan
   */
  (y: number, x: number): number
  (y: BigNumber, x: BigNumber | number): BigNumber
  <T extends MathCollection>(y: T, x: MathCollection | number | BigNumber): T
  <T extends MathCollection>(y: number | BigNumber, x: T): T
  <T extends number | BigNumber | MathCollection>(y: T, x: T): T
}

export const createAtan2: Factory<'atan2', Atan2> = defineFunction(
  'atan2',
  [],
  (_, { config, self }) =>
    signatures(
      {
        'number, number': realAtan2(config),
        'BigNumber, BigNumber': (y, x) =>
          computeBig(classOf(y), (digits) => {
            const radians = bigAtan2(y, x, digits)
            return config.angle === 'deg' ? bigDegrees.toDegrees(radians, digits) : radians
          }),
      },
      realPairs(self),
    ),
  { configuredKernel: realAtan2 },
)
export const atan2: Atan2 = bind(createAtan2)
export const atan2Dependencies: Dependencies = { createAtan2 }
