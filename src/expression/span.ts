import { asLimitError } from '../kernels/budget.js'
import { annotate, codeOf, withCode } from './error-codes.js'

/** A stretch of source text: zero-based, with the end excluded. */
export interface Span {
  start: number
  end: number
}

/** What trees that were built by hand have for a position. */
export const NOWHERE = -1

/** Errors whose span is in another text than the one that is being evaluated now. */
const foreign = new WeakSet<Error>()

/** Tells an error where it arose, unless a smaller part of the same text already has. */
export function locate(thrown: unknown, { start, end }: Span): unknown {
  const error = asLimitError(thrown)
  if (error instanceof Error && start !== NOWHERE && (foreign.delete(error) || !('span' in error)))
    annotate(error, 'span', { start, end })
  return error
}

/** Marks an error as it leaves its text, so that an expression around it gives it a span of its own. */
export function leaving(thrown: unknown): unknown {
  const error = asLimitError(thrown)
  if (error instanceof Error) foreign.add(withCode(error, codeOf(error)))
  return error
}
