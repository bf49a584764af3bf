/** What the checker reports, in words for the person who wrote the formula. */
import { isCollection, isComplex, isDate, isFunction, isUnit } from '../../core/is.js'
import { isReal } from '../../scalars/exact-conversion.js'
import type { ProblemCode } from '../error-codes.js'
import type { Span } from '../span.js'
import { firstEntry } from './entries.js'

export interface Problem {
  code: ProblemCode
  message: string
  span: Span
  hint?: string
}

export const problem = (
  code: ProblemCode,
  message: string,
  { start, end }: Span,
  hint?: string,
): Problem => ({
  code,
  message,
  span: { start, end },
  ...(hint && { hint }),
})

export function describe(x: unknown): string {
  if (isReal(x)) return 'a number'
  if (isUnit(x)) return x.value === null ? `the unit ${x.formatUnits()}` : `an amount in ${x.formatUnits()}`
  if (isComplex(x)) return 'a complex number'
  if (isDate(x)) return 'a date'
  if (isFunction(x)) return 'a function'
  if (isCollection(x)) {
    const entry = firstEntry(x)
    return entry === undefined || isReal(entry) ? 'a list' : `a list with ${describe(entry)}`
  }
  if (typeof x === 'string') return 'a text'
  if (typeof x === 'boolean') return 'a truth value'
  return x == null ? 'an empty value' : 'an object'
}

function listed(words: string[], conjunction: string): string {
  const distinct = words.length > 4 ? [...new Set(words)] : words
  return [distinct.slice(0, -1).join(', '), ...distinct.slice(-1)].filter(Boolean).join(` ${conjunction} `)
}

export const refusal = (code: ProblemCode, name: string, values: unknown[]): string =>
  `${code === 'unit-mismatch' ? 'The units do not match: ' : ''}"${name}" cannot take ${listed(values.map(describe), 'and')}`

export function wrongCount(name: string, counts: [number, number][], given: number): string {
  const openFrom = Math.min(...counts.flatMap(([least, most]) => (most === Infinity ? least : [])))
  const fixed = [...new Set(counts.map(([least]) => least))]
    .filter((count) => count < openFrom)
    .sort((a, b) => a - b)
  const choices = listed(
    [...fixed.map(String), ...(openFrom < Infinity ? [`${openFrom} or more`] : [])],
    'or',
  )
  return `"${name}" takes ${choices} argument${choices === '1' ? '' : 's'}, but is given ${given}`
}
