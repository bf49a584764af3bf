/** Tries the library's own functions on samples, so that the checker needs no second account of what they take. */
import type { Members } from '../../core/instance/members.js'
import { isComplex, isFunction, isUnit } from '../../core/is.js'
import { codeOf } from '../error-codes.js'
import type { Names } from '../evaluation/names.js'
import { missingUnitHint, unitHint } from '../hints.js'
import type { Span } from '../span.js'
import { takesRawArgs } from '../transforms/short-circuit.js'
import { firstEntry } from './entries.js'
import { type Problem, problem, refusal } from './problems.js'
import { type Fact, factOf, isPure, StandIns } from './samples.js'

export interface Call {
  /** The function, and how the formula writes it. */
  name: string
  written: string
  span: Span
}

/** The dimension of these depends on the value of an exponent, or on the length of a list. */
const DIMENSION_BY_VALUE = /^(pow|dotPow|nthRoot|prod|det)$/

function resultFact(name: string, args: Fact[], sample: unknown): Fact | undefined {
  const isExact = args.every((arg) => arg.isExact)
  const entry = firstEntry(sample)
  if (isComplex(entry) && !isExact && !args.some((arg) => isComplex(firstEntry(arg.sample)))) return undefined
  if (DIMENSION_BY_VALUE.test(name) && isUnit(firstEntry(args[0].sample)) && !args[args.length - 1].isExact)
    return undefined
  return factOf(sample) && { sample, isExact }
}

/** The fact of the result, or the problem. A failure that depends on the values, and not their kinds, gives neither. */
export function tryCall(
  { registry, names }: { registry: Members; names: Names },
  { name, written, span }: Call,
  args: Fact[],
): { fact?: Fact; problem?: Problem } {
  if (args.length === 0 || !isPure(registry, name)) return {}
  const member = names.member(name)
  const fn = isFunction(member) && takesRawArgs(member) ? names.untransformed(name) : member
  if (!isFunction(fn)) return {}
  const standIns = new StandIns()
  const values = args.map(({ sample }) => sample)
  try {
    const result = fn(...values.map(standIns.of))
    return standIns.areInexact ? {} : { fact: resultFact(name, args, result) }
  } catch (error) {
    const code = error instanceof Error ? codeOf(error) : undefined
    // A stand-in for a callback or for options may be refused where the real one is not.
    if (
      !code ||
      code === 'not-allowed' ||
      code === 'unknown-name' ||
      (standIns.areInexact && written === name && args.length > 1)
    )
      return {}
    const [first, second] = values
    const hint = unitHint(first, second, registry) ?? missingUnitHint(name, first, second)
    return {
      problem:
        args.find(({ absence }) => absence)?.absence ??
        problem(code, refusal(code, written, values), span, hint),
    }
  }
}
