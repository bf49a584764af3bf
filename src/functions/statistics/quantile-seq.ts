import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isBigNumber, isCollection, isFraction, isUnit } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import type { Collection, MathCollection, MathScalarType } from '../../core/types.js'
import { reserve } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { quantileOfNumbers } from '../../kernels/real/selection.js'
import {
  bigRatio,
  fractionLike,
  isReal,
  isWhole,
  realLike,
  widestOf,
} from '../../scalars/exact-conversion.js'
import { exactComparator } from '../../scalars/exact-order.js'
import type { Real } from '../../scalars/literal.js'
import { createAdd } from '../arithmetic/add.js'
import { createMultiply } from '../arithmetic/multiply.js'
import { createSubtract } from '../arithmetic/subtract.js'
import { createCompare } from '../relational/compare.js'
import { alongDimension, flatEntries, numbersOf, operandsOf } from './samples.js'
import { sortEntries } from './sorting.js'
import { isNotANumber } from './statistic.js'

function checkedProbability(p: unknown): Real {
  if (!isReal(p))
    throw new TypeError(`Unexpected type of probability in function quantileSeq (actual: ${typeName(p)})`)
  if (!(Number(p) >= 0)) throw new Error('N/prob must be non-negative')
  if (Number(p) > 1) throw new Error('k out of bounds')
  return p
}

function probabilitiesOf(request: Real | Collection): Real[] {
  if (isCollection(request)) return flatEntries(request).map(checkedProbability)
  const count = Number(request)
  if (!(count > 1)) return [checkedProbability(request)]
  if (!isWhole(request)) throw new Error('N must be a positive integer')
  if (count >= 2 ** 32)
    throw new Error('N must be less than or equal to 2^32-1, as that is the maximum length of an Array')
  reserve(count)
  return Array.from({ length: count }, (_, i) => {
    const [place, places] = [BigInt(i + 1), BigInt(count + 1)]
    if (isBigNumber(request)) return bigRatio(request, place, places)
    return isFraction(request) ? fractionLike(request, place, places) : (i + 1) / (count + 1)
  })
}

export interface QuantileSeq {
  /**
   * Quantiles, by linear interpolation between ranks: for one probability, for a list of them, or for a count
   * above 1 of evenly spaced ones. Pass `true` for values that are already sorted, and last a dimension to work
   * along.
   * @example quantileSeq([1, 2, 3, 4, 5], 0.9) // 4.6
   * @example quantileSeq([1, 2, 3, 4, 5], 3) // [2, 3, 4]
   * @see median, sort
   */
  (values: number[] | number[][], probability: number, sorted?: boolean): number
  (
    values: MathCollection,
    probabilityOrCount: Real | MathCollection,
    isSorted?: boolean,
    dimension?: number,
  ): MathScalarType | MathCollection
  (
    values: MathCollection,
    probabilityOrCount: Real | MathCollection,
    dimension: number,
  ): MathScalarType | MathCollection
}

export const createQuantileSeq: Factory<'quantileSeq', QuantileSeq> = defineFunction(
  'quantileSeq',
  [createAdd, createSubtract, createMultiply, createCompare],
  ({ add, subtract, multiply, compare }, { registry }) => {
    /** The position is computed in the type of the data or of the probability, so that it keeps their precision. */
    const interpolate = (sorted: unknown[], amount: Real, probability: Real): unknown => {
      const model = widestOf([amount, probability])
      const position = multiply(realLike(model, probability), sorted.length - 1)
      const rank = Math.floor(Number(position))
      const share = subtract(position, rank)
      if (Number(share) === 0 || rank === sorted.length - 1) return sorted[rank]
      const [low, high] = sorted
        .slice(rank, rank + 2)
        .map((entry) => (typeof entry === 'number' ? realLike(model, entry) : entry))
      return add(low, multiply(subtract(high, low), share))
    }
    const quantiles = (values: Collection, request: Real | Collection, isSorted = false): unknown => {
      const probabilities = probabilitiesOf(request)
      const entries = numbersOf(values) ?? operandsOf(values, registry)
      if (entries.length === 0) throw new Error('Cannot calculate quantile of an empty sequence')
      let results: unknown[]
      if (entries.some(isNotANumber)) results = probabilities.map(() => entries.find(isNotANumber))
      else if (isNumberRow(entries) && isNumberRow(probabilities)) {
        const numbers = new Float64Array(entries)
        const isWorthSorting = !isSorted && probabilities.length > 4
        if (isWorthSorting) numbers.sort()
        results = probabilities.map((p) => quantileOfNumbers(numbers, Number(p), isSorted || isWorthSorting))
      } else {
        const sorted = isSorted ? [...entries] : sortEntries([...entries], exactComparator(compare))
        const amount = widestOf(sorted.map((entry) => (isUnit(entry) ? entry.value : entry)).filter(isReal))
        results = probabilities.map((p) => interpolate(sorted, amount, p))
      }
      if (isCollection(request)) return results
      const typed = results.map((result) => (isReal(result) ? realLike(request, result) : result))
      return Number(request) <= 1 ? typed[0] : typed
    }
    const along = (
      values: Collection,
      request: Real | Collection,
      isSorted: boolean,
      dimension: Real,
    ): unknown => alongDimension(values, dimension, (lane) => quantiles(lane, request, isSorted), registry)
    return signatures({
      'Array | Matrix, number | BigNumber | Fraction | Array | Matrix': (values, request) =>
        quantiles(values, request),
      'Array | Matrix, number | BigNumber | Fraction | Array | Matrix, boolean': quantiles,
      'Array | Matrix, number | BigNumber | Fraction | Array | Matrix, number': (
        values,
        request,
        dimension,
      ) => along(values, request, false, dimension),
      'Array | Matrix, number | BigNumber | Fraction | Array | Matrix, boolean, number': along,
    })
  },
)
export const quantileSeq: QuantileSeq = bind(createQuantileSeq)
export const quantileSeqDependencies: Dependencies = { createQuantileSeq }
