/** Calls and accessors, which form chains such as `order.lines[1]?.total()`. */

import type { Kernel } from '../../core/dispatch/dispatcher.js'
import { getMethod, getProperty } from '../../core/guard/access.js'
import { fromHost } from '../../core/guard/crossing.js'
import { isFunction, isObject } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { withHint } from '../hints.js'
import { locate } from '../span.js'
import { type AccessTerm, type CallTerm, propertyOf, type Term } from '../syntax/term.js'
import { takesRawArgs } from '../transforms/short-circuit.js'
import { invoke, notCallable, type RawCall, resultOf } from './calls.js'
import { bodyOf } from './definitions.js'
import { type Frame, type Step, TERM_WORK, valuesOf } from './frame.js'
import { positionsOf, readIndex } from './indexing.js'
import type { Interpreter } from './interpreter.js'
import { ABSENT, isAbsent, type Meaning } from './meaning.js'
import { withinLimits } from './size-limits.js'

const CALL_WORK = 50

/** What a chain yields once a `?.` in it has met null or undefined. */
const SKIPPED: unique symbol = Symbol('skipped')

/** The step for the object of an accessor or a call, which lets SKIPPED through. */
function linkStep(interpreter: Interpreter, term: Term): Step {
  if (term.kind === 'access') return accessStep(interpreter, term)
  if (term.kind !== 'call') return interpreter.bareStep(term)
  const { callee } = term
  if (callee.kind === 'symbol')
    return interpreter.aroundCall(namedCallStep(interpreter, term, callee.name), callee.name)
  const method = callee.kind === 'access' ? propertyOf(callee.index) : undefined
  const call =
    callee.kind === 'access' && method !== undefined
      ? methodCall(interpreter, term, callee, method)
      : indirectCall(interpreter, term)
  return (frame) => {
    try {
      spend(CALL_WORK)
      return withinLimits(call(frame))
    } catch (error) {
      throw locate(error, term)
    }
  }
}

const ownerStep = (interpreter: Interpreter, term: Term): Step =>
  interpreter.around(linkStep(interpreter, term), term, true)

/** Whether the chain that ends in `term` has a `?.`. */
function maySkip(term: Term): boolean {
  let link = term
  while ((link.kind === 'access' || link.kind === 'call') && !link.optional)
    link = link.kind === 'access' ? link.object : link.callee
  return link.kind === 'access' || link.kind === 'call'
}

export function chainStep(interpreter: Interpreter, term: CallTerm | AccessTerm): Step {
  const link = linkStep(interpreter, term)
  if (!maySkip(term)) return link
  return (frame) => {
    const value = link(frame)
    return value === SKIPPED ? undefined : value
  }
}

function accessStep(interpreter: Interpreter, term: AccessTerm): Step {
  const owner = ownerStep(interpreter, term.object)
  const property = propertyOf(term.index)
  if (property !== undefined) return propertyStep(term, owner, interpreter.names.meaning(property))
  const positions = positionsOf(interpreter, term.index)
  return (frame) => {
    try {
      spend(TERM_WORK)
      const object = owner(frame)
      if (object === SKIPPED || (term.optional && object == null)) return SKIPPED
      return fromHost(readIndex(interpreter, object, positions(object, frame)))
    } catch (error) {
      throw locate(error, term)
    }
  }
}

function propertyStep(term: AccessTerm, owner: Step, { name, isNative }: Meaning): Step {
  return (frame) => {
    try {
      spend(TERM_WORK)
      const object = owner(frame)
      if (!isNative && isObject(object)) return fromHost(object[name])
      if (object === SKIPPED || (term.optional && object == null)) return SKIPPED
      return fromHost(getProperty(object, name))
    } catch (error) {
      throw locate(error, term)
    }
  }
}

/** What is called where a name stands for no function. */
function otherCallee(
  interpreter: Interpreter,
  term: CallTerm,
  name: string,
  found: unknown,
  frame: Frame,
): Operation {
  const fn = found === ABSENT ? interpreter.onUndefined(name, true, frame) : found
  if (!isFunction(fn)) throw notCallable(interpreter, term.callee, fn, frame)
  return fn
}

function applyTo(
  interpreter: Interpreter,
  fn: Operation,
  kernel: Kernel | undefined,
  args: readonly Step[],
  frame: Frame,
): unknown {
  if (args.length === 0 || args.length > 2) return resultOf(fn, fn(...valuesOf(args, frame)))
  const first = args[0](frame)
  const second = args.length === 1 ? undefined : args[1](frame)
  if (kernel && typeof first === 'number' && (args.length === 1 || typeof second === 'number')) {
    const value = kernel(first, typeof second === 'number' ? second : 0)
    if (value === value) return value
  }
  try {
    return resultOf(fn, args.length === 1 ? fn(first) : fn(first, second))
  } catch (error) {
    throw withHint(error, interpreter.units?.missingUnitHint(fn.name, first, second))
  }
}

function namedCallStep(interpreter: Interpreter, term: CallTerm, name: string): Step {
  const meaning = interpreter.names.meaning(name)
  const args = interpreter.steps(term.args)
  let rawCall: RawCall | undefined
  return (frame) => {
    try {
      spend(CALL_WORK)
      const own = frame.find(meaning)
      const isMember = isAbsent(own)
      const found = isMember ? meaning.current().member : own
      if (term.optional && (found === ABSENT || found == null)) return SKIPPED
      const fn = isFunction(found) ? found : otherCallee(interpreter, term, name, found, frame)
      // Going straight to the body of a defined function halves the stack that recursion takes.
      const body = !isMember && bodyOf(fn, args.length)
      if (body) return withinLimits(body(valuesOf(args, frame)))
      if (takesRawArgs(fn)) {
        rawCall ??= interpreter.rawCall(term, args)
        return withinLimits(rawCall(fn, frame))
      }
      const kernel = isMember && fn === found ? meaning.kernel(args.length) : undefined
      return withinLimits(applyTo(interpreter, fn, kernel, args, frame))
    } catch (error) {
      throw locate(error, term)
    }
  }
}

function methodCall(interpreter: Interpreter, term: CallTerm, callee: AccessTerm, method: string): Step {
  const owner = ownerStep(interpreter, callee.object)
  return (frame) => {
    const object = owner(frame)
    if (object === SKIPPED || (callee.optional && object == null)) return SKIPPED
    if (term.optional && object != null && Object(object)[method] == null) return SKIPPED
    return invoke(interpreter, getMethod(object, method), term, frame, object)
  }
}

function indirectCall(interpreter: Interpreter, term: CallTerm): Step {
  const callee = ownerStep(interpreter, term.callee)
  return (frame) => {
    const fn = callee(frame)
    if (isFunction(fn)) return invoke(interpreter, fn, term, frame)
    if (fn === SKIPPED || (term.optional && fn == null)) return SKIPPED
    throw notCallable(interpreter, term.callee, fn, frame)
  }
}
