/** The callback of `map` and its kin, straight from terms. transforms/callbacks.ts has the same rules for nodes. */
import { isFunction, isRegExp } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import type { CallTerm, Term } from '../syntax/term.js'
import { allTerms } from '../syntax/walk.js'
import type { OnValues } from '../transforms/short-circuit.js'
import { type RawCall, resultOf } from './calls.js'
import { argumentList, Frame, type Step, valuesOf } from './frame.js'
import type { Interpreter } from './interpreter.js'

/** The names in a term, but for `end` and those that are called. Undefined where a node of a program's own may hide some. */
function namesIn(root: Term): string[] | undefined {
  const terms = allTerms(root)
  if (terms.some(({ kind }) => kind === 'custom')) return undefined
  const callees = new Set(terms.map((term) => term.kind === 'call' && term.callee))
  return terms.flatMap((term) =>
    term.kind === 'symbol' && term.name !== 'end' && !callees.has(term) ? [term.name] : [],
  )
}

/** Gives the function that `term` stands for as the last argument, where `step` gives its value. */
function callbackStep(interpreter: Interpreter, term: Term, step: Step): Step | undefined {
  if (term.kind === 'symbol' || term.kind === 'definition' || term.kind === 'arrow') return step
  const { names } = interpreter
  const mentioned = interpreter.isBare ? namesIn(term)?.map((name) => names.meaning(name)) : undefined
  if (!mentioned) return undefined
  const body = interpreter.registry.config.implicitProducts ? interpreter.formula(term) : step
  return (frame) => {
    const { scope, indexed, parameters: around } = frame
    const unset = mentioned.filter(({ name }) => !scope.has(name))
    const free =
      unset.find(({ name, isNative }) => !isNative && !names.isMember(name)) ??
      unset.find(({ name }) => names.isSoft(name))
    if (free) {
      const parameters = { names: [free.name], own: new Set([free.name]), all: around.all }
      return (value: unknown) => body(new Frame(scope, parameters, indexed, argumentList(value)))
    }
    const value = body(frame)
    if (isFunction(value) || isRegExp(value)) return value
    throw new Error(`No undefined variable found in inline expression "${interpreter.show(term)}"`)
  }
}

/** A call that hands values and a callback to a function which can take those, and else goes `onNodes`. */
export function withoutNodes(
  interpreter: Interpreter,
  term: CallTerm,
  args: readonly Step[],
  onNodes: RawCall,
): RawCall {
  const last = args.length - 1
  const callback = last > 0 && callbackStep(interpreter, term.args[last], args[last])
  if (!callback) return onNodes
  const steps = [...args.slice(0, last), callback]
  return (fn: Operation & OnValues, frame) =>
    fn.onValues ? resultOf(fn, fn.onValues(valuesOf(steps, frame))) : onNodes(fn, frame)
}
