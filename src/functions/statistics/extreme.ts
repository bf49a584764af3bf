import { areBuiltIn, type Kernel } from '../../core/dispatch/dispatcher.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import type { Registry } from '../../core/instance/registry.js'
import { isFunction } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { extremeOfNumbers } from '../../kernels/real/selection.js'
import { exactComparator } from '../../scalars/exact-order.js'
import { numbersOf, operandsOf } from './samples.js'
import { condensed, realRangeOf, storedNumbersOf } from './shortcuts.js'
import { fold, isNotANumber, isSuspect, statisticSignatures } from './statistic.js'

/** A program's own `larger` or `smaller`, which decides in place of the exact order. */
function ownRelation(direction: 1 | -1, registry: Registry): Operation | undefined {
  const relation = direction > 0 ? 'larger' : 'smaller'
  const own = registry.find(relation)
  return isFunction(own) && !areBuiltIn({ [relation]: own }) ? own : undefined
}

/** The max or min of two numbers. It leaves them to the signatures while a program has its own relation. */
export function extremeKernel(direction: 1 | -1, registry: Registry): Kernel {
  let revision = -1
  let isStandard = false
  return (x, y) => {
    if (revision !== registry.revision) {
      isStandard = !ownRelation(direction, registry)
      revision = registry.revision
    }
    if (!isStandard) return Number.NaN
    return y * direction > x * direction || y !== y ? y : x
  }
}

/** The signatures of max, for `direction` 1, and of min, for -1. */
export function extremeSignatures(direction: 1 | -1, compare: Operation, registry: Registry): Signatures {
  const name = direction > 0 ? 'max' : 'min'
  const order = exactComparator(compare)
  const own = ownRelation(direction, registry)
  const isStandard = !own
  const beats: Operation = own ?? ((x, y) => order(x, y) * direction > 0)
  const better: Operation = (best, entry) => (isNotANumber(entry) || beats(entry, best) ? entry : best)
  return statisticSignatures(
    name,
    (values) => {
      const range = isStandard && realRangeOf(values)
      if (range) return direction > 0 ? range.max() : range.min()
      const numbers = isStandard && (storedNumbersOf(values) ?? numbersOf(condensed(values)))
      if (numbers) return extremeOfNumbers(numbers, direction)
      const entries = operandsOf(isStandard ? condensed(values) : values, registry)
      if (entries.length === 0) throw new Error(`Cannot calculate ${name} of an empty array`)
      return fold(
        name,
        entries.length === 1 && isSuspect(entries[0]) ? [entries[0], entries[0]] : entries,
        better,
      )
    },
    registry,
    isStandard ? (lane) => extremeOfNumbers(lane, direction) : undefined,
  )
}
