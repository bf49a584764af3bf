/** The rule of quantileSeq, over any arithmetic. */

import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import type { Context } from '../../core/instance/factory.js'
import { isBigNumber, isCollection, isFraction, isUnit } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import type { Collection, Operation } from '../../core/types.js'
import { reserve } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { quantileOfNumbers, workingCopy } from '../../kernels/real/selection.js'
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
import { alongDimension, flatEntries, numbersOf, operandsOf } from './samples.js'
import { sortEntries } from './sorting.js'
import { isNotANumber } from './statistic.js'
import { onOneScale } from './temperatures.js'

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

export function quantileSignatures(
  { add, subtract, multiply, compare }: Record<'add' | 'subtract' | 'multiply' | 'compare', Operation>,
  { registry }: Context,
): Signatures {
  /** The position is computed in the type of the data or of the probability, so that it keeps their precision. */
  const interpolate = (sorted: unknown[], amount: Real, probability: Real): unknown => {
    const model = widestOf([amount, probability])
    const position = multiply(realLike(model, probability), sorted.length - 1)
    const rank = Math.floor(Number(position))
    const share = subtract(position, rank)
    if (Number(share) === 0 || rank === sorted.length - 1) return sorted[rank]
    const [low, high] = onOneScale(sorted.slice(rank, rank + 2)).map((entry) =>
      typeof entry === 'number' ? realLike(model, entry) : entry,
    )
    return add(low, multiply(subtract(high, low), share))
  }
  const quantiles = (values: Collection, request: Real | Collection, isSorted = false): unknown => {
    const probabilities = probabilitiesOf(request)
    const plain = numbersOf(values)
    const others = plain ? [] : operandsOf(values, registry)
    const entries = plain ?? others
    if (entries.length === 0) throw new Error('Cannot calculate quantile of an empty sequence')
    let results: unknown[]
    const missing = plain?.includes(Number.NaN) ? Number.NaN : others.find(isNotANumber)
    const doubles = plain ?? (isNumberRow(others) && others)
    if (missing !== undefined) results = probabilities.map(() => missing)
    else if (doubles && isNumberRow(probabilities)) {
      const numbers = workingCopy(doubles)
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
    'Array | Matrix, number | BigNumber | Fraction | Array | Matrix, number': (values, request, dimension) =>
      along(values, request, false, dimension),
    'Array | Matrix, number | BigNumber | Fraction | Array | Matrix, boolean, number': along,
  })
}
