import { isTypedFunction } from '../../core/dispatch/typed-function.js'
import { isFunction } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { fold } from '../../kernels/fold.js'
import { currentRun } from '../../kernels/run.js'
import { adaptCallback, takesValueOnly } from '../../matrices/visit.js'
import { arrowCallback } from '../evaluation/definitions.js'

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

/** Calls `map` or one of its kin with a callback from an expression, whose indexes count from 1. */
export function withCallback(fn: Operation, collections: unknown[], callback: unknown): unknown {
  const count = collections.length
  const walk: Walk = (visit) => fn(...collections, visit)
  if (!isFunction(callback)) return fn(...collections, callback)
  const isValueOnly =
    count === 1 && fn.name !== 'filter' && !isTypedFunction(callback) && takesValueOnly(callback)
  const adapted = arrowCallback(callback) ?? adaptCallback(callback, fn.name, count)
  const visit: Operation = isValueOnly
    ? (value) => callback(value)
    : (...args) => {
        args[count] = (args[count] as number[]).map((position) => position + 1)
        return adapted(...args)
      }
  return currentRun().waiting ? inTurn(walk, visit) : walk(visit)
}
