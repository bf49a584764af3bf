import { isBigNumber, isComplex, isFraction, isUnit } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import type { BigNumber, Unit } from '../../core/types.js'

/** Carries the numbers or the quantities of one variable to doubles, and back. Its first value sets the unit. */
export class Scale {
  /** The bare unit of a quantity, or null for plain numbers. */
  unit: Unit | null | undefined
  private zero: BigNumber | undefined

  /** `subject` starts a sentence, as in "The values of function f". */
  constructor(private readonly subject: string) {}

  /** The amount of a value in the scale's unit, or NaN for a complex one. */
  read(value: unknown): number {
    if (typeof value === 'number' && (this.unit === null || !Number.isFinite(value))) return value
    const amount = this.amountOf(value)
    if (isBigNumber(amount)) this.zero ??= amount.times(0)
    if (typeof amount === 'number' || typeof amount === 'bigint' || isBigNumber(amount) || isFraction(amount))
      return Number(amount)
    if (isComplex(amount)) return amount.im === 0 ? amount.re : NaN
    throw new TypeError(`${this.subject} a number (got ${typeName(value)})`)
  }

  private amountOf(value: unknown): unknown {
    if (this.unit === undefined) this.unit = isUnit(value) ? value._withValue(null) : null
    const { unit } = this
    if (!unit && !isUnit(value)) return value
    if (unit && isUnit(value) && value.equalBase(unit))
      return value.value === null ? NaN : value.toNumeric(unit)
    throw new TypeError(
      `${this.subject} ${unit ? `a quantity like ${unit}` : 'a plain number'} throughout (got ${value})`,
    )
  }

  /** A result: a number, or a quantity. */
  write(amount: number): number | Unit {
    return this.unit ? withAmount(this.unit, amount) : amount
  }

  /** An argument for a user's function. The BigNumber literals in a formula would refuse a double of 17 digits. */
  argument(amount: number): unknown {
    const typed = this.zero ? this.zero.plus(amount) : amount
    return this.unit ? withAmount(this.unit, typed) : typed
  }
}

const withAmount = (unit: Unit, amount: unknown): Unit => unit._withValue(1)._mapAmount(() => amount)
