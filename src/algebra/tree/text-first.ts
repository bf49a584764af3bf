import { isString } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { asLimitError } from '../../kernels/budget.js'

/**
 * `front`, except that a call with just `count` texts goes to `direct`. Dispatch would first make nodes of them, and
 * a signature for strings would let booleans in too.
 */
export function textFirst(
  front: Operation,
  count: 1 | 2,
  direct: (first: string, second: string) => unknown,
): Operation {
  function call(...args: Parameters<Operation>): unknown {
    try {
      return args.length === count && args.every(isString) ? direct(args[0], args[1]) : front(...args)
    } catch (error) {
      throw asLimitError(error)
    }
  }
  return Object.defineProperties(call, Object.getOwnPropertyDescriptors(front))
}
