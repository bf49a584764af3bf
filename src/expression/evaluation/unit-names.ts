/** `min` and `sec` name both a function and a unit. They are the unit where an operator could only take that. */
import { originalOf } from '../../core/guard/crossing.js'
import { isUnit } from '../../core/is.js'
import { missingUnitHint, unitHint } from '../hints.js'
import type { OperatorTerm, Term } from '../syntax/term.js'
import type { Interpreter } from './interpreter.js'

const OPERATORS = new Set(['multiply', 'divide', 'dotMultiply', 'dotDivide', 'pow', 'to'])

/** The name that a term is, or is a power of, if that has both meanings. */
function twofoldName(term: Term): string | undefined {
  if (term.kind === 'symbol') return term.name === 'min' || term.name === 'sec' ? term.name : undefined
  const base = term.kind === 'operator' && term.fn === 'pow' ? term.args[0] : term
  if (base.kind === 'group') return twofoldName(base.content)
  return base.kind === 'symbol' ? twofoldName(base) : undefined
}

export const hasTwofoldName = ({ fn, args }: OperatorTerm): boolean =>
  args.length === 2 && (twofoldName(args[0]) ?? twofoldName(args[1])) !== undefined && OPERATORS.has(fn)

/** The two operands, with units in place of the functions. `sec x` and `sec^2(x)` are meant as calls, and stay errors. */
export function withUnits(
  { names }: Interpreter,
  { args, style }: OperatorTerm,
  first: unknown,
  second: unknown,
): [unknown, unknown] {
  const [left, right] = [first, second].map((value, i) => {
    const name = twofoldName(args[i])
    return name && originalOf(value) === originalOf(names.member(name)) ? (names.unit(name) ?? value) : value
  })
  const name = style === 'implicit' && !(isUnit(right) && right.value === null) && twofoldName(args[0])
  const isCall = name && (left !== first || (isUnit(first) && first.value === null))
  return [isCall ? names.member(name) : left, right]
}

/** All that the interpreter knows of quantities. An entry without units goes without it. */
export interface UnitRules {
  hasTwofoldName: typeof hasTwofoldName
  withUnits: typeof withUnits
  unitHint: typeof unitHint
  missingUnitHint: typeof missingUnitHint
}

export const UNIT_RULES: UnitRules = { hasTwofoldName, withUnits, unitHint, missingUnitHint }
