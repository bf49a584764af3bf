import { fromHost, fromLibrary, isGuest } from '../../core/guard/crossing.js'
import { PartitionedMap } from '../../core/guard/maps.js'
import type { Operation } from '../../core/types.js'
import { currentRun } from '../../kernels/run.js'
import { formatValue } from '../../scalars/format.js'
import type { MathNode } from '../nodes/node.js'
import type { CallTerm, Term } from '../syntax/term.js'
import { takesRawArgs } from '../transforms/short-circuit.js'
import type { Frame } from './frame.js'
import type { Interpreter } from './interpreter.js'

/** One call in a text, for a function with `rawArgs`. */
export type RawCall = (fn: Operation, frame: Frame) => unknown

/** Calls a function that wants its arguments as nodes, with the namespace and the scope. */
export function callRaw(
  interpreter: Interpreter,
  fn: Operation,
  nodes: MathNode[],
  frame: Frame,
  receiver?: unknown,
): unknown {
  const scope =
    frame.scope instanceof PartitionedMap
      ? frame.scope
      : new PartitionedMap(frame.scope, new Map(), new Set())
  return fn.call(receiver, nodes, interpreter.namespace, scope)
}

/** What text gets of a value that `fn` has returned. */
export function resultOf(fn: Operation, value: unknown): unknown {
  if (typeof value === 'number' || !currentRun().confinement) return value
  return isGuest(fn) ? fromHost(value) : fromLibrary(value)
}

export function invoke(
  interpreter: Interpreter,
  fn: Operation,
  { args, nodes }: Pick<CallTerm, 'args' | 'nodes'>,
  frame: Frame,
  receiver?: unknown,
): unknown {
  return resultOf(
    fn,
    takesRawArgs(fn)
      ? callRaw(interpreter, fn, nodes ?? args.map(interpreter.toNode), frame, receiver)
      : fn.apply(receiver, interpreter.each(args, frame)),
  )
}

export function notCallable(interpreter: Interpreter, callee: Term, value: unknown, frame: Frame): TypeError {
  const shown = formatValue(value, { truncate: 78 })
  if (callee.kind !== 'symbol') {
    return new TypeError(
      `Expression '${interpreter.show(callee)}' did not evaluate to a function; value is:\n  ${shown}`,
    )
  }
  if (frame.parameters.all.has(callee.name))
    return new TypeError(`Argument '${callee.name}' was not a function; received: ${shown}`)
  return new TypeError(`'${callee.name}' is not a function; its value is:\n  ${shown}`)
}
