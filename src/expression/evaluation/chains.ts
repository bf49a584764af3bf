/** Calls and accessors, which form chains such as `order.lines[1]?.total()`. */

import { getMethod, getProperty } from '../../core/guard/access.js'
import { fromHost } from '../../core/guard/crossing.js'
import { isFunction, isObject } from '../../core/is.js'
import { spend } from '../../kernels/budget.js'
import { locate } from '../span.js'
import { type AccessTerm, type CallTerm, propertyOf, type Term } from '../syntax/term.js'
import { takesRawArgs } from '../transforms/short-circuit.js'
import { invoke, NamedCall, notCallable } from './calls.js'
import { bodyOf } from './definitions.js'
import { type Step, TERM_WORK, valuesOf } from './frame.js'
import { positionsOf, readIndex } from './indexing.js'
import type { Interpreter } from './interpreter.js'
import type { Meaning } from './meaning.js'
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

function namedCallStep(interpreter: Interpreter, term: CallTerm, name: string): Step {
  const call = new NamedCall(interpreter, term, name)
  const { args } = call
  return (frame) => {
    try {
      spend(CALL_WORK)
      const fn = call.callee(frame)
      if (!fn) return SKIPPED
      // Going straight to the body of a defined function halves the stack that recursion takes.
      const body = bodyOf(fn, args.length)
      if (body) return withinLimits(body(valuesOf(args, frame)))
      return takesRawArgs(fn) ? call.onNodes(fn, frame) : call.onValues(fn, valuesOf(args, frame))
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
