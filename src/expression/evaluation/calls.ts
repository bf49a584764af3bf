import { fromHost, fromLibrary, isGuest } from '../../core/guard/crossing.js'
import { PartitionedMap } from '../../core/guard/maps.js'
import { isFunction } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { currentRun } from '../../kernels/run.js'
import { formatValue } from '../../scalars/format.js'
import { withHint } from '../hints.js'
import type { MathNode } from '../nodes/node.js'
import type { CallTerm, Term } from '../syntax/term.js'
import { takesRawArgs } from '../transforms/short-circuit.js'
import type { Frame, Step } from './frame.js'
import type { Interpreter } from './interpreter.js'
import { isAbsent, type Meaning } from './meaning.js'
import { withinLimits } from './size-limits.js'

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

/** The parts of a call by name. They are apart from its step, which stays on the stack during recursion. */
export class NamedCall {
  readonly args: readonly Step[]
  private readonly interpreter: Interpreter
  private readonly term: CallTerm
  private readonly meaning: Meaning
  private raw: RawCall | undefined = undefined

  constructor(interpreter: Interpreter, term: CallTerm, name: string) {
    this.interpreter = interpreter
    this.term = term
    this.meaning = interpreter.names.meaning(name)
    this.args = interpreter.steps(term.args)
  }

  /** Undefined where `?.` meets nothing. */
  callee(frame: Frame): Operation | undefined {
    const { interpreter, term, meaning } = this
    let fn = frame.find(meaning)
    if (isAbsent(fn)) fn = meaning.current().member
    if (isFunction(fn)) return fn
    if (term.optional && (isAbsent(fn) || fn == null)) return undefined
    if (isAbsent(fn)) fn = interpreter.onUndefined(meaning.name, true, frame)
    if (isFunction(fn)) return fn
    throw notCallable(interpreter, term.callee, fn, frame)
  }

  onNodes(fn: Operation, frame: Frame): unknown {
    this.raw ??= this.interpreter.rawCall(this.term, this.args)
    return withinLimits(this.raw(fn, frame))
  }

  onValues(fn: Operation, values: unknown[]): unknown {
    const { length } = values
    if (length === 0 || length > 2) return withinLimits(resultOf(fn, fn(...values)))
    const first = values[0]
    const last = values[length - 1]
    const kernel = fn === this.meaning.operation ? this.meaning.kernel(length) : undefined
    if (kernel && typeof first === 'number' && typeof last === 'number') {
      const value = kernel(first, length === 1 ? 0 : last)
      if (value === value) return value
    }
    try {
      return withinLimits(resultOf(fn, length === 1 ? fn(first) : fn(first, last)))
    } catch (error) {
      throw withHint(error, this.interpreter.units?.missingUnitHint(fn.name, first, values[1]))
    }
  }
}
