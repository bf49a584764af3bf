/** The names of `Intl.NumberFormat`, each at the place of its number in decimal.js. */
export const ROUNDING_MODES = [
  'expand',
  'trunc',
  'ceil',
  'floor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
  'halfCeil',
  'halfFloor',
] as const

export type RoundingMode = (typeof ROUNDING_MODES)[number]

/**
 * Whether a value that lies strictly between two steps goes to the one further from zero. `pastHalf` has the sign of
 * its distance from the middle, and `isOdd` tells of the step nearer to zero.
 */
export function roundsAway(
  mode: RoundingMode,
  pastHalf: number,
  isNegative: boolean,
  isOdd: boolean,
): boolean {
  if (pastHalf !== 0 && mode.startsWith('half')) return pastHalf > 0
  if (mode === 'halfEven') return isOdd
  return /expand/i.test(mode) || (isNegative ? /floor/i : /ceil/i).test(mode)
}

/** n / d as a whole number, for d > 0. */
export function roundQuotient(mode: RoundingMode, n: bigint, d: bigint): bigint {
  const [steps, sign] = [n / d, n < 0n ? -1n : 1n]
  const rest = sign * (n % d)
  return rest && roundsAway(mode, Number(2n * rest - d), n < 0n, steps % 2n !== 0n) ? steps + sign : steps
}
