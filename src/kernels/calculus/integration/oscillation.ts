/**
 * Integrals to infinity whose integrand never stops oscillating.
 *
 * The integrand is faded out between L and 2 L by a smooth window. What that does to an oscillation, of whatever
 * frequencies, vanishes faster than any power of L. What it does to a steady part falls geometrically as L doubles, and
 * is extrapolated. The method would also give sin x a value, so the swings are first seen to die down.
 */
import { reversed } from '../../lists.js'
import { erfc } from '../../real/erf.js'
import { ladder } from '../ladder.js'
import { adapt, type Goal } from './adaptive.js'
import { areFalling, extrapolate } from './extrapolation.js'
import type { RealFunction } from './panel.js'

const MAX_DOUBLINGS = 12

/** From 1 at `length` to 0 at twice that, both to the last digit. */
const windowAt = (u: number, length: number): number => erfc(12 * (u / length - 1.5)) / 2

/** What `count` samples from `length` to twice that show. They are uneven, lest they fall in step with a period. */
function octave(f: RealFunction, length: number, count: number): { turns: number; mean: number } {
  const values = [...ladder(length, 2 * length, 2 ** (1 / count))].map(f)
  const mean = values.reduce((sum, y) => sum + Math.abs(y), 0) / count
  const isTurn = (y: number, k: number): boolean =>
    Math.sign(y - values[k - 1]) * Math.sign(values[k + 1] - y) < 0 &&
    Math.abs(y - values[k - 1]) > 1e-9 * mean
  return { turns: values.filter(isTurn).length, mean }
}

/** The distance from which on the swings never stop. The search runs inwards, since round-off near a bound swings too. */
function firstSwingingOctave(f: RealFunction): number | undefined {
  let first: number | undefined
  for (let length = 2 ** 40; length > 2 ** -100; length /= 2) {
    if (octave(f, length, 64).turns >= 8) first = length
    else if (first !== undefined) break
  }
  return first
}

/** The area of one swing must tend to zero: the swings get lower, as in sin(x) / x, or narrower, as in sin(x²). */
function diesDown(f: RealFunction, length: number, offset: number): boolean {
  const [near, middle, far] = [1e4, 1e8, 1e12].map(
    (factor) => octave(f, factor * (length + offset), 256).mean,
  )
  if (middle <= 0.6 * near && far <= 0.6 * middle) return true
  const [first, second, third] = [1, 2, 4].map((factor) => {
    const { turns, mean } = octave(f, factor * length, 8192)
    return { turns, area: (mean * factor) / turns }
  })
  return third.turns > 5 * first.turns && second.area < 0.9 * first.area && third.area < 0.9 * second.area
}

/** From `a` to infinity. `integrate` serves for the first few swings. Undefined where the method does not apply or converge. */
export function oscillatingIntegral(
  f: RealFunction,
  a: number,
  goal: Goal,
  integrate: (from: number, to: number) => number | undefined,
): number | undefined {
  const shifted = (u: number): number => f(a + u)
  const start = firstSwingingOctave(shifted)
  if (start === undefined || !diesDown(shifted, start, Math.abs(a))) return undefined
  let length = start
  const head = integrate(a, a + length)
  if (head === undefined) return undefined
  const size = Math.abs(head) + length * octave(shifted, length, 256).mean
  const fine = { ...goal, tolerance: goal.tolerance / 10, absoluteTolerance: goal.tolerance * size }
  const part = (weight: (u: number) => number): number =>
    adapt((s) => length * shifted(length * s) * weight(length * s), 1, 2, fine).total ?? NaN
  let total = head + part((u) => windowAt(u, length))
  const steps: number[] = []
  while (steps.length < MAX_DOUBLINGS && Number.isFinite(total)) {
    const restored = part((u) => 1 - windowAt(u, length))
    length *= 2
    steps.push(restored + part((u) => windowAt(u, length)))
    total += steps[steps.length - 1]
    const allowed = Math.max(goal.absoluteTolerance, goal.tolerance * Math.max(Math.abs(total), size / 100))
    const [last, before] = reversed(steps).map(Math.abs)
    if (last < allowed / 2 && before < size / 10) return total
    const [remainder, error] = areFalling(steps) ? extrapolate(steps) : [0, Infinity]
    if (error < allowed) return total + remainder
  }
  return undefined
}
