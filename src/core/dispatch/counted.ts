import type { Operation } from '../types.js'

/** The least and the most arguments of a function that does without typed-function. */
const ARITY: unique symbol = Symbol()

export const arityOf = (
  fn: Operation & { [ARITY]?: [number, number] },
): [least: number, most: number] | undefined => fn[ARITY]

/** A function that checks the number of its arguments, in the words of typed-function. */
export function counted(name: string, least: number, most: number, fn: Operation): Operation {
  const front: Operation = (...args) => {
    if (args.length >= least && args.length <= most) return fn(...args)
    const [fault, expected] = args.length < least ? ['few', least] : ['many', most]
    throw new TypeError(
      `Too ${fault} arguments in function ${name} (expected: ${expected}, actual: ${args.length})`,
    )
  }
  return Object.defineProperties(front, { name: { value: name }, [ARITY]: { value: [least, most] } })
}
