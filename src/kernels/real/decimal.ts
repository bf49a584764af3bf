/** The decimals that doubles stand for, found without making text. */
import { divide, ONE, productError, table, times, type Wide } from './double-double.js'
import { POWERS_OF_TEN } from './powers-of-ten.js'

/** Up to 10 to this power, a pair keeps its second double through a few products. */
const WIDEST = 100
/** 10^22 is the last power of ten that a double holds. */
const EXACT_POWER = 22

const FEW_DECIMALS = 1e8

const powers = /* @__PURE__ */ table(4 * WIDEST)

function powerOfTen(n: number): Wide {
  powers[n + 2 * WIDEST] ??=
    n === 0 ? ONE : n < 0 ? divide(ONE, powerOfTen(-n)) : times(powerOfTen(n - 1), 10)
  return powers[n + 2 * WIDEST]
}

/** The power of ten of the first digit. For everyday sizes a few comparisons find it sooner than a logarithm. */
function exponentOf(x: number): number {
  const size = Math.abs(x)
  if (!(size >= 1e-7 && size < 1e15)) return Math.floor(Math.log10(size))
  let places = 1
  if (size < 1) while (size * POWERS_OF_TEN[places] < 1) places++
  else while (size >= POWERS_OF_TEN[places]) places++
  return size < 1 ? -places : places - 1
}

/** The decimal that `String(x)` writes, to 29 digits. Undefined where pairs cannot tell which that is. */
export function shortestDecimal(x: number): Wide | undefined {
  // Most amounts have few decimals, and need no search.
  const scaled = x * FEW_DECIMALS
  const whole = Math.round(scaled)
  if (Math.abs(whole) < 1e15 && whole / FEW_DECIMALS === x)
    return { hi: x, lo: (whole - scaled - productError(x, FEW_DECIMALS, scaled)) / FEW_DECIMALS }
  if (Number.isSafeInteger(x)) return { hi: x, lo: 0 }
  const exponent = exponentOf(x)
  if (!(Math.abs(exponent) < WIDEST)) return undefined
  for (let digits = 15; digits <= 17; digits++) {
    const scale = powerOfTen(digits - 1 - exponent)
    const { hi, lo } = times(scale, x)
    const fraction = hi - Math.round(hi) + lo
    const gap = Math.round(fraction) - fraction
    const rest = gap / scale.hi
    if (x + rest * (1 - 1e-9) === x) {
      const isClear = x + rest * (1 + 1e-9) === x && Math.abs(gap) < 0.5 - 1e-9
      return isClear ? { hi: x, lo: rest } : undefined
    }
    // Doubles lie further apart above a power of two, so there a decimal other than the nearest may serve.
    if (digits === 16 && x + x * 2 ** -53 === x) break
  }
  return undefined
}

/** The double for x rounded to at most 14 significant digits. A near tie may go either way. */
export function roundToDigits(x: number, digits: number): number {
  if (x === 0) return x
  const places = digits - 1 - exponentOf(x)
  if (!(Math.abs(places) <= EXACT_POWER)) return Number(x.toPrecision(digits))
  const scale =
    places >= 0 && places < POWERS_OF_TEN.length ? POWERS_OF_TEN[places] : powerOfTen(Math.abs(places)).hi
  return places < 0 ? Math.round(x / scale) * scale : Math.round(x * scale) / scale
}
