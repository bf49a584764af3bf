import { brand } from '../core/classes.js'
import { bind, type Dependencies, defineValue, type Factory } from '../core/define.js'
import { FRACTION_KEY } from '../core/dispatch/dispatch-key.js'
import { priceNumberText } from '../core/guard/prices.js'
import { checked, denominator, integer } from '../core/json-fields.js'
import { fareyRatio } from '../kernels/real/farey.js'
import { POWERS_OF_TEN } from '../kernels/real/powers-of-ten.js'
import { decimalRatio, ratioToNumber, repeatingRatio } from '../kernels/real/ratio.js'
import { ARITHMETIC, inLowestTerms, shortRatio } from './fraction-arithmetic.js'
import { Base } from './fraction-base.js'
import { fractionLog, fractionPower } from './fraction-math.js'
import { decimalText } from './fraction-text.js'

// The CommonJS declarations of fraction.js export only the constructor.
type BaseValue = InstanceType<typeof Base>

/** An exact ratio of two bigints: a fraction.js value. */
export interface Fraction extends BaseValue {}

export type FractionConstructor = typeof Base & {
  /** The fraction that a number, or a text such as `'1/3'` or `'2.5e-3'`, stands for. */
  from(value: number | bigint | string): Fraction
  fromJSON(json: { n: string | number; d: string | number }): Fraction
}

/** Every decimal with up to this many places is a fraction that the search of fraction.js finds as it is. */
const SEARCHED_PLACES = 7

/** The first convergent of n / d that rounds to `x`. Digits over a power of ten would pass for an exact decimal. */
function firstConvergent(x: number, [n, d]: [bigint, bigint]): [bigint, bigint] {
  let [before, latest]: [bigint, bigint][] = [
    [0n, 1n],
    [1n, 0n],
  ]
  for (let [above, below] = [n < 0n ? -n : n, d]; below > 0n; [above, below] = [below, above % below]) {
    const term = above / below
    ;[before, latest] = [latest, [term * latest[0] + before[0], term * latest[1] + before[1]]]
    if (ratioToNumber(...latest) === Math.abs(x)) break
  }
  return [n < 0n ? -latest[0] : latest[0], latest[1]]
}

/** `new Base(x)` for a number that is not whole, in far fewer steps. */
function searched(x: number): Fraction {
  const size = Math.abs(x)
  const scale = size < 1 ? 1 : 10 ** Math.floor(1 + Math.log10(size))
  const [n, d] = fareyRatio(size / scale)
  return new Base(BigInt(Math.sign(x) * n) * BigInt(scale), BigInt(d))
}

/**
 * A short decimal is meant exactly. A long one is a rounded ratio, such as 0.142857142857 for 1/7, if there is a
 * ratio that is much simpler than its digits and agrees with them; and is meant exactly otherwise.
 */
function fromNumber(x: number): Fraction {
  if (Number.isInteger(x)) return Number.isSafeInteger(x) ? shortRatio(x, 1) : new Base(BigInt(x))
  const short = Math.round(x * 10 ** SEARCHED_PLACES)
  if (Math.abs(short) < 1e15 && short / 10 ** SEARCHED_PLACES === x)
    return shortRatio(short, 10 ** SEARCHED_PLACES)
  const ratio = decimalRatio(String(x))
  if (!ratio) throw new Error(`${x} cannot be represented as a fraction`)
  const [digits, scale] = [Math.abs(Number(ratio[0])), Number(ratio[1])]
  if (scale > 10 ** SEARCHED_PLACES && Math.abs(x) > 10 ** -SEARCHED_PLACES) {
    const guess = searched(x)
    const error = Math.abs(guess.valueOf() - x)
    const isFullLength = digits > 1e14
    if (
      isFullLength ? error <= 1e-12 * Math.abs(x) : error < 0.9 / scale && Number(guess.d) ** 2 < scale / 1e3
    )
      return guess
  }
  return new Base(...(digits > 1e13 ? firstConvergent(x, ratio) : ratio))
}

/** Such as `3/4` and `2.5`, with parts that doubles hold. */
const SHORT_TEXT = /^(-?\d{1,8})(?:\/([1-9]\d{0,14})|\.(\d{1,7}))?$/

function fromText(text: string): Fraction {
  const short = SHORT_TEXT.exec(text)
  if (short) {
    const [, whole, below, decimals = ''] = short
    return shortRatio(Number(whole + decimals), below ? Number(below) : POWERS_OF_TEN[decimals.length])
  }
  priceNumberText(text)
  // fraction.js reads a numerator without digits as 0.
  if (/^\D*($|[/:])/.test(text)) throw new Error('Invalid argument')
  const ratio = decimalRatio(text) ?? repeatingRatio(text)
  return ratio ? new Base(...ratio) : new Base(text)
}

function from(value: number | bigint | string): Fraction {
  if (typeof value === 'number') return fromNumber(value)
  return typeof value === 'string' ? fromText(value) : new Base(value)
}

type Operand = ConstructorParameters<typeof Base>

const cutText = Base.prototype.toString

brand(Base, 'Fraction', FRACTION_KEY)
Object.assign(Base.prototype, {
  ...ARITHMETIC,
  constructor: Base,
  valueOf(this: Fraction): number {
    return ratioToNumber(this.s * this.n, this.d)
  },
  toString(this: Fraction, decimals?: number): string {
    // fraction.js counts down to zero, which any other number would never reach.
    return Number.isInteger(decimals) && Number(decimals) >= 0
      ? cutText.call(this, decimals)
      : decimalText(this)
  },
  /** The original reduces the parts again, in quadratic time. */
  clone(this: Fraction): Fraction {
    return inLowestTerms(this.s < 0n, this.n, this.d)
  },
  // The originals factorize by trial division.
  pow(this: Fraction, ...exponent: Operand): Fraction | null {
    return fractionPower(this, new Base(...exponent)) ?? null
  },
  log(this: Fraction, ...base: Operand): Fraction | null {
    return fractionLog(this, new Base(...base)) ?? null
  },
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
      fromJSON: (json: { n: string | number; d: string | number }) => {
        const { n, d } = checked('Fraction', json, { n: integer, d: denominator })
        return new Base(BigInt(n), BigInt(d))
      },
    }),
  { isClass: true },
)
export const Fraction: FractionConstructor = bind(createFractionClass)
export const FractionDependencies: Dependencies = { createFractionClass }
