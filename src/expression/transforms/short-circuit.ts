import type { MapLike, Operation } from '../../core/types.js'
import type { MathNode } from '../nodes/node.js'

/** Computes an operator from its left value, and asks for the right one only if it needs it. */
export type ShortCircuit = (left: unknown, right: () => unknown) => unknown

export function isShortCircuit(
  fn: Operation & { shortCircuit?: ShortCircuit },
): fn is Operation & { shortCircuit: ShortCircuit } {
  return fn.shortCircuit !== undefined
}

/** A `rawArgs` function, as in mathjs. The interpreter calls `shortCircuit` itself, and so builds no nodes. */
export function lazyOperator(name: string, shortCircuit: ShortCircuit): Operation {
  const raw = (args: MathNode[], _math: unknown, scope: MapLike): unknown => {
    if (args.length !== 2)
      throw new TypeError(
        `Too ${args.length < 2 ? 'few' : 'many'} arguments in function ${name} (expected: 2, actual: ${args.length})`,
      )
    return shortCircuit(args[0].evaluate(scope), () => args[1].evaluate(scope))
  }
  return Object.assign(raw as Operation, { rawArgs: true, shortCircuit })
}

export const takesRawArgs = (fn: Operation & { rawArgs?: unknown }): boolean => fn.rawArgs === true

/** A `rawArgs` function whose last argument is a callback may say what it does with the values and that function. */
export interface OnValues {
  onValues?(values: unknown[]): unknown
}
