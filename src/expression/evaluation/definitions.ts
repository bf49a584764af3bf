import { Dispatcher } from '../../core/dispatch/dispatcher.js'
import { ArgumentMap, PartitionedMap } from '../../core/guard/maps.js'
import type { Operation } from '../../core/types.js'
import { checkLimit } from '../../kernels/budget.js'
import { currentRun } from '../../kernels/run.js'
import { NUMERIC_FORM } from '../numeric/load.js'
import { numericForm } from '../numeric/user-function.js'
import { leaving } from '../span.js'
import type { DefinitionTerm } from '../syntax/term.js'
import type { Frame } from './frame.js'
import type { Interpreter } from './interpreter.js'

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

/** Makes the function that `f(x) = body` defines, and puts it in the scope. Its body sees the scope as it is when called. */
export function evaluateDefinition(interpreter: Interpreter, term: DefinitionTerm, frame: Frame): Operation {
  const { name, params, types, body } = term
  const { origin } = currentRun()
  const own = new Set(params)
  const parameters = new Set([...frame.parameters, ...params])
  const numeric = types.every((type) => type === 'any')
    ? numericForm(interpreter, term, frame.scope)
    : undefined
  const frameFor = (args: unknown[]): Frame => ({
    scope: new PartitionedMap(frame.scope, new ArgumentMap(params, args), own),
    parameters,
    indexed: frame.indexed,
  })
  body.closure ??= interpreter.step(body)
  const step = body.closure
  const run: Body = (args) => {
    const quick = numeric?.call(args) ?? Number.NaN
    if (quick === quick) return quick
    const caller = currentRun()
    try {
      checkLimit('maxDepth', ++caller.depth)
      return step(frameFor(args))
    } catch (error) {
      throw caller.origin === origin ? error : leaving(error)
    } finally {
      caller.depth--
    }
  }
  const { front } = new Dispatcher(interpreter.registry, name, () => ({
    [types.join()]: (...args) => run(args),
  }))
  const fn = Object.defineProperties(front, {
    syntax: { value: `${name}(${params.join(', ')})`, enumerable: true },
    [NUMERIC_FORM]: { value: numeric?.kernel },
    [BODY]: { value: numeric && { arity: params.length, run } },
    expr: { get: () => String(interpreter.toNode(body)), enumerable: true },
  })
  frame.scope.set(name, fn)
  return fn
}
