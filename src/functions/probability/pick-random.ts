import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isCollection, isMatrix } from '../../core/is.js'
import type { Collection, MathCollection } from '../../core/types.js'
import { reserve } from '../../kernels/budget.js'
import { runningSums } from '../../kernels/real/summation.js'
import { entriesOf, listOf } from '../../matrices/dense/nested.js'
import { like } from '../../matrices/entrywise.js'
import { isReal } from '../../scalars/exact-conversion.js'
import { flatEntries } from '../statistics/samples.js'
import { areNumbers } from '../statistics/sorting.js'
import { uniformStream } from './generator.js'

export interface PickOptions {
  number?: number
  weights?: MathCollection<number>
  elementWise?: boolean
}

type Unchecked = Partial<Record<keyof PickOptions, unknown>>

/** Where the share of each choice ends, when the weights are laid end to end. */
function upperBounds(weights: unknown, count: number): number[] {
  const shares = isCollection(weights)
    ? flatEntries(weights).map((share) => (isReal(share) ? Number(share) : share))
    : []
  if (shares.length !== count) throw new Error('Weights must have the same length as possibles')
  if (!areNumbers(shares) || !shares.every((share) => share >= 0) || !shares.some((share) => share > 0)) {
    throw new Error('Weights must be an array of positive numbers')
  }
  return runningSums(shares)
}

function firstAbove(bounds: number[], target: number): number {
  let [low, high] = [0, bounds.length - 1]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (bounds[middle] > target) high = middle
    else low = middle + 1
  }
  return low
}

export interface PickRandom {
  /**
   * A random entry of a collection or, given a number, that many picks with replacement. Weights make entries
   * more or less likely. With `elementWise: false` it picks rows.
   * @example pickRandom([4, 5, 6], [0, 1, 0]) // 5
   * @see random, randomInt
   */
  <T>(values: T[], weights?: number[]): T
  <T>(values: T[], count: number, weights?: number[]): T[]
  <T>(values: T[], weights: number[], count: number): T[]
  (
    values: MathCollection<unknown>,
    options?: PickOptions | number | MathCollection,
    more?: number | MathCollection,
  ): unknown
}

export const createPickRandom: Factory<'pickRandom', PickRandom> = defineFunction(
  'pickRandom',
  [],
  (_, { registry }) => {
    const uniform = uniformStream(registry)
    const pick = (values: Collection, { number, weights, elementWise = true }: Unchecked = {}): unknown => {
      const choices = elementWise ? flatEntries(values) : entriesOf(values)
      const bounds = weights === undefined ? undefined : upperBounds(weights, choices.length)
      const draw = (): unknown =>
        choices[
          bounds
            ? firstAbove(bounds, uniform() * bounds[bounds.length - 1])
            : Math.floor(uniform() * choices.length)
        ]
      if (number === undefined) return draw()
      const length = Math.max(0, Math.ceil(Number(number)))
      reserve(length)
      return like(Array.isArray(values) && isMatrix(weights) ? weights : values, listOf(length, draw))
    }
    return signatures({
      'Array | Matrix': (values) => pick(values),
      'Array | Matrix, Object': pick,
      'Array | Matrix, number': (values, number) => pick(values, { number }),
      'Array | Matrix, Array | Matrix': (values, weights) => pick(values, { weights }),
      'Array | Matrix, Array | Matrix, number': (values, weights, number) =>
        pick(values, { number, weights }),
      'Array | Matrix, number, Array | Matrix': (values, number, weights) =>
        pick(values, { number, weights }),
    })
  },
)
export const pickRandom: PickRandom = bind(createPickRandom)
export const pickRandomDependencies: Dependencies = { createPickRandom }
