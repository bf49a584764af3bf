import { spend } from './budget.js'

/** Combines items from the left. */
export function fold<Item, Result>(
  items: readonly Item[],
  step: (result: Result, item: Item) => Result,
  start: Result,
): Result {
  let result = start
  for (const item of items) {
    spend(20)
    result = step(result, item)
  }
  return result
}
