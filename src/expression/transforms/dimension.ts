import { isTypedArray } from '../../core/dispatch/typed-array.js'
import { isCollection } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { isReal } from '../../scalars/exact-conversion.js'
import { oneBased } from '../evaluation/indexing.js'

/** `isDimension` tells whether the real number at a position of the call is the dimension. */
export function withOneBasedDimension(
  fn: Operation,
  isDimension: (position: number) => boolean = (position) => position === 1,
): Operation {
  return (...args) => {
    const shift = (arg: unknown, position: number): unknown =>
      isReal(arg) && isDimension(position) ? Number(arg) - 1 : arg
    try {
      return fn(...(isCollection(args[0]) || isTypedArray(args[0]) ? args.map(shift) : args))
    } catch (error) {
      throw oneBased(error)
    }
  }
}
