import { isFunction } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { missingUnitHint, unitHint, withHint } from '../hints.js'
import { locate } from '../span.js'
import { leftSpine, type OperatorTerm, shareIn, type Term, trailingArguments } from '../syntax/term.js'
import { isShortCircuit, takesRawArgs } from '../transforms/short-circuit.js'
import { callRaw, invoke } from './calls.js'
import { type Frame, type Step, TERM_WORK } from './frame.js'
import type { Interpreter } from './interpreter.js'
import { withinLimits } from './size-limits.js'
import { hasTwofoldName, withUnits } from './unit-names.js'

/** More operators than this down the left side, as in a long sum, are applied in a loop, to spare the stack. */
const LONG_CHAIN = 24

function headsLongChain(root: OperatorTerm): boolean {
  let term: Term | undefined = root
  for (let i = 0; i < LONG_CHAIN && term; i++) term = term.kind === 'operator' ? term.args[0] : undefined
  return term !== undefined
}

const ifPlain = (fn: unknown): Operation | undefined => (isFunction(fn) && !takesRawArgs(fn) ? fn : undefined)

const wantsNodes = (fn: Operation): boolean => takesRawArgs(fn) && !isShortCircuit(fn)

function applyBinary(interpreter: Interpreter, fn: Operation, first: unknown, second: unknown): unknown {
  spend(TERM_WORK)
  try {
    return withinLimits(fn(first, second))
  } catch (error) {
    throw withHint(
      error,
      unitHint(first, second, interpreter.registry) ?? missingUnitHint(fn.name, first, second),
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
  if (hasTwofoldName(term))
    return applyBinary(
      interpreter,
      fn,
      ...withUnits(interpreter, term, first, interpreter.evaluate(args[1], frame)),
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

export function operatorStep(interpreter: Interpreter, term: OperatorTerm): Step {
  const isLong = headsLongChain(term)
  const spine = isLong ? leftSpine(term) : [term]
  const operation = interpreter.names.watch(term.fn, ifPlain)
  const isBinary = !isLong && term.args.length === 2 && !hasTwofoldName(term)
  const share = isBinary ? shareIn(term) : undefined
  const mayBeCall = !!trailingArguments(term)
  const left = isBinary && interpreter.step(term.args[0])
  const right = isBinary && !share && interpreter.step(term.args[1])
  return (frame) => {
    try {
      const fn = operation()
      if (!fn || !left || (share && wantsNodes(interpreter.operation(share.fn))))
        return applyAny(interpreter, spine, frame)
      const first = left(frame)
      if (mayBeCall && isFunction(first)) return complete(interpreter, term, first, frame)
      const second = right ? right(frame) : share && complete(interpreter, share, first, frame)
      return applyBinary(interpreter, fn, first, second)
    } catch (error) {
      throw locate(error, term)
    }
  }
}
