// The build inlines fraction.js here, so the changes to its prototype reach no other code.
import Base from 'fraction.js'
import { brand } from '../core/classes.js'
import { bind, type Dependencies, defineValue, type Factory } from '../core/define.js'
import { FRACTION_KEY } from '../core/dispatch-key.js'
import { checkLimit } from '../kernels/budget.js'

/** An exact ratio of two bigints: a fraction.js value. */
export interface Fraction extends Base {}

export type FractionConstructor = typeof Base & {
  /** The fraction that a number, or a text such as `'1/3'` or `'2.5e-3'`, stands for. */
  from(value: number | bigint | string): Fraction
  fromJSON(json: { n: string | number; d: string | number }): Fraction
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i

function fromText(text: string): Fraction {
  const [, sign, whole, decimals, exponent = 0] = DECIMAL.exec(text) ?? []
  if (whole === undefined) return new Base(text)
  const shift = Number(exponent) - decimals.length
  checkLimit('maxDigits', Math.abs(shift))
  const digits = BigInt(sign + whole + decimals)
  const scale = 10n ** BigInt(Math.abs(shift))
  return shift < 0 ? new Base(digits, scale) : new Base(digits * scale)
}

function from(value: number | bigint | string): Fraction {
  if (typeof value === 'string') return fromText(value)
  if (typeof value === 'bigint' || Number.isInteger(value)) return new Base(value)
  if (!Number.isFinite(value)) throw new Error(`${value} cannot be represented as a fraction`)
  // A short decimal is meant exactly. A long one is a rounded ratio, which fraction.js looks for.
  return Number(value.toPrecision(14)) === value ? fromText(String(value)) : new Base(value)
}

brand(Base, 'Fraction', FRACTION_KEY)
Object.assign(Base.prototype, {
  constructor: Base,
  toJSON(this: Fraction) {
    return { mathjs: 'Fraction', n: String(this.s * this.n), d: String(this.d) }
  },
})

export const createFractionClass: Factory<'Fraction', FractionConstructor> = defineValue(
  'Fraction',
  [],
  () =>
    Object.assign(Base, {
      from,
      fromJSON: (json: { n: string | number; d: string | number }) =>
        new Base(BigInt(json.n), BigInt(json.d)),
    }),
  { isClass: true },
)
export const Fraction: FractionConstructor = bind(createFractionClass)
export const FractionDependencies: Dependencies = { createFractionClass }
