/** A stretch of source text: zero-based, with the end excluded. */
export interface Span {
  start: number
  end: number
}

/** What trees that were built by hand have for a position. */
export const NOWHERE = -1

/** Tells an error where it arose, unless a smaller part of the expression already has. */
export function locate<Thrown>(error: Thrown, { start, end }: Span): Thrown {
  if (error instanceof Error && start !== NOWHERE && !('span' in error))
    Reflect.set(error, 'span', { start, end })
  return error
}
