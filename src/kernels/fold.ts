import { spend } from './budget.js'
import { currentRun } from './run.js'

/** Combines items from the left. Under `evaluateAsync`, a step may wait. */
export function fold<Item, Result>(
  items: readonly Item[],
  step: (result: Result, item: Item) => Result,
  start: Result,
): Result {
  const { waiting } = currentRun()
  if (waiting) return waiting.fold(items, step, start)
  let result = start
  for (const item of items) {
    spend(20)
    result = step(result, item)
  }
  return result
}
