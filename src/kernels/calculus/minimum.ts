import { spend } from '../budget.js'

export interface Minimum {
  x: number
  value: number
}

const SAMPLES = 64
const GOLDEN = (3 - Math.sqrt(5)) / 2

/** Brent's method (1973): the vertex of a parabola through the three best points, or else a golden section. */
function refine(at: (x: number) => Minimum, from: number, to: number, start: Minimum): Minimum {
  const floor = 1e-15 * (to - from)
  let [low, high] = [from, to]
  let [best, second, third] = [start, start, start]
  for (let step = 0, earlier = 0; ; ) {
    const { x, value } = best
    const tolerance = 1e-13 * Math.abs(x) + floor + Number.MIN_VALUE
    const room = high - x > x - low ? high - x : low - x
    if (Math.abs(room) <= 2 * tolerance) return best
    const r = (x - second.x) * (value - third.value)
    const q = (x - third.x) * (value - second.value)
    const vertex = ((x - third.x) * q - (x - second.x) * r) / (2 * (r - q))
    const isSafe =
      Math.abs(vertex) < Math.abs(earlier) / 2 &&
      x + vertex > low + tolerance &&
      x + vertex < high - tolerance
    ;[earlier, step] = isSafe ? [step, vertex] : [room, GOLDEN * room]
    const next = at(x + (Math.abs(step) < tolerance ? Math.sign(room) * tolerance : step))
    const isBetter = next.value < value
    const edge = isBetter ? x : next.x
    if (isBetter === next.x > x) low = edge
    else high = edge
    if (isBetter) [best, second, third] = [next, best, second]
    else if (next.value <= second.value || second === best) [second, third] = [next, second]
    else if (next.value <= third.value || third === best || third === second) third = next
  }
}

/** The lowest point of the valley that holds the lowest of 65 even samples. NaN marks where `f` is undefined. */
export function minimumBetween(f: (x: number) => number, a: number, b: number): Minimum {
  if (a > b) return minimumBetween(f, b, a)
  const at = (x: number): Minimum => {
    spend(50)
    const value = f(x)
    return { x, value: Number.isNaN(value) ? Infinity : value }
  }
  const spacing = b / SAMPLES - a / SAMPLES
  const samples = Array.from({ length: SAMPLES + 1 }, (_, i) => at(i < SAMPLES ? a + i * spacing : b))
  const start = samples.reduce((best, sample) => (sample.value < best.value ? sample : best))
  if (start.value === Infinity)
    throw new Error(`Cannot minimize: the function has no finite value from ${a} to ${b}`)
  const best = refine(at, Math.max(a, start.x - spacing), Math.min(b, start.x + spacing), start)
  // Close to a minimum the function levels out. Close to a pole it keeps falling.
  const rise = (distance: number): number => {
    const step = distance * (Math.abs(best.x) + spacing)
    return (
      Math.min(...[best.x - step, best.x + step].map((x) => (x < a || x > b ? Infinity : at(x).value))) -
      best.value
    )
  }
  const near = rise(1e-10)
  if (
    best.value === -Infinity ||
    (near > (start.value - best.value) / 20 &&
      near > 1e-3 * Math.abs(best.value) &&
      near > rise(1e-6) / 4 &&
      best.value < start.value - 1e-9)
  )
    throw new Error(`Cannot minimize: the function falls without bound near ${best.x}`)
  return best
}
