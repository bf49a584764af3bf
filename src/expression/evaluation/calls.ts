import { getMethod } from '../../core/access.js'
import { isFunction } from '../../core/is.js'
import { PartitionedMap } from '../../core/maps.js'
import type { Operation } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { formatValue } from '../../scalars/format.js'
import type { MathNode } from '../nodes/node.js'
import { type CallTerm, propertyOf, type Term } from '../syntax/term.js'
import { takesRawArgs } from '../transforms/short-circuit.js'
import { bodyOf } from './definitions.js'
import type { Frame } from './frame.js'
import { evaluateLink, SKIPPED } from './indexing.js'
import type { Interpreter } from './interpreter.js'
import { ABSENT } from './names.js'

const CALL_WORK = 50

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

function invoke(
  interpreter: Interpreter,
  fn: Operation,
  { args, nodes }: CallTerm,
  frame: Frame,
  receiver?: unknown,
): unknown {
  if (takesRawArgs(fn))
    return callRaw(interpreter, fn, nodes ?? args.map(interpreter.toNode), frame, receiver)
  if (args.length === 1 && receiver === undefined) return fn(interpreter.evaluate(args[0], frame))
  return fn.apply(
    receiver,
    args.map((arg) => interpreter.evaluate(arg, frame)),
  )
}

function lookUp(interpreter: Interpreter, name: string, frame: Frame): unknown {
  if (frame.scope.has(name)) return frame.scope.get(name)
  const member = interpreter.names.member(name)
  return member === ABSENT
    ? interpreter.onUndefined('FunctionNode', 'onUndefinedFunction', name, frame)
    : member
}

function notCallable(interpreter: Interpreter, callee: Term, value: unknown, frame: Frame): TypeError {
  const shown = formatValue(value, { truncate: 78 })
  if (callee.kind !== 'symbol') {
    return new TypeError(
      `Expression '${interpreter.toNode(callee)}' did not evaluate to a function; value is:\n  ${shown}`,
    )
  }
  if (frame.parameters.has(callee.name))
    return new TypeError(`Argument '${callee.name}' was not a function; received: ${shown}`)
  return new TypeError(`'${callee.name}' is not a function; its value is:\n  ${shown}`)
}

export function evaluateCall(interpreter: Interpreter, term: CallTerm, frame: Frame): unknown {
  spend(CALL_WORK)
  if (term.callee.kind !== 'symbol' || term.optional) return indirectCall(interpreter, term, frame)
  const fn = lookUp(interpreter, term.callee.name, frame)
  if (!isFunction(fn)) throw notCallable(interpreter, term.callee, fn, frame)
  // Going straight to the body of a defined function halves the stack that recursion takes.
  const body = bodyOf(fn, term.args.length)
  return body
    ? body(term.args.map((arg) => interpreter.evaluate(arg, frame)))
    : invoke(interpreter, fn, term, frame)
}

function indirectCall(interpreter: Interpreter, term: CallTerm, frame: Frame): unknown {
  const { callee, optional } = term
  const method = callee.kind === 'access' ? propertyOf(callee.index) : undefined
  if (callee.kind === 'access' && method !== undefined) {
    const object = evaluateLink(interpreter, callee.object, frame)
    if (object === SKIPPED || (callee.optional && object == null)) return SKIPPED
    if (optional && object != null && Object(object)[method] == null) return SKIPPED
    return invoke(interpreter, getMethod(object, method), term, frame, object)
  }
  if (
    optional &&
    callee.kind === 'symbol' &&
    !frame.scope.has(callee.name) &&
    interpreter.names.member(callee.name) === ABSENT
  )
    return SKIPPED
  const fn =
    callee.kind === 'symbol'
      ? lookUp(interpreter, callee.name, frame)
      : evaluateLink(interpreter, callee, frame)
  if (isFunction(fn)) return invoke(interpreter, fn, term, frame)
  if (fn === SKIPPED || (optional && fn == null)) return SKIPPED
  throw notCallable(interpreter, callee, fn, frame)
}
