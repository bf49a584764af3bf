/** A user's functions and points as the kernels take them: in doubles, with NaN for a complex value. */

import { fromTypedArray } from '../../core/dispatch/typed-array.js'
import { isCollection } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import type {
  BigNumber,
  Collection,
  Complex,
  Fraction,
  Operation,
  Unchecked,
  Unit,
} from '../../core/types.js'
import { entriesOf, flattened } from '../../matrices/dense/nested.js'
import { entriesOfList } from '../fitting/lists.js'
import { Scale } from './scale.js'

export type RealPoint = number | BigNumber | Fraction

/** A function of one real variable. Its argument is a BigNumber where a bound or guess is one. */
export type RealCallback<X> = (x: X) => RealPoint | Complex | Unit

/** A function of several variables, which it gets as an Array. */
export type VectorCallback<Result> = (x: Unchecked) => Result

export const scaleOfBounds = (name: string): Scale => new Scale(`A bound of function ${name} must be`)
export const scaleOfResults = (name: string): Scale =>
  new Scale(`The callback of function ${name} must return`)

function requireFinite(name: string, doubles: number[]): number[] {
  if (doubles.every(Number.isFinite)) return doubles
  throw new RangeError(`Function ${name} needs finite numbers (got ${doubles.join(' and ')})`)
}

export interface RealFunction {
  real(x: number): number
  points: number[]
  input: Scale
  output: Scale
}

export function inDoubles(name: string, f: Operation, given: unknown[]): RealFunction {
  const [input, output] = [scaleOfBounds(name), scaleOfResults(name)]
  const points = given.map((point) => input.read(point))
  requireFinite(name, points)
  return { real: (x) => output.read(f(input.argument(x))), points, input, output }
}

/** A vector of unknowns, each with a unit of its own. */
export interface Unknowns {
  guess: number[]
  argument(x: readonly number[]): unknown[]
  write(x: readonly number[]): unknown[]
}

export function unknownsOf(name: string, given: Collection): Unknowns {
  const entries = entriesOfList(name, 'the guess', given)
  const scales = entries.map(() => new Scale(`Each entry of the guess of function ${name} must be`))
  return {
    guess: requireFinite(
      name,
      entries.map((entry, j) => scales[j].read(entry)),
    ),
    argument: (x) => x.map((entry, j) => scales[j].argument(entry)),
    write: (x) => x.map((entry, j) => scales[j].write(entry)),
  }
}

/** A function that gives as many values as it takes. */
export function systemInDoubles(
  name: string,
  f: Operation,
  { guess, argument }: Unknowns,
): (x: readonly number[]) => number[] {
  const outputs = guess.map(() => scaleOfResults(name))
  return (x) => {
    const result = fromTypedArray(f(argument(x)))
    const values = isCollection(result) ? flattened(entriesOf(result)) : undefined
    if (values?.length === x.length) return values.map((value, i) => outputs[i].read(value))
    throw new TypeError(
      `The callback of function ${name} must return one value for each of the ${x.length} unknowns (got ${values?.length ?? typeName(result)})`,
    )
  }
}
