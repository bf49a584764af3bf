import { modulus, point } from '../../kernels/complex/arithmetic.js'
import { withRationalDenominators } from '../calculus/radical-integrals.js'
import type { Limit } from '../limits/gruntz.js'
import { limitOfForm } from '../limits/limit.js'
import { attempt } from '../normal-form/attempt.js'
import { enclose } from '../normal-form/enclosure.js'
import { expanded, factored, isRationalIn } from '../normal-form/expansion.js'
import { apply, at, replace } from '../normal-form/functions.js'
import { withSplitLogarithms } from '../normal-form/logarithms.js'
import { formOf, type NormalForm, sum, variable } from '../normal-form/normal-form.js'
import { evaluate, hasParameters, vanishes } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { byKernels } from '../rational/combination.js'
import { decompose, excessOf, factorsIn } from '../rational/decomposition.js'
import { zerosOf } from '../solve/zeros.js'
import { addUp, byGeneratingFunction, ofPowerSeries, ofRationalSeries } from './known-series.js'
import { ofHypergeometric, ofShifts, ofWave, shifted, withCommonFactorials } from './telescoping.js'

/** Up to so many terms are simply added, and where no closed form is found, up to the second number. */
const [FEW_TERMS, MOST_TERMS] = [50, 5000]

const wholeOf = (bound: Limit): number | undefined =>
  typeof bound !== 'number' && bound.ratio?.d === 1n && bound.ratio.bits < 56
    ? Number(bound.ratio.n)
    : undefined

const kernelsOf = (term: NormalForm, k: string): [NormalForm, NormalForm][] =>
  byKernels(isRationalIn(term, k) ? term : expanded(withCommonFactorials(term, k)), k)

/** An antidifference, checked by value. */
function antidifference(problem: SymbolicProblem, term: NormalForm, k: string): NormalForm | undefined {
  const parts = kernelsOf(term, k).map(
    ([rational, kernel]) =>
      ofHypergeometric(problem, rational, kernel, k) ?? ofWave(problem, rational.times(kernel), k),
  )
  const found = parts.flatMap((part) => part ?? [])
  const S =
    found.length === parts.length
      ? sum(found)
      : ofShifts(expanded(withSplitLogarithms(withRationalDenominators(term, k), true)), k)
  const error = S && shifted(S, k, 1).minus(S).minus(term)
  const values = error
    ? [3, 7, 12, 41].map((place) => evaluate(problem, error, { known: [k, point(place, 0)] }))
    : []
  return values.some((value) => value.size < Infinity && !vanishes(value, 1e-10)) ? undefined : S
}

function checkDefined(problem: SymbolicProblem, k: string, from: number, to: number): void {
  for (const { form, is } of problem.conditions.filter((condition) => condition.form.has(k))) {
    const zeros = is === 'nonnegative' ? [] : (attempt(() => zerosOf(problem, form, k)) ?? [])
    const isBelow =
      is !== 'nonzero' &&
      from > -Infinity &&
      evaluate(problem, form, { known: [k, point(from, 0)] }).re < 0 &&
      !hasParameters(problem, form, k)
    const place = isBelow
      ? from
      : zeros.map(wholeOf).find((zero) => zero !== undefined && zero >= from && zero <= to)
    if (place !== undefined) problem.fail(`the term has no real value at ${k} = ${place}`)
  }
}

/** One rational function times its kernel, from `from` to infinity. */
function ofSeries(
  problem: SymbolicProblem,
  rational: NormalForm,
  kernel: NormalForm,
  k: string,
  from: number,
): NormalForm | undefined {
  const term = rational.times(kernel)
  const ratio = factored(shifted(kernel, k, 1).over(kernel)).ratio
  if (ratio && ratio.n * ratio.n === ratio.d * ratio.d) {
    if (excessOf(factorsIn(rational, k), k) >= (ratio.n < 0n ? 0 : -1)) problem.fail('the series diverges')
    const termAt = (place: NormalForm): NormalForm => at(rational, k, place.plus(from))
    const twice = variable(k).times(2)
    const paired = ratio.n < 0n ? termAt(twice).minus(termAt(twice.plus(1))) : termAt(variable(k))
    return ofRationalSeries(problem, paired, k)?.times(at(kernel, k, formOf(from)))
  }
  const whole = ofPowerSeries(problem, term, k, from)
  if (whole || !ratio) return whole
  const [polynomial, fractions] = decompose(problem, rational, k)
  const parts = fractions.flatMap(
    ({ numerator, base, power }) =>
      ofPowerSeries(problem, numerator.over(base.pow(power)).times(kernel), k, from) ?? [],
  )
  return parts.length === fractions.length && parts.length > 0
    ? sum([...parts, toInfinity(problem, polynomial.times(kernel), k, formOf(from))])
    : undefined
}

