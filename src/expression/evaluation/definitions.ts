import { ArgumentMap, PartitionedMap } from '../../core/guard/maps.js'
import type { MapLike, Operation } from '../../core/types.js'
import { checkLimit, spend } from '../../kernels/budget.js'
import { confined, currentRun } from '../../kernels/run.js'
import { isValue } from '../numeric/tier.js'
import { leaving } from '../span.js'
import type { ArrowTerm, DefinitionTerm } from '../syntax/term.js'
import { checkAssignable } from './assignment.js'
import type { Frame } from './frame.js'
import type { Interpreter } from './interpreter.js'

/** The cost of a call on the numeric tier, which counts no work of its own. */
const CALL_WORK = 100

type Body = (args: unknown[]) => unknown

const BODY: unique symbol = Symbol()

type Defined = Operation & { [BODY]?: { arity: number; run: Body; isArrow: boolean } }

/** An arrow as a callback, which takes as many of its arguments as it names. */
export function arrowCallback(fn: Defined): Operation | undefined {
  const body = fn[BODY]
  if (!body?.isArrow) return undefined
  return (...args) => (args.length < body.arity ? fn(...args) : body.run(args.slice(0, body.arity)))
}

/** What a defined function does, if it takes that many arguments of any type. */
export function bodyOf(fn: Defined, arity: number): Body | undefined {
  const body = fn[BODY]
  return body?.arity === arity ? body.run : undefined
}

const DEFINITION: unique symbol = Symbol()

interface Definition {
  term: DefinitionTerm | ArrowTerm
  /** The scope that the body sees. */
  home: MapLike
}

export const definitionOf = (fn: object): Definition | undefined => Reflect.get(fn, DEFINITION)

/** Makes the function of a definition or an arrow. Its body sees the scope as it is when called. */
export function makeFunction(
  interpreter: Interpreter,
  term: DefinitionTerm | ArrowTerm,
  frame: Frame,
): Operation {
  const { params, body } = term
  const [name, types] = term.kind === 'arrow' ? ['arrow', params.map(() => 'any')] : [term.name, term.types]
  const { origin, confinement, waiting } = currentRun()
  if (term.kind === 'definition') checkAssignable()
  // The function may outlast a call that waits.
  const { plain } = interpreter
  const own = new Set(params)
  const parameters = new Set([...frame.parameters, ...params])
  const takesAny = types.every((type) => type === 'any')
  const numeric = takesAny ? plain.shortcut(body, params) : undefined
  const frameFor = (args: unknown[], outer: MapLike): Frame => ({
    scope: new PartitionedMap(outer, new ArgumentMap(params, args), own),
    parameters,
    indexed: frame.indexed,
  })
  const step = plain.formula(body)
  const compute: Body = (args) => {
    spend(CALL_WORK)
    const caller = currentRun()
    if (waiting && !waiting.isOver && !caller.waiting) return waiting.branch(() => compute(args))
    const attempt = caller.waiting ? undefined : numeric?.attempt(frame.scope, args)
    if (isValue(attempt)) return attempt
    try {
      checkLimit('maxDepth', ++caller.depth)
      const active = caller.waiting?.interpreterFor(plain).formula(body) ?? step
      return active(frameFor(args, attempt ?? frame.scope))
    } catch (error) {
      throw caller.origin === origin ? error : leaving(error)
    } finally {
      caller.depth--
    }
  }
  // A function that a sandbox has defined stays in it, whoever calls it.
  const run: Body = confinement ? (args) => confined(confinement, () => compute(args)) : compute
  const fn = Object.defineProperties(plain.makeCallable(name, types, run), {
    syntax: { value: `${name}(${params.join(', ')})`, enumerable: true },
    [BODY]: { value: takesAny ? { arity: params.length, run, isArrow: term.kind === 'arrow' } : undefined },
    expr: { get: () => interpreter.show(body), enumerable: true },
    [DEFINITION]: { value: { term, home: frame.scope } },
  })
  if (term.kind === 'definition') frame.scope.set(name, fn)
  return fn
}
