/** Inequalities: the line is cut wherever a side is 0 or stops being real, and each cut and each gap is tested. */
import { isRelationalNode } from '../../core/is-node.js'
import { Rational } from '../../kernels/big/rational.js'
import { expanded, factored } from '../normal-form/expansion.js'
import { formOf, isPositive, type NormalForm, single } from '../normal-form/normal-form.js'
import { evaluate, hasParameters } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import type { HashedTree } from '../tree/hashed-tree.js'
import { hazardsOf, isInDomain, signOf, valueAt } from './domain.js'
import type { Place } from './equations.js'
import { zerosBetween } from './zeros-between.js'

export interface Stretch {
  from: Place
  to: Place
  fromIncluded: boolean
  toIncluded: boolean
}

/** The signs of the left side less the right at which each relation holds. */
const SIGNS = new Map(
  Object.entries({
    smaller: [-1],
    smallerEq: [-1, 0],
    larger: [1],
    largerEq: [0, 1],
    equal: [0],
    unequal: [-1, 1],
  }),
)

type Test = (place: NormalForm) => boolean

/** A short fraction inside a gap. */
function inside(from: number, to: number): NormalForm {
  const [low, high] = [
    from > -Infinity ? from : Math.min(to, 0) * 1.5 - 2,
    to < Infinity ? to : Math.max(from, 0) * 1.5 + 2,
  ]
  const middle = low + (high - low) * 0.4871
  let digits = 1
  while (digits < 17 && !(Math.abs(Number(middle.toPrecision(digits)) - middle) < (high - low) / 8)) digits++
  return formOf(Rational.parse(String(Number(middle.toPrecision(digits)))))
}

export function stretchesOf(
  problem: SymbolicProblem,
  root: HashedTree,
  x: string,
  [first, last]: Place[],
): Stretch[] {
  const critical: NormalForm[] = []

  function comparison(relation: string, sides: readonly HashedTree[]): Test {
    const { length } = problem.conditions
    const form = problem.convert(sides[0]).minus(problem.convert(sides[1]))
    const conditions = problem.conditions.slice(length)
    const parts = [form, ...conditions.map((condition) => condition.form)]
    if (parts.some((part) => hasParameters(problem, part, x)))
      problem.fail(`the inequality may have no variable but ${x}`)
    if (hazardsOf(form, x).includes(undefined) || (evaluate(problem, form).im && !conditions.length))
      problem.fail(`too little is known of ${problem.write(form)}`)
    const corners = form.atoms().flatMap(({ name, args }) => (/^(abs|sign|log)$/.test(name) ? args[0] : []))
    critical.push(...parts, ...corners)
    const { coefficient, factors } = factored(form).asTerm()
    return (place) => {
      if (!isInDomain(problem, conditions, x, place)) return false
      // Factor by factor, since an exponential may underflow.
      const signs = factors.map((factor) =>
        isPositive(factor[0]) ? 1 : signOf(valueAt(problem, single(...factor), x, place)),
      )
      return !!SIGNS.get(relation)?.includes(signs.reduce((a, b) => a * b, Math.sign(Number(coefficient.n))))
    }
  }

  function testOf({ name, args, value }: HashedTree): Test {
    if (SIGNS.has(name) && args.length === 2) return comparison(name, args)
    const tests = isRelationalNode(value)
      ? value.conditionals.map((relation, i) => comparison(relation, args.slice(i, i + 2)))
      : name === 'and' || name === 'or'
        ? args.map(testOf)
        : problem.fail('an inequality needs one of <, <=, >, >= and !=')
    return (place) => (name === 'or' ? tests.some((test) => test(place)) : tests.every((test) => test(place)))
  }

  const holds = testOf(root)
  const zeros = critical
    .filter((form) => form.has(x))
    .flatMap((form) => zerosBetween(problem, form, x, [first.value, last.value], { skipsIntervals: true }))
    .map((form): Place => ({ form, value: evaluate(problem, form).re }))
  const isSame = (a: Place, b: Place): boolean =>
    !!a.form &&
    !!b.form &&
    (a.form.key === b.form.key || signOf(evaluate(problem, expanded(a.form.minus(b.form)))) === 0)
  const cuts = [first, ...zeros.sort((a, b) => a.value - b.value), last].filter(
    (cut, i, all) => i === 0 || !isSame(cut, all[i - 1]),
  )
  const stretches: Stretch[] = []
  let open: Stretch | undefined
  function extend(from: Place, to: Place, isPoint: boolean, isSolution: boolean): void {
    if (isSolution && !open) {
      open = { from, to, fromIncluded: isPoint, toIncluded: isPoint }
      stretches.push(open)
    }
    open = isSolution && open ? Object.assign(open, { to, toIncluded: isPoint }) : undefined
  }
  for (const [i, cut] of cuts.entries()) {
    extend(cut, cut, true, !!cut.form && holds(cut.form))
    const next = cuts[i + 1]
    if (next) extend(cut, next, false, holds(inside(cut.value, next.value)))
  }
  return stretches
}
