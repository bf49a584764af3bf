/** The kinds of mistake that a formula can have. Messages are those of mathjs, so programs go by these. */
import { LimitError } from '../kernels/budget.js'

export type ProblemCode =
  'syntax' | 'unknown-name' | 'argument-count' | 'type' | 'unit-mismatch' | 'not-allowed'

/** Gives an error a field that is not enumerable, so that it still deeply equals the error that mathjs throws. */
export function annotate(error: Error, key: 'span' | 'hint' | 'code', value: unknown): void {
  Reflect.defineProperty(error, key, { value, writable: true, configurable: true })
}

/** For the errors of functions, which know nothing of formulas and have only their fixed messages to tell by. */
const BY_MESSAGE: [RegExp, ProblemCode][] = [
  [/(^|: )(Too (few|many)|Wrong number of) arguments/, 'argument-count'],
  [/Units do not match|units with different base|is no angle/, 'unit-mismatch'],
  [/(^|: )(No access to|Cannot access method) /, 'not-allowed'],
  [/(^|: )Undefined (symbol|function) |^Unit ".*" not found/, 'unknown-name'],
  [
    /(Unexpected|Unsupported) type of|cannot apply callback arguments \w+\(|Cannot (implicitly )?convert |^Cannot (access property|apply (a numeric )?index)|unexpected type of|doesn't apply to matrices|(is|was) not a function|did not evaluate to a function|^No ordering relation|unit with undefined value/,
    'type',
  ],
]

export function codeOf(error: Error): ProblemCode | undefined {
  if (error instanceof LimitError) return 'not-allowed'
  const message = String(error.message).slice(0, 300)
  return BY_MESSAGE.find(([pattern]) => pattern.test(message))?.[1]
}

/** An error keeps a code that it has, such as a program's own. */
export function withCode<Thrown>(error: Thrown, code: ProblemCode | undefined): Thrown {
  if (code && error instanceof Error && !('code' in error)) annotate(error, 'code', code)
  return error
}
