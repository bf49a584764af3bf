/** Roots of n equations in n unknowns. */
import { spend } from '../budget.js'
import { doubles } from '../linalg/doubles.js'
import type { Rows } from '../linalg/field.js'
import { luSolver } from '../linalg/lu-solver.js'
import { centralJacobian, lengthOf, movedBy, type Vector, type VectorFunction } from './differences.js'
import { descend } from './levenberg-marquardt.js'

const newtonStep = (jacobian: Rows<number>, values: Vector): number[] =>
  luSolver(jacobian.map((row) => row.slice()))(values.map((value) => -value))

/**
 * Whether each equation is off by no more than a change in the last digits of the unknowns explains. Those of the guess
 * count too, since a root at zero has no digits of its own.
 */
function isRoot(jacobian: Rows<number>, x: Vector, values: Vector, sizes: Vector): boolean {
  const slack = x.map((entry, j) => 1e-11 * Math.abs(entry) + 1e-14 * sizes[j])
  return jacobian.every((row, i) => {
    const explained = doubles.dot(row.map(Math.abs), slack, 0)
    // Far out, a function that only dies away is zero, and so are its derivatives.
    return Math.abs(values[i]) <= explained && explained < Infinity && (explained > 0 || isNear(x, sizes))
  })
}

const isNear = (x: Vector, sizes: Vector): boolean => x.every((entry, j) => Math.abs(entry) <= 10 * sizes[j])

/** Newton's method, which may climb out of a valley of the residual. Its steps are halved only to stay in the domain. */
function newton(f: VectorFunction, start: Vector, sizes: Vector, mostSteps: number): Vector | undefined {
  let [x, values] = [start, f(start)]
  let root: { x: Vector; miss: number } | undefined
  for (let count = 0; count < mostSteps; count++) {
    const jacobian = centralJacobian(f, x, values)
    const miss = lengthOf(values)
    if (root && !(miss < root.miss)) break
    if (isRoot(jacobian, x, values, sizes)) root = { x, miss }
    const step = newtonStep(jacobian, values)
    if (miss === 0 || !step.every(Number.isFinite)) break
    const from = x
    for (let share = 1; share === 1 || (!values.every(Number.isFinite) && share > 1e-9); share /= 2) {
      spend(100 * x.length)
      x = movedBy(from, share, step)
      values = f(x)
    }
    if (!values.every(Number.isFinite)) break
  }
  return root?.x
}

/** Goes downhill with each equation weighted by its slope at the start, and ends with Newton's method. */
function downhill(f: VectorFunction, start: Vector, sizes: Vector): Vector | undefined {
  const values = f(start)
  if (!values.every(Number.isFinite)) return undefined
  const slopes = centralJacobian(f, start, values).map((row) =>
    lengthOf(row.map((entry, j) => entry * sizes[j])),
  )
  const weights = values.map((value, i) => 1 / (Math.hypot(slopes[i] || 0, value) || 1))
  const weighted: VectorFunction = (x) => f(x).map((value, i) => value * weights[i])
  const zeros = values.map(() => 0)
  return newton(f, descend(weighted, zeros, start, { reach: 1 }).x, sizes, 20)
}

const RESTARTS = 12

/** A root near `guess`, or else one that is found from points ever further around it. */
export function rootOfSystem(f: VectorFunction, guess: Vector): number[] {
  if (!f(guess).every(Number.isFinite))
    throw new RangeError('Cannot find a root: the function is undefined or infinite at the guess')
  const largest = guess.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0)
  const sizes = guess.map((entry) => Math.abs(entry) || largest || 1)
  let root = downhill(f, guess, sizes) ?? newton(f, guess, sizes, 200)
  for (let k = 1; k <= RESTARTS && !root; k++) {
    // The sines of the whole numbers scatter evenly enough, and alike in every run.
    const start = guess.map(
      (entry, j) => entry + sizes[j] * 2 ** (k / 2 - 2) * Math.sin(k * k + 5 * j * k + j),
    )
    root = downhill(f, start, sizes)
  }
  if (!root) throw new Error(`Cannot find a root: the search does not converge from [${guess.join(', ')}]`)
  return root.slice()
}
