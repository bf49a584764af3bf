/** Angles in radians or degrees, as their unit or else `config.angle` says. */
import type { Config } from '../../core/config/config.js'
import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import type { FunctionContext } from '../../core/instance/factory.js'
import { isBigNumber, isFraction } from '../../core/is.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/degrees.js'
import type { Float, Outcome } from '../../kernels/big/float.js'
import * as real from '../../kernels/real/degrees.js'
import { atOwnPrecision, classOf, computeBig, onBigNumber, toFloat } from '../../scalars/big-bridge.js'

type RealKernel = (x: number) => number
type BigKernel = (x: Float, digits: number) => Outcome

/** A trigonometric function: its kernels for radians, and the ratio that it is. */
export interface Circular {
  real: RealKernel
  big: BigKernel
  ratio: real.Ratio
}

function byAngle(config: Config, inRadians: RealKernel, inDegrees: RealKernel): RealKernel {
  return Object.assign((x: number) => (config.angle === 'deg' ? inDegrees(x) : inRadians(x)), {
    current: () => (config.angle === 'deg' ? inDegrees : inRadians),
  })
}

export const circularKernel = (
  config: Config,
  { real: inRadians, ratio }: Omit<Circular, 'big'>,
): RealKernel => byAngle(config, inRadians, (x) => real.ratioOfDegrees(ratio, x))

export const inverseKernel = (config: Config, inRadians: RealKernel): RealKernel =>
  byAngle(config, inRadians, (x) => real.toDegrees(inRadians(x)))

export const realAtan2 =
  (config: Config): ((y: number, x: number) => number) =>
  (y, x) =>
    config.angle === 'deg' ? real.toDegrees(Math.atan2(y, x)) : Math.atan2(y, x)

export function bigInverse(config: Config, kernel: BigKernel, twin: RealKernel): (x: BigNumber) => BigNumber {
  const inRadians = onBigNumber(kernel, twin)
  const inDegrees = onBigNumber(
    (x, digits) => big.toDegrees(kernel(x, digits), digits),
    inverseKernel(config, twin),
  )
  return (x) => (config.angle === 'deg' ? inDegrees(x) : inRadians(x))
}

/** The units that divide a turn evenly. */
const PART_OF_TURN = /^(deg|grad|cycle|arc|\u00b0)/

/** A Unit holds radians. This is the short decimal of degrees that they were rounded from, if there is one. */
function writtenDegrees(radians: number): number | undefined {
  const degrees = real.toDegrees(radians)
  const short = Math.abs(degrees) < 1e6 ? Math.round(degrees * 1e8) / 1e8 : Number(degrees.toPrecision(15))
  return Math.abs(short - degrees) <= 2 * Number.EPSILON * Math.abs(short) ? short : undefined
}

function writtenBigDegrees(radians: BigNumber): BigNumber | undefined {
  if (!radians.isFinite()) return undefined
  const { precision } = classOf(radians)
  const degrees = computeBig(classOf(radians), (digits) => big.toDegrees(toFloat(radians), digits))
  const short = degrees.toSignificantDigits(Math.max(1, precision - 2))
  return short
    .minus(degrees)
    .abs()
    .lte(short.abs().times(`1e${1 - precision}`))
    ? short
    : undefined
}

/** As in mathjs, these take their precision from the instance, and the others from the argument. */
const RECIPROCALS = ['cot', 'csc', 'sec']

/** The signatures for real angles, with or without a unit. */
export function ofAngle({ config, registry, self }: FunctionContext, circular: Circular): Signatures {
  const inDegrees = (x: number): number => real.ratioOfDegrees(circular.ratio, x)
  const bigInRadians = onBigNumber(circular.big, circular.real)
  const bigInDegrees = onBigNumber((x, digits) => big.ratioOfDegrees(circular.ratio, x, digits), inDegrees)
  const ofBig = (x: BigNumber): BigNumber => (config.angle === 'deg' ? bigInDegrees(x) : bigInRadians(x))
  return signatures({
    number: circularKernel(config, circular),
    BigNumber: RECIPROCALS.includes(self.name) ? atOwnPrecision(registry, ofBig) : ofBig,
    Unit: (x) => {
      if (!x.hasBase('ANGLE')) throw new TypeError(`Unit in function ${self.name} is no angle`)
      const value = isFraction(x.value) ? Number(x.value) : x.value
      const isPartOfTurn = x.units.some(({ unit }) => PART_OF_TURN.test(unit.name))
      if (typeof value === 'number') {
        const degrees = isPartOfTurn ? writtenDegrees(value) : undefined
        return degrees === undefined ? circular.real(value) : inDegrees(degrees)
      }
      if (!isBigNumber(value)) return self(value)
      const degrees = isPartOfTurn && writtenBigDegrees(value)
      return degrees ? bigInDegrees(degrees) : bigInRadians(value)
    },
  })
}
