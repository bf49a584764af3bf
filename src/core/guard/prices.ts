/**
 * Work inside decimal.js, fraction.js and the host cannot be interrupted, so under limits it is priced by the
 * length of its operands before it starts.
 */
import { log2Of } from '../../kernels/big/integer.js'
import { afford, checkLimit, isLimited, isMetered, spend } from '../../kernels/budget.js'
import { isTypedArray } from '../dispatch/typed-array.js'
import { isBigNumber, isFraction, isMatrix, isUnit } from '../is.js'

const DIGITS_PER_BIT = Math.LN2 / Math.LN10

/** A call through dispatch on short operands. */
const CALL_WORK = 300

/** Values on the way to a result may be this many times as long as `maxDigits` lets the result be. */
const WORKING_LENGTH = 2

const digitsIn = (n: bigint): number => (n ? log2Of(n) * DIGITS_PER_BIT : 0)

/** The digits that `maxDigits` counts. A BigNumber may always have those of its precision. */
export function digitsOf(x: unknown): number {
  if (typeof x === 'bigint') return digitsIn(x)
  if (typeof x !== 'object') return 0
  if (isFraction(x)) return Math.max(digitsIn(x.n), digitsIn(x.d))
  if (isBigNumber(x)) return x.sd() > Object(x.constructor).precision ? x.sd() : 0
  return isUnit(x) ? digitsOf(x.value) : 0
}

/** About what a product with a like value takes: by the school method for BigNumbers, and with a gcd for Fractions. */
function workOn(x: unknown): number {
  if (isUnit(x)) return x.units.length * CALL_WORK + workOn(x.value)
  if (isFraction(x)) {
    const [above, below] = [digitsIn(x.n), digitsIn(x.d)]
    return (above + below + 20) * (Math.min(above, below) + 20)
  }
  return isBigNumber(x) ? ((x.sd() || 0) + 100) ** 2 / 5 : 0
}

/** Call before an operation on these values. */
export function priceOperands(operands: readonly unknown[]): void {
  let work = CALL_WORK
  for (const x of operands) {
    if (typeof x === 'string') spend(x.length)
    if (typeof x !== 'object' && typeof x !== 'bigint') continue
    const digits = digitsOf(x)
    if (isLimited()) checkLimit('maxDigits', digits / WORKING_LENGTH)
    // Products and quotients of bigints take less than quadratic time, so these are counted and never refused.
    spend(digits ** 2 / 10)
    work += workOn(x)
  }
  afford(work)
}

/** Writing one short number. */
const PRINT_WORK = 300

function printWork(x: unknown): number {
  spend(1)
  if (isTypedArray(x)) return x.length * PRINT_WORK
  if (Array.isArray(x)) return x.reduce((work, entry) => work + printWork(entry), 0)
  // Our matrices print entry by entry, and read the clock as they go.
  return isMatrix(x) ? 0 : PRINT_WORK + 100 * digitsOf(x)
}

/** Call before the host writes a value as text, which for an Array is a single step. */
export function pricePrinting(x: unknown): void {
  if (isMetered()) afford(printWork(x))
}

/** `String(x)`, at its price. */
export function asText(x: unknown): string {
  pricePrinting(x)
  return String(x)
}

/** Room for a sign, a point, an exponent and the name of a unit. */
const PUNCTUATION = 50

/** Call before a text is read as a number by one of the packages, some of which take quadratic time for it. */
export function priceNumberText(text: string): void {
  if (text.length <= PUNCTUATION || !isMetered()) return
  if (isLimited()) checkLimit('maxDigits', (text.length - PUNCTUATION) / WORKING_LENGTH)
  afford(text.length ** 2 / 2)
}
