import { LimitError } from '../../kernels/budget.js'

/** The result of a method that may give up, where another can take over. A limit ends them all. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch (error) {
    if (error instanceof LimitError) throw error
    return undefined
  }
}

/** The same, where what takes over is numeric, and so needs less room. */
export function attemptInTime<Result>(work: () => Result): Result | undefined {
  try {
    return attempt(work)
  } catch (error) {
    if (error instanceof LimitError && error.limit !== 'timeMs') return undefined
    throw error
  }
}
