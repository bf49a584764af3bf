import { LimitError } from '../../kernels/budget.js'

/** The result of a method that may give up, where another can take over. Only the end of the time ends them all. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch (error) {
    if (error instanceof LimitError && error.limit === 'timeMs') throw error
    return undefined
  }
}
