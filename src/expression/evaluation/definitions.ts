import { Dispatcher } from '../../core/dispatch/dispatcher.js'
import { ArgumentMap, PartitionedMap } from '../../core/guard/maps.js'
import type { MapLike, Operation } from '../../core/types.js'
import { checkLimit, spend } from '../../kernels/budget.js'
import { confined, currentRun } from '../../kernels/run.js'
import { isValue, NumericFormula } from '../numeric/tier.js'
import { leaving } from '../span.js'
import type { ArrowTerm, DefinitionTerm } from '../syntax/term.js'
import type { Frame } from './frame.js'
import type { Interpreter } from './interpreter.js'

/** The cost of a call on the numeric tier, which counts no work of its own. */
const CALL_WORK = 100

type Body = (args: unknown[]) => unknown

const BODY: unique symbol = Symbol()

/** What a defined function does, if it takes that many arguments of any type. */
export function bodyOf(
  fn: Operation & { [BODY]?: { arity: number; run: Body } },
  arity: number,
): Body | undefined {
  const body = fn[BODY]
  return body?.arity === arity ? body.run : undefined
}

/** Makes the function of a definition or an arrow. Its body sees the scope as it is when called. */
export function makeFunction(
  interpreter: Interpreter,
  term: DefinitionTerm | ArrowTerm,
  frame: Frame,
): Operation {
  const { params, body } = term
  const [name, types] = term.kind === 'arrow' ? ['arrow', params.map(() => 'any')] : [term.name, term.types]
  const { origin, confinement } = currentRun()
  const own = new Set(params)
  const parameters = new Set([...frame.parameters, ...params])
  const takesAny = types.every((type) => type === 'any')
  const numeric = takesAny ? new NumericFormula(interpreter, body, params) : undefined
  const frameFor = (args: unknown[], outer: MapLike): Frame => ({
    scope: new PartitionedMap(outer, new ArgumentMap(params, args), own),
    parameters,
    indexed: frame.indexed,
  })
  body.closure ??= interpreter.step(body)
  const step = body.closure
  const compute: Body = (args) => {
    spend(CALL_WORK)
    const attempt = numeric?.attempt(frame.scope, args)
    if (isValue(attempt)) return attempt
    const caller = currentRun()
    try {
      checkLimit('maxDepth', ++caller.depth)
      return step(frameFor(args, attempt ?? frame.scope))
    } catch (error) {
      throw caller.origin === origin ? error : leaving(error)
    } finally {
      caller.depth--
    }
  }
  // A function that a sandbox has defined stays in it, whoever calls it.
  const run: Body = confinement ? (args) => confined(confinement, () => compute(args)) : compute
  const { front } = new Dispatcher(interpreter.registry, name, () => ({
    [types.join()]: (...args) => run(args),
  }))
  const list = `(${params.join(', ')})`
  const fn = Object.defineProperties(front, {
    syntax: { value: term.kind === 'arrow' ? `${list} => …` : name + list, enumerable: true },
    [BODY]: { value: numeric && { arity: params.length, run } },
    expr: { get: () => String(interpreter.toNode(body)), enumerable: true },
  })
  if (term.kind === 'definition') frame.scope.set(name, fn)
  return fn
}
