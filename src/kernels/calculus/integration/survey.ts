/** Searches for what made an integration fail, or come out empty. */
import { ladder, lastInside } from '../ladder.js'
import type { Landmark } from './adaptive.js'
import type { Panel, RealFunction } from './panel.js'

const EVEN_SAMPLES = 1000

/** Points spread over the interval, and at distances from zero and the bounds that grow by `ratio`. */
function* probes(
  a: number,
  b: number,
  nearest: number,
  farthest: number,
  ratio: number,
): Generator<Landmark> {
  const spacing = b / EVEN_SAMPLES - a / EVEN_SAMPLES
  if (spacing < Infinity)
    for (let k = 0.5; k < EVEN_SAMPLES; k++) yield { x: a + k * spacing, width: spacing }
  for (const anchor of new Set([0, a, b].filter((x) => Number.isFinite(x) && x >= a && x <= b)))
    for (const distance of ladder(
      Math.max(nearest, 1e-12 * Math.abs(anchor)),
      Math.min(farthest, b - a),
      ratio,
    ))
      for (const x of [anchor + distance, anchor - distance])
        if (x > a && x < b) yield { x, width: distance / 256 }
}

/** One place in each stretch where the integrand is not zero: first at any scale, and then closely at the usual ones. */
export function findBumps(f: RealFunction, a: number, b: number): Landmark[] {
  for (const places of [probes(a, b, 1e-90, 1e300, 1.5), probes(a, b, 1e-35, 1e35, 1.004)]) {
    const found: Landmark[] = []
    for (const place of places) {
      const y = f(place.x)
      const isKnown = ({ x, width }: Landmark): boolean =>
        Math.abs(x - place.x) < 8 * Math.max(width, place.width)
      if (y !== 0 && Number.isFinite(y) && !found.some(isKnown) && found.push(place) === 50) break
    }
    if (found.length > 0) return found
  }
  return []
}

/** The double in or beside a sliver at which |f| peaks, by ternary search. */
export function findPole(f: RealFunction, { from, to }: Panel): number {
  const height = (x: number): number => {
    const y = Math.abs(f(x))
    return Number.isNaN(y) ? Infinity : y
  }
  let [low, high] = [from - 100 * (to - from), to + 100 * (to - from)]
  for (;;) {
    const [left, right] = [low + (high - low) / 3, high - (high - low) / 3]
    if (!(low < left && left < right && right < high))
      return [low, left, right, high].reduce((best, x) => (height(x) > height(best) ? x : best))
    if (height(left) < height(right)) low = left
    else high = right
  }
}

/**
 * `f` with zero in place of what is not finite on the side of `gap`, if the integrand has died away long before that
 * begins. Such values come from the overflow of a formula like exp(x) / (1 + exp(x))², and not from the function.
 */
export function withoutOverflow(
  f: RealFunction,
  a: number,
  b: number,
  gap: number,
): RealFunction | undefined {
  let [peak, weight] = [NaN, 0]
  for (const { x, width } of probes(a, b, 1e-30, 1e30, 1.2)) {
    const share = Math.abs(f(x)) * width
    if (share > weight && share < Infinity) [peak, weight] = [x, share]
  }
  if (weight === 0) return undefined
  const edge = lastInside((x) => Number.isFinite(f(x)), peak, gap)
  const distance = Math.min(Math.abs(edge - peak), Math.abs(edge) || Infinity)
  const direction = Math.sign(gap - peak)
  const isDead = (share: number): boolean =>
    Math.abs(f(edge - direction * share * distance)) * distance <= 1e-12 * weight
  if (![0, 0.003, 0.01, 0.03, 0.1].every(isDead)) return undefined
  return (x) => {
    const y = f(x)
    return Number.isFinite(y) || direction * (x - edge) < 0 ? y : 0
  }
}
