import { isTypedFunction } from '../../core/dispatch/typed-function.js'
import { isFunction } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { asLimitError } from '../../kernels/budget.js'
import { fold } from '../../kernels/fold.js'
import { currentRun } from '../../kernels/run.js'
import { adaptCallback, explain, takesValueOnly } from '../../matrices/visit.js'
import { arrowCallback, definitionOf } from '../evaluation/definitions.js'
import { argumentList } from '../evaluation/frame.js'

type Walk = (callback: Operation) => unknown

/** A walk cannot pause, and would start over after each wait. So one walk lists the calls, and another takes their results. */
function inTurn(walk: Walk, visit: Operation): unknown {
  const calls: unknown[][] = []
  walk((...args) => calls.push(args) && args[0])
  const results = fold(
    calls,
    (done: unknown[], args) => {
      done.push(visit(...args))
      return done
    },
    [],
  )
  let next = 0
  return walk(() => results[next++])
}

/** Visits one collection with a defined function that takes any values, which needs no dispatch. */
function directly(callback: Operation, caller: string): Operation | undefined {
  const definition = definitionOf(callback)
  if (!definition || definition.arity < 1 || definition.arity > 3) return undefined
  const { arity, run, term } = definition
  if (term.kind === 'arrow') return arity === 1 ? (value) => run(argumentList(value)) : undefined
  return (value, index, collection) => {
    try {
      return run(arity === 1 ? argumentList(value) : [value, oneBased(index), collection].slice(0, arity))
    } catch (error) {
      throw explain(asLimitError(error), caller, callback.name, [value, oneBased(index), collection])
    }
  }
}

const oneBased = (index: unknown): number[] => (index as number[]).map((position) => position + 1)

function visitorOf(callback: Operation, caller: string, count: number): Operation {
  const direct = count === 1 && directly(callback, caller)
  if (direct) return direct
  if (count === 1 && caller !== 'filter' && !isTypedFunction(callback) && takesValueOnly(callback))
    return (value) => callback(value)
  const adapted = arrowCallback(callback) ?? adaptCallback(callback, caller, count)
  return (...args) => {
    args[count] = oneBased(args[count])
    return adapted(...args)
  }
}

/** Calls `map` or one of its kin with a callback from an expression, whose indexes count from 1. */
export function withCallback(fn: Operation, collections: unknown[], callback: unknown): unknown {
  if (!isFunction(callback)) return fn(...collections, callback)
  const walk: Walk = (visit) => fn(...collections, visit)
  const visit = visitorOf(callback, fn.name, collections.length)
  return currentRun().waiting ? inTurn(walk, visit) : walk(visit)
}
