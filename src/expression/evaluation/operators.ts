import type { Kernel } from '../../core/dispatch/dispatcher.js'
import { isFunction } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { addNumbers, divideNumbers, multiplyNumbers, subtractNumbers } from '../../kernels/real/arithmetic.js'
import { withHint } from '../hints.js'
import { locate } from '../span.js'
import { leftSpine, type OperatorTerm, shareIn, type Term, trailingArguments } from '../syntax/term.js'
import { isShortCircuit, takesRawArgs } from '../transforms/short-circuit.js'
import { callRaw, invoke } from './calls.js'
import { type Frame, type Step, TERM_WORK } from './frame.js'
import type { Interpreter } from './interpreter.js'
import { withinLimits } from './size-limits.js'

/** More operators than this down the left side, as in a long sum, are applied in a loop, to spare the stack. */
const LONG_CHAIN = 24

function headsLongChain(root: OperatorTerm): boolean {
  let term: Term | undefined = root
  for (let i = 0; i < LONG_CHAIN && term; i++) term = term.kind === 'operator' ? term.args[0] : undefined
  return term !== undefined
}

const wantsNodes = (fn: Operation): boolean => takesRawArgs(fn) && !isShortCircuit(fn)

function applyBinary(interpreter: Interpreter, fn: Operation, first: unknown, second: unknown): unknown {
  try {
    return withinLimits(fn(first, second))
  } catch (error) {
    const { units, registry } = interpreter
    throw withHint(
      error,
      units?.unitHint(first, second, registry) ?? units?.missingUnitHint(fn.name, first, second),
    )
  }
}

/** Applies an operator whose first operand is known. */
function complete(interpreter: Interpreter, term: OperatorTerm, first: unknown, frame: Frame): unknown {
  const { args } = term
  const fn = interpreter.operation(term.fn)
  spend(TERM_WORK)
  const trailing = isFunction(first) && trailingArguments(term)
  if (trailing) return withinLimits(invoke(interpreter, first, { args: trailing }, frame))
  const share = shareIn(term)
  if (share && !wantsNodes(interpreter.operation(share.fn)))
    return applyBinary(interpreter, fn, first, complete(interpreter, share, first, frame))
  if (isShortCircuit(fn))
    return withinLimits(fn.shortCircuit(first, () => interpreter.evaluate(args[1], frame)))
  if (interpreter.units?.hasTwofoldName(term))
    return applyBinary(
      interpreter,
      fn,
      ...interpreter.units.withUnits(interpreter, term, first, interpreter.evaluate(args[1], frame)),
    )
  if (args.length === 2) return applyBinary(interpreter, fn, first, interpreter.evaluate(args[1], frame))
  return withinLimits(args.length === 1 ? fn(first) : fn(first, ...interpreter.each(args.slice(1), frame)))
}

/** Any operator. `spine` has it and those down its left side that are to be applied in the same loop. */
function applyAny(interpreter: Interpreter, spine: OperatorTerm[], frame: Frame): unknown {
  let depth = 0
  while (
    depth < spine.length &&
    !wantsNodes(interpreter.operation(spine[depth].fn)) &&
    spine[depth].args.length > 0
  )
    depth++
  if (depth === 0) {
    const fn = interpreter.operation(spine[0].fn)
    return wantsNodes(fn) ? callRaw(interpreter, fn, spine[0].args.map(interpreter.toNode), frame) : fn()
  }
  let value = interpreter.evaluate(spine[depth - 1].args[0], frame)
  while (depth-- > 0) {
    try {
      value = complete(interpreter, spine[depth], value, frame)
    } catch (error) {
      throw locate(error, spine[depth])
    }
  }
  return value
}

/** What a kernel makes of two numbers, unless that is NaN. A call would cost more than the four operations do. */
function onNumbers(kernel: Kernel | undefined, x: unknown, y: unknown): number | boolean | undefined {
  if (!kernel || typeof x !== 'number' || typeof y !== 'number') return undefined
  let value: number
  if (kernel === addNumbers) value = x + y
  else if (kernel === subtractNumbers) value = x - y
  else if (kernel === multiplyNumbers) value = x * y
  else if (kernel === divideNumbers) value = x / y
  else {
    const result = kernel(x, y)
    if (typeof result !== 'number') return result
    value = result
  }
  return value === value ? value : undefined
}

function unaryStep(interpreter: Interpreter, term: OperatorTerm): Step {
  const meaning = interpreter.names.meaning(term.fn)
  const operand = interpreter.step(term.args[0])
  const isNegation = meaning.name === 'not'
  return (frame) => {
    try {
      const { operation, unary } = meaning.current()
      if (!operation) return applyAny(interpreter, [term], frame)
      const x = operand(frame)
      spend(TERM_WORK)
      return withinLimits(operation(isNegation && unary && typeof x === 'boolean' ? +x : x))
    } catch (error) {
      throw locate(error, term)
    }
  }
}

/** The name of an operand that may be a parameter. */
const nameIn = ({ isBare, names }: Interpreter, operand: Term): string | undefined =>
  isBare && operand.kind === 'symbol' && operand.name !== 'end' ? names.meaning(operand.name).name : undefined

function binaryStep(interpreter: Interpreter, term: OperatorTerm): Step {
  const meaning = interpreter.names.meaning(term.fn)
  const mayBeCall = term.style === 'implicit' && !!trailingArguments(term)
  const { args } = term
  const left = interpreter.step(args[0])
  const right = interpreter.step(args[1])
  // In `n - 1`, the calls for the operands would take most of the time.
  const leftName = nameIn(interpreter, args[0])
  const rightName = nameIn(interpreter, args[1])
  const literal = interpreter.isBare && args[1].kind === 'constant' ? args[1].value : undefined
  const otherwise: Step = (frame) => {
    const { member } = meaning
    if (!isFunction(member) || !isShortCircuit(member) || mayBeCall)
      return applyAny(interpreter, [term], frame)
    spend(TERM_WORK)
    return withinLimits(member.shortCircuit(left(frame), () => right(frame)))
  }
  return (frame) => {
    try {
      const operation = meaning.current().operation
      if (!operation) return otherwise(frame)
      const kernel = meaning.binary
      let x = leftName === undefined ? leftName : frame.argument(leftName)
      if (typeof x !== 'number') x = left(frame)
      if (mayBeCall && isFunction(x)) return complete(interpreter, term, x, frame)
      let y = rightName === undefined ? literal : frame.argument(rightName)
      if (typeof y !== 'number') y = right(frame)
      spend(TERM_WORK)
      return onNumbers(kernel, x, y) ?? applyBinary(interpreter, operation, x, y)
    } catch (error) {
      throw locate(error, term)
    }
  }
}

function generalStep(interpreter: Interpreter, spine: OperatorTerm[]): Step {
  return (frame) => {
    try {
      return applyAny(interpreter, spine, frame)
    } catch (error) {
      throw locate(error, spine[0])
    }
  }
}

export function operatorStep(interpreter: Interpreter, term: OperatorTerm): Step {
  const { length } = term.args
  if (headsLongChain(term)) return generalStep(interpreter, leftSpine(term))
  if (length === 1) return unaryStep(interpreter, term)
  const isPlain = length === 2 && !interpreter.units?.hasTwofoldName(term) && !shareIn(term)
  return isPlain ? binaryStep(interpreter, term) : generalStep(interpreter, [term])
}
