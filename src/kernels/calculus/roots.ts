/** Real roots of a real function, to the last digit that its values decide. NaN marks where it is undefined. */
import { spend } from '../budget.js'
import { ladder, lastInside } from './ladder.js'

type RealFunction = (x: number) => number

const EVALUATION_WORK = 50

/** Further out, doubles are too sparse to follow a function into a dip. */
const FARTHEST_DIP = 1e9

/**
 * Whether a leap of `f` at x is one of many steps that rounding has made in a continuous formula, as in log(1 + x) near
 * 0. Such steps are tiny beside the function's `scale` or the 1 in the formula, and several of them lie close by.
 */
function isRoundingStep(f: RealFunction, x: number, leap: number, scale: number): boolean {
  if (!(leap <= Math.max(1e-10 * scale, 16 * Number.EPSILON))) return false
  const rise = (share: number): number => Math.abs(f(x + share * x) - f(x - share * x))
  // Beside a pole the values are lower than at it.
  return rise(1e-9) > leap / 100 && [1e-4, 1e-2, 0.5].some((share) => rise(share) > 3 * leap)
}

/**
 * Chandrupatla's method (1997): inverse quadratic interpolation where the last three points allow it, and
 * bisection elsewhere. Undefined where the change of sign is a pole, a jump or a gap.
 */
function narrow(f: RealFunction, from: number, to: number, atFrom: number, atTo: number): number | undefined {
  // Doubles are so dense around zero that a root there would only be approached.
  if (from * to < 0 && f(0) === 0) return 0
  let [a, b, fa, fb] = [from, to, atFrom, atTo]
  for (let t = 0.5; ; ) {
    spend(EVALUATION_WORK)
    const isInside = (x: number): boolean => x > Math.min(a, b) && x < Math.max(a, b)
    const x = [a + t * (b - a), a / 2 + b / 2].find(isInside)
    if (x === undefined) break
    const fx = f(x)
    if (fx === 0) return x
    if (Number.isNaN(fx)) return undefined
    if (fx < 0 !== fa < 0) [a, b, fa, fb] = [b, a, fb, fa]
    const [c, fc] = [a, fa]
    ;[a, fa] = [x, fx]
    const position = (a - b) / (c - b)
    const rise = (fa - fb) / (fc - fb)
    const least = Math.abs((Number.EPSILON * a) / (b - a))
    t =
      rise ** 2 < position && (1 - rise) ** 2 < 1 - position
        ? Math.max(
            least,
            (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb)),
          )
        : 0.5
  }
  const leap = Math.abs(fa - fb)
  const isRoot =
    leap < 1e-8 * Math.min(Math.abs(atFrom), Math.abs(atTo)) ||
    leap < Math.abs(f(a + 1e-6 * a) - f(a - 1e-6 * a)) / 2 ||
    isRoundingStep(f, a, leap, Math.max(Math.abs(atFrom), Math.abs(atTo)))
  return isRoot ? (Math.abs(fa) < Math.abs(fb) ? a : b) : undefined
}

export function rootBetween(f: RealFunction, a: number, b: number): number {
  const [fa, fb] = [f(a), f(b)]
  if (fa === 0 || fb === 0) return fa === 0 ? a : b
  if (Math.sign(fa) * Math.sign(fb) !== -1)
    throw new RangeError(
      `Cannot find a root: the function must have opposite signs at ${a} and ${b} (got ${fa} and ${fb})`,
    )
  const root = narrow(f, a, b, fa, fb)
  if (root !== undefined) return root
  throw new Error(
    `Cannot find a root: the function changes sign at a pole, jump or gap between ${a} and ${b}`,
  )
}

