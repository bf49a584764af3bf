/** Real roots of a real function, to the last digit that its values decide. NaN marks where it is undefined. */
import { spend } from '../budget.js'

type RealFunction = (x: number) => number

const EVALUATION_WORK = 50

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
    leap < Math.abs(f(a + 1e-6 * a) - f(a - 1e-6 * a)) / 2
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

/** Looks ever further to both sides for a change of sign. */
function widen(f: RealFunction, guess: number, atGuess: number): number | undefined {
  const sides = [1, -1].map((direction) => ({ direction, x: guess, value: atGuess }))
  for (let reach = 0.01; reach < 1e30; reach *= 1.3)
    for (const side of sides) {
      spend(EVALUATION_WORK)
      const x = guess + side.direction * reach * (1 + Math.abs(guess))
      const value = f(x)
      const root =
        Math.sign(value) === -Math.sign(side.value) ? narrow(f, side.x, x, side.value, value) : undefined
      if (root !== undefined) return root
      if (value !== 0) Object.assign(side, { x, value })
    }
  return undefined
}

export function rootNear(f: RealFunction, guess: number): number {
  const value = f(guess)
  const root = value === 0 ? guess : (descend(f, guess, value) ?? widen(f, guess, value))
  if (root !== undefined) return root
  throw new Error(`Cannot find a root near ${guess}: try another guess, or two bounds with a change of sign`)
}
