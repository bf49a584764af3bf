/** Calls and accessors, which form chains such as `order.lines[1]?.total()`. */

import { getMethod, getProperty, isNativeName } from '../../core/guard/access.js'
import { fromHost } from '../../core/guard/crossing.js'
import { isFunction } from '../../core/is.js'
import { spend } from '../../kernels/budget.js'
import { currentRun } from '../../kernels/run.js'
import { missingUnitHint, withHint } from '../hints.js'
import { locate } from '../span.js'
import { SYMBOLIC } from '../syntax/binders.js'
import { type AccessTerm, type CallTerm, propertyOf, type Term } from '../syntax/term.js'
import { takesRawArgs } from '../transforms/short-circuit.js'
import { invoke, notCallable, resultOf } from './calls.js'
import { bodyOf } from './definitions.js'
import { type Step, TERM_WORK } from './frame.js'
import { dimensionsOf, readIndex } from './indexing.js'
import type { Interpreter } from './interpreter.js'
import { ABSENT } from './names.js'
import { withinLimits } from './size-limits.js'
import { inScope } from './symbols.js'

const CALL_WORK = 50

/** What a chain yields once a `?.` in it has met null or undefined. */
const SKIPPED: unique symbol = Symbol('skipped')

const showingScope =
  (step: Step): Step =>
  (frame) => {
    const run = currentRun()
    const outer = run.scope
    run.scope = frame.scope
    try {
      return step(frame)
    } finally {
      run.scope = outer
    }
  }

/** The step for the object of an accessor or a call, which lets SKIPPED through. */
function linkStep(interpreter: Interpreter, term: Term): Step {
  if (term.kind === 'access') return accessStep(interpreter, term)
  if (term.kind !== 'call') return interpreter.bareStep(term)
  const { callee } = term
  if (callee.kind === 'symbol') {
    const step = namedCallStep(interpreter, term, callee.name)
    return SYMBOLIC.test(callee.name) ? showingScope(step) : step
  }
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

export function chainStep(interpreter: Interpreter, term: CallTerm | AccessTerm): Step {
  const link = linkStep(interpreter, term)
  if (term.kind === 'call' && term.callee.kind === 'symbol' && !term.optional) return link
  return (frame) => {
    const value = link(frame)
    return value === SKIPPED ? undefined : value
  }
}

function accessStep(interpreter: Interpreter, term: AccessTerm): Step {
  const owner = ownerStep(interpreter, term.object)
  const name = propertyOf(term.index)
  return (frame) => {
    try {
      spend(TERM_WORK)
      const object = owner(frame)
      if (object === SKIPPED || (term.optional && object == null)) return SKIPPED
      return fromHost(
        name === undefined
          ? readIndex(interpreter, object, dimensionsOf(interpreter, term.index, object, frame))
          : getProperty(object, name),
      )
    } catch (error) {
      throw locate(error, term)
    }
  }
}

function namedCallStep(interpreter: Interpreter, term: CallTerm, name: string): Step {
  const isNative = isNativeName(name)
  const member = interpreter.names.watch(name, (found) => found)
  const args = term.args.map((arg) => interpreter.step(arg))
  return (frame) => {
    try {
      spend(CALL_WORK)
      let fn = inScope(frame, name, isNative)
      if (fn === ABSENT) fn = member()
      if (term.optional && (fn === ABSENT || fn == null)) return SKIPPED
      if (fn === ABSENT) fn = interpreter.onUndefined(name, true, frame)
      if (!isFunction(fn)) throw notCallable(interpreter, term.callee, fn, frame)
      // Going straight to the body of a defined function halves the stack that recursion takes.
      const body = bodyOf(fn, args.length)
      if (body) return withinLimits(body(args.map((arg) => arg(frame))))
      if (args.length === 0 || args.length > 2 || takesRawArgs(fn))
        return withinLimits(invoke(interpreter, fn, term, frame))
      const first = args[0](frame)
      const second = args.length === 1 ? undefined : args[1](frame)
      try {
        return withinLimits(resultOf(fn, args.length === 1 ? fn(first) : fn(first, second)))
      } catch (error) {
        throw withHint(error, missingUnitHint(fn.name, first, second))
      }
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
