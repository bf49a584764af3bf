import type { Registry } from '../core/instance/registry.js'
import { isBigNumber, isComplex, isFraction } from '../core/is.js'
import type { BigNumber, Classes, MathNumericType, Operation } from '../core/types.js'
import { log2Of } from '../kernels/big/integer.js'
import { Rational, ZERO } from '../kernels/big/rational.js'
import { checkLimit } from '../kernels/budget.js'
import { bigPi } from '../scalars/big-pi.js'
import { type ExactSize, exactOf, fromDecimal, ONE, times, toDouble, withoutPi } from './exact.js'
import type { UnitComponent, UnitEntry } from './types.js'

type Value = MathNumericType
type BigNumberClass = Classes['BigNumber']

export interface ScalarArithmetic {
  addScalar: Operation
  multiplyScalar: Operation
}

const GUARD_DIGITS = 10

function exactSize({ value }: UnitEntry): ExactSize {
  if (isFraction(value)) return withoutPi(new Rational(value.s * value.n, value.d))
  if (isBigNumber(value)) return fromDecimal(value.toExponential())
  return isComplex(value) ? ONE : exactOf(Number(value))
}

/** What turns a value into a point on the absolute scale. Only a lone unit to the first power has any. */
function offsetOf(units: readonly UnitComponent[]): UnitEntry | undefined {
  return units.length === 1 && units[0].power === 1 && units[0].unit.offset ? units[0].unit : undefined
}

const exactOffset = (unit: UnitEntry | undefined): Rational =>
  unit ? exactOf(unit.offset).ratio.multiply(exactSize(unit).ratio) : ZERO

/** Converts between amounts of a unit and SI values, in the type of the amount. */
export class Scaling {
  private readonly registry: Registry
  private readonly scalars: ScalarArithmetic

  constructor(registry: Registry, scalars: ScalarArithmetic) {
    this.registry = registry
    this.scalars = scalars
  }

  /** The SI value of an amount or, with `direction` -1, the amount in an SI value. */
  scale(amount: Value, units: readonly UnitComponent[], direction: 1 | -1): Value {
    if (isNumberLike(amount)) {
      let result = Number(amount)
      for (let i = 0; i < units.length; i++) {
        const { unit, prefix, power } = units[i]
        if (typeof unit.value !== 'number') return this.scaleExactly(Number(amount), units, direction)
        if (direction === 1 && this.registry.config.number === 'BigNumber' && unit.base?.key === 'ANGLE')
          return this.scaleExactly(new (this.registry.require('BigNumber'))(amount), units, direction)
        const single = unit.value * prefix.value
        const size = power === 1 || single === 1 ? single : single ** power
        result = direction === 1 ? result * size : result / size
      }
      return result
    }
    return this.scaleExactly(amount, units, direction)
  }

  /** The SI value of a bare unit, in the type of `model`. */
  sizeLike(model: unknown, units: readonly UnitComponent[]): Value {
    return this.scale(typeof model === 'object' ? this.convert(ONE, model) : 1, units, 1)
  }

  /** Moves an SI value from the zero point of one unit to that of another. */
  shift(value: Value, from: readonly UnitComponent[], to: readonly UnitComponent[]): Value {
    const source = offsetOf(from)
    const target = offsetOf(to)
    if (!source && !target) return value
    return this.scalars.addScalar(
      value,
      this.convert(withoutPi(exactOffset(source).add(exactOffset(target).negate())), value),
    ) as Value
  }

  /** Multiplies by the exact ratio, so that a BigNumber is rounded once and a Fraction not at all. */
  private scaleExactly(amount: Value, units: readonly UnitComponent[], direction: 1 | -1): Value {
    const { multiplyScalar } = this.scalars
    let ratio = ONE
    let result: unknown = amount
    for (const { unit, prefix, power } of units) {
      if (unit.value === 1 && prefix.value === 1) continue
      const size = times(exactSize(unit), exactOf(prefix.value))
      const exponent = power * direction
      checkLimit('maxDigits', Math.abs(exponent) * (log2Of(size.ratio.n * size.ratio.d) * Math.log10(2) + 1))
      if (isComplex(unit.value)) result = multiplyScalar(result, unit.value.pow(exponent))
      if (Number.isInteger(exponent)) ratio = times(ratio, size, exponent)
      else if (isBigNumber(result)) result = result.times(this.bigProduct(result, ONE, size).pow(exponent))
      else result = multiplyScalar(isFraction(result) ? Number(result) : result, toDouble(size) ** exponent)
    }
    if (ratio === ONE && result === amount)
      return isBigNumber(amount) && units.length > 0 ? amount.toSignificantDigits() : amount
    if (isBigNumber(result)) return this.bigProduct(result, result, ratio)
    return multiplyScalar(
      isFraction(result) && ratio.piPower ? Number(result) : result,
      this.convert(ratio, ratio.piPower ? 0 : result),
    ) as Value
  }

  /** `factor × ratio` in the class of `model`. */
  private bigProduct(
    model: BigNumber,
    factor: BigNumber | ExactSize,
    { ratio, piPower }: ExactSize,
  ): BigNumber {
    const BigNumber = this.registry.find('BigNumber') ?? Object(model).constructor
    const Wide = this.wide(BigNumber)
    const product = new Wide(isBigNumber(factor) ? factor : 1).times(String(ratio.n)).div(String(ratio.d))
    return new BigNumber(piPower ? product.times(bigPi(Wide).pow(piPower)) : product).toSignificantDigits(
      BigNumber.precision,
    )
  }

  private wideClass: BigNumberClass | undefined = undefined

  private wide(BigNumber: BigNumberClass): BigNumberClass {
    const precision = BigNumber.precision + GUARD_DIGITS
    if (this.wideClass?.precision !== precision)
      this.wideClass = BigNumber.clone({ precision }) as BigNumberClass
    return this.wideClass
  }

  private convert(exact: ExactSize, model: unknown): Value {
    if (isBigNumber(model)) return this.bigProduct(model, ONE, exact)
    return isFraction(model)
      ? new (this.registry.require('Fraction'))(exact.ratio.n, exact.ratio.d)
      : toDouble(exact)
  }
}

const isNumberLike = (x: Value): x is number | bigint => typeof x !== 'object'
