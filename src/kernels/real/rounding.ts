import { nearlyEqual } from './arithmetic.js'
import { POWERS_OF_TEN } from './powers-of-ten.js'
import { type RoundingMode, roundsAway } from './rounding-modes.js'

const isNearTie = (size: number, tie: number, scale: number, relTol: number, absTol: number): boolean =>
  Math.abs(tie - size) <= relTol / 2 && relTol * scale < 0.5 && nearlyEqual(size, tie, relTol, absTol)

/** Rounds half away from zero. A value that is within the tolerance of a tie counts as that tie. */
export function roundNumber(x: number, n: number, relTol: number, absTol: number): number {
  const scale = POWERS_OF_TEN[n]
  const size = Math.abs(x)
  if (!(size * scale < 2 ** 52)) return n ? Number(x.toFixed(n)) : x
  const below = Math.floor(size * scale)
  const tie = (below + 0.5) / scale
  const isUp = size !== below / scale && (size >= tie || isNearTie(size, tie, scale, relTol, absTol))
  return (Math.sign(x) * (isUp ? below + 1 : below)) / scale
}

/** Rounds by a mode of `Intl.NumberFormat`. A value within the tolerance of a step or a tie counts as that. */
export function roundByMode(
  mode: RoundingMode,
  x: number,
  n: number,
  relTol: number,
  absTol: number,
): number {
  const inward = fixNumber(x, n, relTol, absTol)
  const outward = (x < 0 ? floorNumber : ceilNumber)(x, n, relTol, absTol)
  if (inward === outward) return inward
  const scale = POWERS_OF_TEN[n]
  const steps = Math.round(Math.abs(inward) * scale)
  const [size, tie] = [Math.abs(x), (steps + 0.5) / scale]
  const pastHalf = isNearTie(size, tie, scale, relTol, absTol) ? 0 : size - tie
  return roundsAway(mode, pastHalf, x < 0, steps % 2 === 1) ? outward : inward
}

/** Rounds down, but to the step above where `x` is within the tolerance of that step alone. */
export function floorNumber(x: number, n: number, relTol: number, absTol: number): number {
  const scale = POWERS_OF_TEN[n]
  if (x === 0 || !(Math.abs(x) * scale < 2 ** 53)) return x
  const nearest = Math.round(x * scale)
  if (nearest / scale <= x) return nearest / scale
  const below = (nearest - 1) / scale
  const above = nearest / scale + 0
  const isRoundOff =
    nearlyEqual(x * scale, nearest, relTol, absTol) && !nearlyEqual(x * scale, nearest - 1, relTol, absTol)
  return isRoundOff ? above : below
}

export function ceilNumber(x: number, n: number, relTol: number, absTol: number): number {
  const result = -floorNumber(-x, n, relTol, absTol)
  return x > 0 ? result + 0 : result
}

export function fixNumber(x: number, n: number, relTol: number, absTol: number): number {
  return (x < 0 ? ceilNumber : floorNumber)(x, n, relTol, absTol)
}

/** x × 10^places, by way of its decimal text, so that no digit changes. */
function movePoint(x: number, places: number): number {
  if (x === 0 || !Number.isFinite(x)) return x
  const [mantissa, exponent] = x.toExponential().split('e')
  return Number(`${mantissa}e${Number(exponent) + places}`)
}

/** Rounds to any whole number of decimals, by moving the point to where `rule` can. */
export function roundMoved(rule: typeof roundNumber, x: number, n: number, relTol: number): number {
  const moved = movePoint(x, n)
  return Math.abs(moved) < 2 ** 53 ? movePoint(rule(moved, 0, relTol, 0), -n) : x
}
