import { integerPower, log2Of, powerOfTen } from '../kernels/big/integer.js'
import { checkLimit, spend } from '../kernels/budget.js'
import type { Fraction } from './fraction.js'

/** A period may be nearly as long as the denominator is large, so the search for it has to end. */
const LONGEST_PERIOD = 100_000
/** The significant decimals of a Fraction whose period is longer. */
const CUT_DIGITS = 15

/** How often `prime` divides `n`, and what is left. */
function stripped(n: bigint, prime: bigint): [count: number, rest: bigint] {
  if (n % prime) return [0, n]
  let [count, rest] = [0, n]
  for (let step = 2 ** Math.floor(Math.log2(log2Of(n) + 1)); step >= 1; step /= 2) {
    const power = integerPower(prime, BigInt(step))
    if (rest % power === 0n) [count, rest] = [count + step, rest / power]
  }
  return [count, rest]
}

/** The order of 10 modulo d, which is the length of the period of 1 / d. */
function periodOf(d: bigint): number | undefined {
  const work = 1 + log2Of(d) / 64
  for (let length = 1, rest = 10n % d; length <= LONGEST_PERIOD; length++, rest = (rest * 10n) % d) {
    if (rest === 1n) return length
    spend(work)
  }
  return undefined
}

/** All digits of a decimal that ends, and otherwise its period in brackets: `0.1(6)`. */
export function decimalText({ s, n, d }: Fraction): string {
  const whole = `${s < 0n && n ? '-' : ''}${n / d}`
  const rest = n % d
  if (rest === 0n) return whole
  const decimals = (count: number): string => {
    checkLimit('maxDigits', count)
    return String((rest * powerOfTen(count)) / d).padStart(count, '0')
  }
  const [twos, odd] = stripped(d, 2n)
  const [fives, coprime] = stripped(odd, 5n)
  const lead = Math.max(twos, fives)
  if (coprime === 1n) return `${whole}.${decimals(lead)}`
  const period = periodOf(coprime)
  if (period === undefined) return `${whole}.${decimals(CUT_DIGITS + (n > d ? 0 : String(d / n).length - 1))}`
  const digits = decimals(lead + period)
  return `${whole}.${digits.slice(0, lead)}(${digits.slice(lead)})`
}