function toInfinity(problem: SymbolicProblem, term: NormalForm, k: string, from: NormalForm): NormalForm {
  if (term.isZero) return term
  const tendsTo = attempt(() => limitOfForm(problem, term, k, Infinity))
  if (tendsTo !== undefined && (typeof tendsTo === 'number' || !tendsTo.isZero))
    problem.fail('the series diverges')
  const S = antidifference(problem, term, k)
  if (S) {
    const end = limitOfForm(problem, S, k, Infinity)
    return typeof end === 'number' ? problem.fail('the series diverges') : end.minus(at(S, k, from))
  }
  const start = wholeOf(from)
  const parts = kernelsOf(term, k).map(([rational, kernel], _, all) => {
    const found = start === undefined ? undefined : ofSeries(problem, rational, kernel, k, start)
    return (
      found ??
      (all.length > 1
        ? toInfinity(problem, rational.times(kernel), k, from)
        : problem.fail('no closed form was found'))
    )
  })
  const total = sum(parts)
  return isNear(problem, term, k, start ?? 0, total) ? total : problem.fail('the sum could not be verified')
}

/** Whether the partial sums come as close to a total as their own last changes allow. */
function isNear(
  problem: SymbolicProblem,
  term: NormalForm,
  k: string,
  from: number,
  total: NormalForm,
): boolean {
  const { re, size } = evaluate(problem, total)
  let [partial, change] = [0, 0]
  for (let i = 0; i < 80; i++) {
    const value = evaluate(problem, term, { known: [k, point(from + i, 0)] })
    if (!(value.size < Infinity)) return true
    partial += value.re
    if (i >= 40) change += modulus(value)
  }
  return Math.abs(partial - re) <= (10 + Math.abs(from)) * change + 1e-9 * size
}

/** The binomial theorem and its moments. */
function ofBinomials(
  problem: SymbolicProblem,
  term: NormalForm,
  k: string,
  from: number,
  n: NormalForm,
): NormalForm | undefined {
  const coefficient = apply('combinations', n, variable(k))
  const generating = (z: NormalForm): NormalForm | undefined =>
    z.plus(1).isZero ? undefined : apply('exp', n.times(apply('log', variable('#z').plus(1))))
  const square = term.over(coefficient.pow(2))
  if (!square.has(k))
    return from === 0 || from === 1
      ? square.times(apply('combinations', n.times(2), n).minus(from))
      : undefined
  const whole =
    from === 0 || from === 1 ? byGeneratingFunction(problem, term, k, coefficient, generating) : undefined
  return whole?.minus(addUp(term.over(coefficient), k, 0, from))
}

/** The sum over the whole numbers from one bound to the other. A symbolic upper bound is taken to be no lower than the first. */
export function sumOfForm(
  problem: SymbolicProblem,
  term: NormalForm,
  k: string,
  from: Limit,
  to: Limit,
): NormalForm {
  if (from === Infinity || to === -Infinity) problem.fail('the bounds are in the wrong order')
  if (typeof from === 'number') {
    const end = typeof to === 'number' ? formOf(0) : to
    const [first, last] = [wholeOf(end) ?? Infinity, typeof to === 'number' ? to : -Infinity]
    checkDefined(problem, k, -Infinity, Math.max(first, last))
    const lower = toInfinity(problem, at(term, k, variable(k).times(-1)), k, end.times(-1))
    return expanded(typeof to === 'number' ? lower.plus(toInfinity(problem, term, k, formOf(1))) : lower)
  }
  for (const bound of [from, to])
    if (typeof bound !== 'number' && !hasParameters(problem, bound) && bound.ratio?.d !== 1n)
      problem.fail(`the bound ${problem.write(bound)} is not a whole number`)
  const [first, last] = [wholeOf(from), wholeOf(to)]
  if (first !== undefined) checkDefined(problem, k, first, last ?? Infinity)
  const tidy = (given: NormalForm): NormalForm => {
    // The factorial has poles at the negative whole numbers, so its reciprocal is 0 there.
    const form = replace(given, ({ name, args: [u] }, { n }) => {
      if (name !== 'factorial' || u.ratio?.d !== 1n || !u.isNegative) return undefined
      return n < 0n ? formOf(0) : problem.fail('no closed form was found')
    })
    const [plain, whole] = [
      expanded(form),
      hasParameters(problem, form) ? attempt(() => factored(form)) : undefined,
    ]
    return whole && (isRationalIn(term, k) || whole.key.length <= plain.key.length) ? whole : plain
  }
  if (typeof to === 'number') return tidy(toInfinity(problem, term, k, from))
  const count = first === undefined || last === undefined ? Infinity : Math.max(0, last - first + 1)
  if (first !== undefined && count <= FEW_TERMS) return addUp(term, k, first, first + count)
  const S = antidifference(problem, term, k)
  const closed = S ? attempt(() => at(S, k, to.plus(1)).minus(at(S, k, from))) : undefined
  if (
    closed &&
    !(count < Infinity && closed.atoms().some(({ name }) => name === 'factorial') && count <= MOST_TERMS)
  )
    return tidy(
      replace(
        closed,
        ({ name, args: [u] }, exponent) =>
          name === 'abs' &&
          to.terms.length === 1 &&
          !to.isNegative &&
          (first ?? -1) >= 0 &&
          !hasParameters(problem, term, k) &&
          enclose(problem, u, () => [0, Infinity])[0] >= 0 &&
          u.pow(exponent),
      ),
    )
  if (first !== undefined && count <= MOST_TERMS) return addUp(term, k, first, first + count)
  return tidy(
    (first === undefined ? undefined : ofBinomials(problem, term, k, first, to)) ??
      problem.fail('no closed form was found'),
  )
}
