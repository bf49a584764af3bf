/** The terms that LaTeX is read into. */
import { NOWHERE } from '../span.js'
import type { OperatorTerm, Term } from '../syntax/term.js'

export const at: { start: number; end: number } = { start: NOWHERE, end: NOWHERE }

export const constant = (value: unknown): Term => ({ kind: 'constant', value, ...at })
export const symbol = (name: string): Term => ({ kind: 'symbol', name, ...at })
export const array = (items: Term[]): Term => ({ kind: 'array', items, isList: false, ...at })
export const call = (name: string, ...args: Term[]): Term => ({
  kind: 'call',
  callee: symbol(name),
  args,
  optional: false,
  ...at,
})
export const operator = ([op, fn]: string[], ...args: Term[]): OperatorTerm => ({
  kind: 'operator',
  op,
  fn,
  args,
  style: 'explicit',
  ...at,
})
export const plus = (left: Term, right: Term): Term => operator(['+', 'add'], left, right)
export const minus = (left: Term, right: Term): Term => operator(['-', 'subtract'], left, right)
export const times = (left: Term, right: Term): Term => operator(['*', 'multiply'], left, right)
export const over = (left: Term, right: Term): Term => operator(['/', 'divide'], left, right)
export const power = (base: Term, exponent: Term): Term => operator(['^', 'pow'], base, exponent)
