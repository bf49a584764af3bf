import type { Signatures } from '../../core/dispatch/typed-function.js'
import type { Registry } from '../../core/instance/registry.js'
import type { Operation } from '../../core/types.js'
import { extremeOfNumbers } from '../../kernels/real/selection.js'
import { exactComparator } from '../../scalars/exact-order.js'
import { numbersOf, operandsOf } from './samples.js'
import { isRealRange, storedNumbersOf } from './shortcuts.js'
import { fold, isNotANumber, isSuspect, statisticSignatures } from './statistic.js'

/** The signatures of max, for `direction` 1, and of min, for -1. */
export function extremeSignatures(direction: 1 | -1, compare: Operation, registry: Registry): Signatures {
  const name = direction > 0 ? 'max' : 'min'
  const order = exactComparator(compare)
  const better: Operation = (best, entry) =>
    isNotANumber(entry) || order(entry, best) * direction > 0 ? entry : best
  return statisticSignatures(
    name,
    (values) => {
      if (isRealRange(values)) return direction > 0 ? values.max() : values.min()
      const numbers = storedNumbersOf(values) ?? numbersOf(values)
      if (numbers) return extremeOfNumbers(numbers, direction)
      const entries = operandsOf(values, registry)
      if (entries.length === 0) throw new Error(`Cannot calculate ${name} of an empty array`)
      return fold(
        name,
        entries.length === 1 && isSuspect(entries[0]) ? [entries[0], entries[0]] : entries,
        better,
      )
    },
    registry,
  )
}
