/** The rules of mean, median and mad, over any arithmetic. */

import { signatures } from '../../core/define.js'
import { areBuiltIn } from '../../core/dispatch/dispatcher.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import type { Context } from '../../core/instance/factory.js'
import type { Collection, Operation } from '../../core/types.js'
import { quantileOfNumbers, workingCopy } from '../../kernels/real/selection.js'
import { meanOfNumbers } from '../../kernels/real/summation.js'
import { checkedSize, countOf } from '../../matrices/dense/nested.js'
import { exactComparator } from '../../scalars/exact-order.js'
import { flatEntries, numbersOf, operandsOf, tableNumbersOf, vectorsOf } from './samples.js'
import { endsOf, nonzerosOf, storedNumbersOf, vectorSumOf } from './shortcuts.js'
import { sortEntries } from './sorting.js'
import { explaining, isNotANumber, isSuspect, statisticSignatures } from './statistic.js'
import { forDistances, onOneScale } from './temperatures.js'
import { perCount, totalOf } from './totals.js'

export function meanSignatures(
  { add, divide }: Record<'add' | 'divide', Operation>,
  { registry }: Context,
): Signatures {
  const isStandard = areBuiltIn({ add, divide })
  return statisticSignatures(
    'mean',
    (values) => {
      const vector = isStandard && vectorSumOf(values)
      if (vector) return vector.sum / vector.count
      const table = isStandard && tableNumbersOf(values)
      if (table) return meanOfNumbers(table)
      const ends = isStandard && endsOf(values)
      if (ends) return perCount(add(ends.first, ends.last), 2, divide)
      const stored = isStandard && storedNumbersOf(values)
      if (stored) return meanOfNumbers(stored, countOf(checkedSize(values)))
      const vectors = vectorsOf(values)
      const numbers = isStandard && !vectors && numbersOf(values)
      if (numbers) return meanOfNumbers(numbers)
      const entries = vectors ?? onOneScale(operandsOf(values, registry))
      if (entries.length === 0) throw new Error('Cannot calculate the mean of an empty array')
      return perCount(totalOf('mean', entries, add), entries.length, divide)
    },
    registry,
    isStandard ? meanOfNumbers : undefined,
  )
}

function medianWithZeros(stored: readonly number[], zeros: number): number {
  if (stored.includes(Number.NaN)) return Number.NaN
  const sorted = new Float64Array(stored).sort()
  const negatives = stored.filter((x) => x < 0).length
  const ranked = (k: number): number =>
    k < negatives ? sorted[k] : k < negatives + zeros ? 0 : sorted[k - zeros]
  const middle = (stored.length + zeros - 1) / 2
  return quantileOfNumbers(Float64Array.of(ranked(Math.floor(middle)), ranked(Math.ceil(middle))), 0.5)
}

export function medianSignatures(
  { add, divide, compare }: Record<'add' | 'divide' | 'compare', Operation>,
  { registry }: Context,
): Signatures {
  const isStandard = areBuiltIn({ add, divide, compare })
  return statisticSignatures(
    'median',
    (values) => {
      const ends = isStandard && endsOf(values)
      if (ends && typeof ends.first !== 'bigint') return divide(add(ends.first, ends.last), 2)
      const sparse = isStandard && nonzerosOf(values)
      if (sparse) return medianWithZeros(sparse.stored, sparse.zeros)
      const numbers = isStandard && numbersOf(values)
      if (numbers)
        return numbers.includes(Number.NaN) ? Number.NaN : quantileOfNumbers(workingCopy(numbers), 0.5)
      const entries = operandsOf(values, registry).map((entry) =>
        typeof entry === 'boolean' ? +entry : entry,
      )
      if (entries.length === 0) throw new Error('Cannot calculate median of an empty array')
      return (
        entries.find(isNotANumber) ??
        explaining('median', () => {
          if (entries.length === 1 && isSuspect(entries[0])) compare(entries[0], entries[0])
          const sorted = sortEntries(entries, exactComparator(compare))
          const middle = sorted.length >> 1
          if (sorted.length % 2) return sorted[middle]
          const total = add(...onOneScale([sorted[middle - 1], sorted[middle]]))
          return typeof total === 'bigint' && total % 2n === 0n ? total / 2n : perCount(total, 2, divide)
        })
      )
    },
    registry,
  )
}

export function madSignatures({
  median,
  subtract,
  abs,
}: Record<'median' | 'subtract' | 'abs', Operation>): Signatures {
  const deviation = (values: Collection): unknown => {
    const entries = forDistances(flatEntries(values))
    if (entries.length === 0)
      throw new Error('Cannot calculate median absolute deviation (mad) of an empty array')
    try {
      const center = median(entries)
      return median(abs(subtract(entries, center)))
    } catch (error) {
      throw error instanceof TypeError
        ? new TypeError(error.message.replace('calculate median', 'calculate mad'))
        : error
    }
  }
  return signatures({ 'Array | Matrix': deviation, '...any': deviation })
}
