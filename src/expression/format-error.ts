import { bind, type Dependencies, defineValue, type Factory } from '../core/define.js'
import { asText } from '../core/guard/prices.js'
import type { ProblemCode } from './error-codes.js'
import type { Span } from './span.js'

/** What an error from an expression has besides its message. */
export interface ExpressionError extends Error {
  /** The innermost part of the text that failed. */
  span?: Span
  hint?: string
  /** The kind of mistake, where `checkFormula` knows one for it. */
  code?: ProblemCode
}

export interface FormatError {
  /**
   * An error from an expression as text for a person: its message, the line of the source with a marker under
   * the part that failed, and any hint.
   * @example formatError({ message: "No good" }, "1 + x") // "No good"
   * @see evaluate
   */
  (error: unknown, source: string): string
}

/** A longer line is shown only around the marker. */
const CONTEXT = 60

function excerpt(source: string, { start, end }: Span): string[] {
  const lineStart = start === 0 ? 0 : source.lastIndexOf('\n', start - 1) + 1
  const lineEnd = start + source.slice(start).search(/\r?\n|$/)
  const [from, to] = [Math.max(lineStart, start - CONTEXT), Math.min(lineEnd, start + CONTEXT)]
  const before = (from > lineStart ? '…' : '') + source.slice(from, start)
  const line = before + source.slice(start, to) + (to < lineEnd ? '…' : '')
  const width = [...source.slice(start, Math.min(end, to))].length
  // Control characters could drive a terminal.
  return [line.replace(/[^\t\P{Cc}]/gu, '?'), before.replace(/[^\t]/gu, ' ') + '^'.repeat(Math.max(width, 1))]
}

function describe(error: unknown, source: string): string {
  const { name, message = asText(error), span, hint }: Partial<ExpressionError> = Object(error)
  const place = span && span.start <= source.length ? excerpt(source, span).map((line) => `  ${line}`) : []
  return [name ? `${name}: ${message}` : message, ...place, ...(hint ? [`Hint: ${hint}`] : [])].join('\n')
}

export const createFormatError: Factory<'formatError', FormatError> = defineValue(
  'formatError',
  [],
  () => describe,
  { soft: true },
)
export const formatError: FormatError = bind(createFormatError)
export const formatErrorDependencies: Dependencies = { createFormatError }
