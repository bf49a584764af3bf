import type { MapLike } from '../../core/types.js'

/** What evaluating a term depends on, besides the instance. */
export interface Frame {
  readonly scope: MapLike
  /** The names in `scope` that are parameters of the enclosing function definitions. */
  readonly parameters: ReadonlySet<string>
  /** Inside an index, what `end` refers to. */
  readonly indexed: { object: unknown; dimension: number } | undefined
}

/** Evaluates one term. */
export type Step = (frame: Frame) => unknown

/** The cost of one term, in the arithmetic operations that budgets count. */
export const TERM_WORK = 20

const NO_PARAMETERS: ReadonlySet<string> = new Set()

export function rootFrame(scope: MapLike): Frame {
  if (scope.has('end')) throw new Error('Scope contains an illegal symbol, "end" is a reserved keyword')
  return { scope, parameters: NO_PARAMETERS, indexed: undefined }
}