/** Secant steps, halved until they lead downhill. They also find a root at which the sign does not change. */
function descend(f: RealFunction, guess: number, atGuess: number): number | undefined {
  let [x, fx] = [guess, atGuess]
  let step = 1e-4 * (Math.abs(x) || 1)
  if (!(Math.abs(f(x + step)) < Math.abs(fx))) step = -step
  for (let count = 0; count < 500 && x + step !== x; count++) {
    spend(EVALUATION_WORK)
    const next = x + step
    const value = f(next)
    // A function that decays to nothing underflows, and that is no root.
    if (value === 0) return f(next + Math.sign(step) * 1e-3 * (1 + Math.abs(next))) ? next : undefined
    if (Math.sign(value) === -Math.sign(fx)) return narrow(f, x, next, fx, value)
    if (Math.abs(value) < Math.abs(fx)) {
      const reach = 1 + Math.abs(next)
      step = Math.max(-reach, Math.min(reach, (step * value) / (fx - value)))
      ;[x, fx] = [next, value]
    } else step /= -2
  }
  if (Math.abs(x) < 1e-6 && f(0) === 0) return 0
  // No double need hit the root, but then its neighbours tower over it.
  const towers = (side: number): boolean => Math.abs(f(x + side * x)) > 100 * Math.abs(fx)
  return towers(1e-12) && towers(-1e-12) ? x : undefined
}

/** The root, if any, where the domain of `f` ends between a point inside it and one outside. */
function rootAtEdge(f: RealFunction, inside: number, atInside: number, outside: number): number | undefined {
  const edge = lastInside((x) => !Number.isNaN(f(x)), inside, outside)
  const value = f(edge)
  if (Math.sign(value) === -Math.sign(atInside)) return narrow(f, inside, edge, atInside, value)
  // No double need hit the root, but then the values climb steeply from it. Those that have underflowed do not.
  const inward = Math.sign(inside - edge) * (Math.abs(edge) || 1e-9)
  return Math.abs(f(edge + 1e-9 * inward)) > 100 * Math.abs(value) ? edge : undefined
}

interface Sample {
  x: number
  value: number
}

/** One direction of a search, with its last two samples. */
interface Side {
  direction: number
  before: Sample
  last: Sample
  /** The least |f| of a dip that held no root. Only a deeper one is worth following. */
  deepest: number
}

/** The root, if any, that a new sample gives away. */
function rootShownBy(f: RealFunction, side: Side, { x, value }: Sample): number | undefined {
  const { before, last } = side
  if (Math.sign(value) === -Math.sign(last.value)) return narrow(f, last.x, x, last.value, value)
  if (Number.isNaN(value) !== Number.isNaN(last.value))
    return Number.isNaN(value) ? rootAtEdge(f, last.x, last.value, x) : rootAtEdge(f, x, value, last.x)
  const isDip = Math.abs(last.value) < 0.999 * Math.min(Math.abs(before.value), Math.abs(value), side.deepest)
  if (!isDip || Math.abs(last.x) > FARTHEST_DIP) return undefined
  side.deepest = Math.abs(last.value)
  return descend(f, last.x, last.value)
}

/** Looks ever further to both sides of `center`, for a change of sign, an edge of the domain, or a dip. */
function widen(f: RealFunction, center: number, distances: Iterable<number>): number | undefined {
  const start = { x: center, value: f(center) }
  const sides = [1, -1].map((direction) => ({ direction, before: start, last: start, deepest: Infinity }))
  for (const distance of distances)
    for (const side of sides) {
      const x = center + side.direction * distance
      const sample = { x, value: f(x) }
      // A zero may be an underflow. If it is a root, its neighbours show that.
      if (sample.value === 0) continue
      const root = rootShownBy(f, side, sample)
      if (root !== undefined) return root
      ;[side.before, side.last] = [side.last, sample]
    }
  return undefined
}

/** Around the guess, then around zero at every scale, and at last closely around both. */
function searchFrom(f: RealFunction, guess: number): number | undefined {
  const size = 1 + Math.abs(guess)
  return (
    widen(f, guess, ladder(0.01 * size, Math.min(1e30 * size, 1e307), 1.3)) ??
    widen(f, 0, ladder(1e-300, 1e308, 1.5)) ??
    widen(f, guess, ladder(1e-3 * size, Math.min(1e4 * size, 1e307), 1.01)) ??
    widen(f, 0, ladder(1e-3, 1e6, 1.01))
  )
}

export function rootNear(f: RealFunction, guess: number): number {
  const value = f(guess)
  const root = value === 0 ? guess : (descend(f, guess, value) ?? searchFrom(f, guess))
  if (root !== undefined) return root
  throw new Error(`Cannot find a root near ${guess}: try another guess, or two bounds with a change of sign`)
}
