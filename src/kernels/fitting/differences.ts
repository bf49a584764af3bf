/** Derivatives of a function of several variables, whose scales are not known beforehand. */
import { reserve, spend } from '../budget.js'
import { doubles } from '../linalg/doubles.js'
import type { Rows } from '../linalg/field.js'

export type Vector = readonly number[]
export type VectorFunction = (x: Vector) => Vector

export const lengthOf = (x: Vector): number => doubles.norm(x.slice(), 0)

export const movedBy = (x: Vector, amount: number, direction: Vector): number[] =>
  x.map((entry, j) => entry + amount * direction[j])

/** The cube root of eps, at which truncation and rounding spoil a central difference alike. */
const FIRST_STEP = 2 ** -17
/** A step is too long if the second difference is more than this beside the first. */
const MOST_BEND = 1e-4
/** It is too short if both differences are less than this beside the values. */
const LEAST_CHANGE = 1e-9
const MOST_TRIES = 8

interface Quotients {
  slopes: number[]
  /** The factor that would make the step a good one, and an estimate of the relative error as it is. */
  remedy: number
  error: number
}

function quotients(f: VectorFunction, x: Vector, atX: Vector, j: number, step: number): Quotients {
  spend(10 * atX.length)
  const [ahead, behind] = [x[j] + step, x[j] - step].map((place) => {
    const values = f(x.map((entry, k) => (k === j ? place : entry)))
    return values.every(Number.isFinite) ? { place, values } : undefined
  })
  const [high, low] = [ahead, behind].map((side) => side ?? { place: x[j], values: atX })
  const change = movedBy(high.values, -1, low.values)
  const slopes = change.map((entry) => entry / (high.place - low.place))
  if (!ahead || !behind) return { slopes, remedy: 1e-3, error: ahead || behind ? 1e-3 : Infinity }
  const bends = atX.map((entry, i) => ahead.values[i] - entry + (behind.values[i] - entry))
  const [first, second] = [lengthOf(change), lengthOf(bends)]
  const level = lengthOf(atX.filter((_, i) => change[i] !== 0 || bends[i] !== 0))
  const error = first || second ? (second / first) ** 2 + (Number.EPSILON * level) / first : 1
  if (Math.max(first, second) <= LEAST_CHANGE * level) return { slopes, remedy: 1e3, error }
  return {
    slopes,
    remedy: second > MOST_BEND * first ? Math.max((MOST_BEND * first) / second / 10, 1e-3) : 1,
    error,
  }
}

/**
 * The Jacobian of `f` at `x`, where its value is `atX`, by central differences: about 9 digits. Each step starts in
 * proportion to its variable, and grows until it shows in the values or shrinks until they are nearly straight.
 * So a variable may be zero, or a time stamp. At the edge of the domain the difference is one-sided.
 */
export function centralJacobian(f: VectorFunction, x: Vector, atX: Vector): Rows<number> {
  reserve(x.length * atX.length)
  const columns = x.map((value, j) => {
    let step = FIRST_STEP * (Math.abs(value) || 1)
    let best = quotients(f, x, atX, j, step)
    for (let tries = 1, last = best; tries < MOST_TRIES && last.remedy !== 1; tries++) {
      const wasGrowing = last.remedy > 1
      step = Math.max(step * last.remedy, 4 * Number.EPSILON * Math.abs(value))
      last = quotients(f, x, atX, j, step)
      if (last.error < best.error) best = last
      if (last.remedy > 1 !== wasGrowing) break
    }
    return best.slopes
  })
  return atX.map((_, i) => columns.map((column) => column[i]))
}
