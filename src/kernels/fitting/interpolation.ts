/** Piecewise curves through points with ascending x. Each is built in linear time, and finds its piece by bisection. */
import type { Vector } from './differences.js'

interface Pieces {
  widths: Vector
  /** The slopes of the straight lines between neighbours. */
  chords: Vector
}

/** The slope at an end of the parabola through the three points there. Piece 0 is the outer one. */
const parabolaSlope = (h0: number, h1: number, chord0: number, chord1: number): number =>
  chord0 + (chord0 - chord1) * (h0 / (h0 + h1))

/** The slopes of the cubic spline whose first two pieces are one cubic, as are its last two (de Boor, chapter IV). */
function splineSlopes({ widths: h, chords }: Pieces): number[] {
  const n = h.length
  if (n === 2)
    return [
      parabolaSlope(h[0], h[1], chords[0], chords[1]),
      (h[1] * chords[0] + h[0] * chords[1]) / (h[0] + h[1]),
      parabolaSlope(h[1], h[0], chords[1], chords[0]),
    ]
  const notAKnot = (outer: number, inner: number): number => {
    const share = h[outer] / (h[outer] + h[inner])
    return (share + 2) * h[inner] * chords[outer] + share * h[outer] * chords[inner]
  }
  // Elimination without pivoting leaves row i as slope[i] + upper[i] slope[i + 1] = slopes[i].
  const upper = [(h[0] + h[1]) / h[1]]
  const slopes = [notAKnot(0, 1) / h[1]]
  for (let i = 1; i < n; i++) {
    const pivot = 2 * (h[i - 1] + h[i]) - h[i] * upper[i - 1]
    upper.push(h[i - 1] / pivot)
    slopes.push((3 * (h[i] * chords[i - 1] + h[i - 1] * chords[i]) - h[i] * slopes[i - 1]) / pivot)
  }
  const lower = h[n - 1] + h[n - 2]
  slopes.push((notAKnot(n - 1, n - 2) - lower * slopes[n - 1]) / (h[n - 2] - lower * upper[n - 1]))
  for (let i = n - 1; i >= 0; i--) slopes[i] -= upper[i] * slopes[i + 1]
  return slopes
}

/** Fritsch and Butland's slopes (1984), known as PCHIP: the curve rises and falls only where the points do. */
function monotoneSlopes({ widths: h, chords }: Pieces): number[] {
  const n = h.length
  const atEnd = (outer: number, inner: number): number => {
    const slope = parabolaSlope(h[outer], h[inner], chords[outer], chords[inner])
    if (Math.sign(slope) !== Math.sign(chords[outer])) return 0
    return Math.abs(slope) > 3 * Math.abs(chords[outer]) ? 3 * chords[outer] : slope
  }
  const slopes = [atEnd(0, 1)]
  for (let i = 1; i < n; i++) {
    const [before, after] = [2 * h[i] + h[i - 1], h[i] + 2 * h[i - 1]]
    const goesOn = Math.sign(chords[i - 1]) * Math.sign(chords[i]) > 0
    slopes.push(goesOn ? (before + after) / (before / chords[i - 1] + after / chords[i]) : 0)
  }
  slopes.push(atEnd(n - 1, n - 2))
  return slopes
}

export const INTERPOLATION_METHODS = ['linear', 'cubic', 'monotone'] as const
export type InterpolationMethod = (typeof INTERPOLATION_METHODS)[number]

/** The last i below the end with sorted[i] <= value, or else 0. */
export function intervalOf(sorted: Vector, value: number): number {
  let [low, high] = [0, sorted.length - 1]
  while (high - low > 1) {
    const middle = (low + high) >>> 1
    if (sorted[middle] <= value) low = middle
    else high = middle
  }
  return low
}

/** A function on the range of `x`, which gives each of `y` exactly. */
export function curveThrough(x: Vector, y: Vector, method: InterpolationMethod): (at: number) => number {
  const widths = x.slice(1).map((entry, i) => entry - x[i])
  const chords = widths.map((width, i) => (y[i + 1] - y[i]) / width)
  const isStraight = method === 'linear' || x.length === 2
  const slopes = isStraight
    ? undefined
    : (method === 'cubic' ? splineSlopes : monotoneSlopes)({ widths, chords })
  return (at) => {
    const i = intervalOf(x, at)
    if (at === x[i + 1]) return y[i + 1]
    const t = (at - x[i]) / widths[i]
    const straight = y[i] + ((at - x[i]) * (y[i + 1] - y[i])) / widths[i]
    if (!slopes) return straight
    return (
      straight +
      widths[i] * t * (1 - t) * ((1 - t) * (slopes[i] - chords[i]) - t * (slopes[i + 1] - chords[i]))
    )
  }
}
