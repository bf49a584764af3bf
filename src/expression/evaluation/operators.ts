import type { Kernel } from '../../core/dispatch/dispatcher.js'
import { isFunction } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { addNumbers, divideNumbers, multiplyNumbers, subtractNumbers } from '../../kernels/real/arithmetic.js'
import { withHint } from '../hints.js'
import { locate } from '../span.js'
import { leftSpine, type OperatorTerm, shareIn, type Term, trailingArguments } from '../syntax/term.js'
import { isShortCircuit, type ShortCircuit, takesRawArgs } from '../transforms/short-circuit.js'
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

/** The four operations of arithmetic are written out, since a call that V8 cannot inline costs more than they do. */
function onNumbers(kernel: Kernel, x: number, y: number): number | boolean {
  if (kernel === addNumbers) return x + y
  if (kernel === subtractNumbers) return x - y
  if (kernel === multiplyNumbers) return x * y
  return kernel === divideNumbers ? x / y : kernel(x, y)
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

function binaryStep(interpreter: Interpreter, term: OperatorTerm): Step {
  const meaning = interpreter.names.meaning(term.fn)
  const mayBeCall = term.style === 'implicit' && !!trailingArguments(term)
  const { args } = term
  const left = interpreter.step(args[0])
  const right = interpreter.step(args[1])
  // In `n - 1`, the calls for the operands would take most of the time.
  const { isBare } = interpreter
  const leftName =
    isBare && args[0].kind === 'symbol' && args[0].name !== 'end'
      ? interpreter.names.meaning(args[0].name).name
      : undefined
  const literal = isBare && args[1].kind === 'constant' ? args[1].value : undefined
  return (frame) => {
    try {
      const { operation, binary, member } = meaning.current()
      if (!operation)
        return isFunction(member) && isShortCircuit(member) && !mayBeCall
          ? applyLazily(member.shortCircuit, left, right, frame)
          : applyAny(interpreter, [term], frame)
      let x = leftName === undefined ? leftName : frame.argument(leftName)
      if (typeof x !== 'number') x = left(frame)
      if (mayBeCall && isFunction(x)) return complete(interpreter, term, x, frame)
      const y = literal ?? right(frame)
      spend(TERM_WORK)
      if (binary && typeof x === 'number' && typeof y === 'number') {
        const value = onNumbers(binary, x, y)
        if (value === value) return value
      }
      return applyBinary(interpreter, operation, x, y)
    } catch (error) {
      throw locate(error, term)
    }
  }
}

function applyLazily(shortCircuit: ShortCircuit, left: Step, right: Step, frame: Frame): unknown {
  spend(TERM_WORK)
  return withinLimits(shortCircuit(left(frame), () => right(frame)))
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
