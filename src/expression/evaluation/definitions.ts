import type { MapLike, Operation } from '../../core/types.js'
import { checkLimit, spend } from '../../kernels/budget.js'
import { mapPacked } from '../../kernels/lists.js'
import { confined, currentRun, type Waiting } from '../../kernels/run.js'
import type { Handover } from '../numeric/handover.js'
import { isValue, type NumericFormula } from '../numeric/tier.js'
import { leaving } from '../span.js'
import type { ArrowTerm, DefinitionTerm, Term } from '../syntax/term.js'
import { checkAssignable } from './assignment.js'
import { Frame, type Parameters, type Step } from './frame.js'
import type { Interpreter } from './interpreter.js'

/** The cost of a call on the numeric tier, which counts no work of its own. */
const CALL_WORK = 100

type Body = (args: unknown[]) => unknown

/** What the library knows of a function that an expression has defined. */
interface Definition {
  readonly term: DefinitionTerm | ArrowTerm
  /** The scope that the body sees. */
  readonly home: MapLike
  /** How many arguments it takes if they may be of any type, and else -1. */
  readonly arity: number
  readonly run: Body
  readonly plain: Interpreter
}

const DEFINITION: unique symbol = Symbol()

export const definitionOf = (fn: object & { [DEFINITION]?: Definition }): Definition | undefined =>
  fn[DEFINITION]

/** V8 keeps accessors among its old objects, so a getter for each function would hold on to its whole scope for long. */
const EXPR: PropertyDescriptor = {
  get(this: { [DEFINITION]: Definition }) {
    const { plain, term } = this[DEFINITION]
    return plain.show(term.body)
  },
  enumerable: true,
}

/** What a defined function does, if it takes that many arguments of any type. */
export function bodyOf(fn: Operation, arity: number): Body | undefined {
  const definition = definitionOf(fn)
  return definition?.arity === arity ? definition.run : undefined
}

/** An arrow as a callback, which takes as many of its arguments as it names. */
export function arrowCallback(fn: Operation): Operation | undefined {
  const definition = definitionOf(fn)
  if (definition?.term.kind !== 'arrow') return undefined
  const { arity, run } = definition
  return (...args) => (args.length < arity ? fn(...args) : run(args.slice(0, arity)))
}

/** Evaluates a body for some arguments. It sees the scope of `frame` as that is at the time of the call. */
function bodyIn(
  plain: Interpreter,
  body: Term,
  numeric: NumericFormula | undefined,
  parameters: Parameters,
  { scope, indexed }: Frame,
): Body {
  const { origin, confinement, waiting } = currentRun()
  const step = plain.formula(body)
  const frameFor = (args: unknown[], handover: Handover | undefined): Frame =>
    new Frame(handover ?? scope, parameters, indexed, args)
  // It stays on the stack during recursion, so it has few variables, and no `finally`.
  const compute: Body = (args) => {
    spend(CALL_WORK)
    const caller = currentRun()
    if (waiting && !waiting.isOver && !caller.waiting) return inBranch(waiting, compute, args)
    const attempt = caller.waiting ? undefined : numeric?.attempt(scope, args)
    if (isValue(attempt)) return attempt
    try {
      if (++caller.depth > caller.limits.maxDepth) checkLimit('maxDepth', caller.depth)
      const value = (caller.waiting ? waitingStep(caller.waiting, plain, body) : step)(
        frameFor(args, attempt),
      )
      caller.depth--
      return value
    } catch (error) {
      caller.depth--
      throw caller.origin === origin ? error : leaving(error)
    }
  }
  // A function that a sandbox has defined stays in it, whoever calls it.
  return confinement ? (args) => confined(confinement, () => compute(args)) : compute
}

const waitingStep = (waiting: Waiting, plain: Interpreter, body: Term): Step =>
  waiting.interpreterFor(plain).formula(body)

const inBranch = (waiting: Waiting, compute: Body, args: unknown[]): unknown =>
  waiting.branch(() => compute(args))

/** Makes the function of a definition or an arrow. */
export function definitionStep(interpreter: Interpreter, term: DefinitionTerm | ArrowTerm): Step {
  // The function may outlast a call that waits.
  const { plain } = interpreter
  const { params, body } = term
  const name = term.kind === 'arrow' ? 'arrow' : term.name
  const types = term.kind === 'arrow' ? mapPacked(params, () => 'any') : term.types
  const names = mapPacked(params, (param) => plain.names.meaning(param).name)
  const own = new Set(names)
  const arity = types.every((type) => type === 'any') ? names.length : -1
  const numeric = arity < 0 ? undefined : plain.shortcut(body, names)
  const syntax = { value: `${name}(${params.join(', ')})`, enumerable: true }
  return (frame) => {
    if (term.kind === 'definition') checkAssignable()
    const around = frame.parameters.all
    const all = around.size === 0 ? own : new Set([...around, ...names])
    const run = bodyIn(plain, body, numeric, { names, own, all }, frame)
    const definition: Definition = { term, home: frame.scope, arity, run, plain }
    const fn = plain.makeCallable(name, types, run)
    Object.defineProperty(fn, 'syntax', syntax)
    Object.defineProperty(fn, 'expr', EXPR)
    Object.defineProperty(fn, DEFINITION, { value: definition })
    if (term.kind === 'definition') frame.scope.set(name, fn)
    return fn
  }
}
