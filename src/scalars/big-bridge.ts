/** Between BigNumbers and the bigint kernels. The class comes from the argument, so decimal.js is not bundled. */

import type { Registry } from '../core/instance/registry.js'
import type { Float, Outcome } from '../kernels/big/float.js'
import { settled, sideByTrend } from '../kernels/big/rounding.js'
import { checkLimit } from '../kernels/budget.js'
import type { BigNumber, BigNumberConstructor } from './bignumber.js'

/** Kernels work with this many more digits, so nearly every result is correctly rounded. */
const GUARD_DIGITS = 10

/** decimal.js keeps seven digits to a word, aligned at the decimal point. */
const WORD = 7

export const classOf = (x: BigNumber): BigNumberConstructor => x.constructor as BigNumberConstructor

/** The exact value. An infinity becomes a value so large that functions have reached their limits there. */
export function toFloat(x: BigNumber): Float {
  const words = x.d
  if (!words) return { m: BigInt(x.s), e: 1e15 }
  let m = words.length % 2 ? BigInt(words[0]) : 0n
  for (let k = words.length % 2; k < words.length; k += 2) {
    m = m * 100_000_000_000_000n + BigInt(words[k] * 1e7 + words[k + 1])
  }
  return { m: x.s < 0 ? -m : m, e: WORD * (Math.floor(x.e / WORD) - words.length + 1) }
}

function fromFloat(BigNumber: BigNumberConstructor, { m, e }: Float): BigNumber {
  if (m === 0n) return new BigNumber(0)
  const text = String(m < 0n ? -m : m)
  const exponent = e + text.length - 1
  const sign = m < 0n ? -1 : 1
  if (exponent > BigNumber.maxE) return new BigNumber(sign * Infinity)
  if (exponent < BigNumber.minE) return new BigNumber(sign * 0)
  const words: number[] = []
  for (let at = 0, end = (((exponent % WORD) + WORD) % WORD) + 1; at < text.length; end += WORD) {
    let word = 0
    for (; at < end; at++) word = word * 10 + (at < text.length ? text.charCodeAt(at) - 48 : 0)
    words.push(word)
  }
  while (words[words.length - 1] === 0) words.pop()
  return Object.assign(new BigNumber(sign), { e: exponent, d: words }).toSignificantDigits()
}

/** Runs a kernel with guard digits, and rounds its outcome to the precision of the class. */
export function computeBig(
  BigNumber: BigNumberConstructor,
  kernel: (digits: number) => Outcome,
  lastResort?: (boundary: Float) => number,
): BigNumber {
  const { precision, rounding } = BigNumber
  checkLimit('maxDigits', precision)
  const digits = precision + GUARD_DIGITS
  // Rounding to the nearest forgives a value that is a little off an exact result. The other modes do not.
  const outcome =
    rounding === BigNumber.ROUND_HALF_UP ? kernel(digits) : settled(kernel, precision, digits, lastResort)
  return typeof outcome === 'number' ? new BigNumber(outcome) : fromFloat(BigNumber, outcome)
}

/** The same for a kernel that is exact but for a last digit, which stands for all that is left. That decides any mode. */
export function roundSticky(BigNumber: BigNumberConstructor, kernel: (digits: number) => Float): BigNumber {
  checkLimit('maxDigits', BigNumber.precision)
  return fromFloat(BigNumber, kernel(BigNumber.precision + GUARD_DIGITS))
}

/** Finite and not zero. */
export const isOrdinaryBig = (x: BigNumber): boolean => x.isFinite() && !x.isZero()

/** A kernel as a function of a BigNumber. At 0, ±Infinity and NaN its twin for doubles decides where it is exact. */
export function onBigNumber(
  kernel: (x: Float, digits: number) => Outcome,
  twin: (x: number) => number,
): (x: BigNumber) => BigNumber {
  return (x) => {
    if (!isOrdinaryBig(x)) {
      const limit = twin(x.toNumber())
      if (!(limit % 1)) return new (classOf(x))(limit)
    }
    const [BigNumber, exact] = [classOf(x), toFloat(x)]
    return computeBig(
      BigNumber,
      (digits) => kernel(exact, digits),
      (boundary) => (isOrdinaryBig(x) ? sideByTrend(kernel, exact, BigNumber.precision, boundary) : 0),
    )
  }
}

/** For a kernel of parameters and a last argument: the twin decides where that is 0, or any is not finite. */
export function applyBig(
  args: BigNumber[],
  kernel: (values: Float[], digits: number) => Outcome,
  twin: (...args: number[]) => number,
): BigNumber {
  const isSpecial = args[args.length - 1].isZero() || !args.every((x) => x.isFinite())
  return computeBig(classOf(args[0]), (digits) =>
    isSpecial ? twin(...args.map((x) => x.toNumber())) : kernel(args.map(toFloat), digits),
  )
}

/** `fn` at the precision of this instance, whichever instance made its argument. */
export const atOwnPrecision =
  (registry: Registry, fn: (x: BigNumber) => BigNumber) =>
  (x: BigNumber): BigNumber => {
    const Own = registry.find('BigNumber')
    return fn(Own && Own !== classOf(x) ? new Own(x) : x)
  }
