/**
 * Limits at infinity, after Gruntz. The form is expanded in powers of its fastest varying part, with all that is slower in the
 * coefficients. The first power decides, or else the limit of its coefficient does. What oscillates stands as the sine of a
 * variable of its own, of which only bounds are used.
 */

import { ONE, type Rational } from '../../kernels/big/rational.js'
import { byHalves } from '../../kernels/lists.js'
import { attempt } from '../normal-form/attempt.js'
import { type Bounds, EVERYTHING, enclose, excludesZero } from '../normal-form/enclosure.js'
import { expanded, factored } from '../normal-form/expansion.js'
import { apply, at, replace } from '../normal-form/functions.js'
import { knownOf } from '../normal-form/known-functions.js'
import { withSplitLogarithms } from '../normal-form/logarithms.js'
import {
  type Atom,
  dependsOn,
  type Factor,
  formOf,
  HALF,
  isPositive,
  type NormalForm,
  separate,
  single,
  sum,
  variable,
} from '../normal-form/normal-form.js'
import { evaluate, functionOf, hasParameters, vanishes } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { isIdentity } from '../proof/identity.js'
import { type Expansion, lowestPower, type PowerTerm, SAME_POWER, SeriesArithmetic } from './puiseux.js'

/** A constant, or as a number one of the infinities. */
export type Limit = NormalForm | number

/** The form has no real values on the way to the point. */
export class OutsideDomain extends Error {}

/** So many terms cancelled that none is left. */
class TooShort extends Error {}

const LENGTHS = [2, 4, 8, 16]
const MOST_EXPANSIONS = 600
const WAVE = '#wave'
const STIRLING = '(u - 1/2) log(u) - u + log(2 pi)/2 + 1/(12 u) - 1/(360 u^3) + w/u^5'

const oscillates = (form: NormalForm): boolean => form.atoms().some(({ name }) => name.startsWith(WAVE))
const isExponential = ([{ name, args }]: Factor): boolean => name === 'exp' && args.length === 1
const exponentOf = (factors: Factor[]): NormalForm =>
  sum(factors.map(([atom, power]) => atom.args[0].times(power)))

export function limitAtInfinity(problem: SymbolicProblem, given: NormalForm, x: string): Limit {
  const X = variable(x)
  const leads = new Map<string, PowerTerm | undefined>()
  const waves = new Map<string, NormalForm>()
  const boundsOf = (form: NormalForm): Bounds => enclose(problem, form, () => EVERYTHING)
  const noLimit = (): never => problem.fail('it oscillates, and no limit was found')

  function waveOf(angle: NormalForm): NormalForm {
    const wave = waves.get(angle.key) ?? variable(WAVE + waves.size)
    waves.set(angle.key, wave)
    return wave
  }

  const isZero = (form: NormalForm): boolean =>
    form.isZero ||
    (form.terms.length > 1 &&
      !(Math.abs(evaluate(problem, form).re) > 1e-9 * evaluate(problem, form).size) &&
      isIdentity(problem, form))

  function signOf(form: NormalForm): number {
    if (form.has(x)) {
      const lead = leadOf(form)
      return lead ? signOf(lead.coefficient) : 0
    }
    if (form.isZero) return 0
    const { coefficient, factors } = form.asTerm()
    if (
      factors.every(
        ([atom, { n, d }]) => isPositive(atom) || (d === 1n && n % 2n === 0n && !oscillates(single(atom))),
      )
    )
      return coefficient.n < 0n ? -1 : 1
    if (hasParameters(problem, form)) {
      const bounds = boundsOf(form)
      if (excludesZero(bounds)) return Math.sign(bounds[0])
      return oscillates(form) ? noLimit() : problem.fail(`it depends on the sign of ${problem.write(form)}`)
    }
    const value = evaluate(problem, form)
    if (value.im || Number.isNaN(value.re) || vanishes(value, 1e-14))
      problem.fail(`the sign of ${problem.write(form)} is not known`)
    return Math.sign(value.re)
  }

  /** Variables other than `x` may have any value, so only a known sign can be a wrong one. */
  function requirePositive(form: NormalForm): void {
    const isGeneric = hasParameters(problem, form, x) && !oscillates(form)
    if (!isGeneric && signOf(form) < 0) throw new OutsideDomain()
  }

  function requireBounded(form: NormalForm): void {
    if (!oscillates(form)) return
    const parts = form.terms
      .flatMap(({ factors }) => factors.map((factor) => single(...factor)))
      .filter(oscillates)
    if (
      !parts.every((part) =>
        enclose(problem, part, (name) => (name === x ? [1, Infinity] : EVERYTHING)).every(Number.isFinite),
      )
    )
      noLimit()
  }

  function limitOf(form: NormalForm): Limit {
    if (!form.has(x)) return form
    const lead = leadOf(form)
    if (!lead || lead.power > SAME_POWER) return formOf(0)
    return lead.power < -SAME_POWER ? signOf(lead.coefficient) * Infinity : limitOf(lead.coefficient)
  }

  /** The exponents, at any depth, that grow without bound, each with a positive sign. */
  const growingExponents = (form: NormalForm): NormalForm[] =>
    form.terms.flatMap((term) => {
      const factors = separate(term, x)[1]
      const inner = factors.flatMap(([atom]) => atom.args.flatMap(growingExponents))
      const exponent = exponentOf(factors.filter(isExponential))
      const limit = limitOf(exponent)
      return typeof limit === 'number' ? [...inner, exponent.times(Math.sign(limit))] : inner
    })

  /** Of exponentials that vary equally fast the first serves, since none of the others stands inside it. */
  function fastestOf(form: NormalForm): NormalForm | undefined {
    const logarithm = apply('log', X)
    const fastest = growingExponents(form).reduce(
      (best, next) => (typeof limitOf(next.over(best)) === 'number' ? next : best),
      logarithm,
    )
    return fastest === logarithm ? undefined : fastest
  }

  /** The first term in powers of `exp(-g)`. Where `x` itself is fastest, that is `1 / x`, and `x` then stands for `log(x)`. */
  function leadOf(form: NormalForm): PowerTerm | undefined {
    if (leads.has(form.key)) return leads.get(form.key)
    if (leads.size > MOST_EXPANSIONS) problem.fail('it is too involved')
    const g = fastestOf(form)
    for (const length of LENGTHS) {
      try {
        const { terms, order } = expand(form, g, new SeriesArithmetic(length, isZero))
        if (terms.length === 0 && order < Infinity && !(length > 2 && isIdentity(problem, form))) continue
        for (const { coefficient } of terms) requireBounded(coefficient)
        leads.set(form.key, terms[0])
        return terms[0]
      } catch (error) {
        if (!(error instanceof TooShort)) throw error
      }
    }
    return problem.fail('too many leading terms cancel')
  }

  function expand(root: NormalForm, g: NormalForm | undefined, series: SeriesArithmetic): Expansion {
    const scale = g ?? X
    const fixed = (form: NormalForm): Expansion => series.monomial(form)
    const scaled = (u: Expansion, factor: NormalForm): Expansion => series.multiply(u, fixed(factor))
    const grows = (u: Expansion): boolean => u.terms.length > 0 && lowestPower(u) < -SAME_POWER

    function leadingTerm({ terms }: Expansion): PowerTerm {
      if (terms.length === 0) throw new TooShort()
      return terms[0]
    }

    /** `u` as its first term times one plus a rest. */
    function relative(u: Expansion): [lead: PowerTerm, rest: Expansion] {
      const lead = leadingTerm(u)
      const inverse = series.monomial(lead.coefficient.pow(-1), lead.exponent.times(-1), -lead.power)
      return [lead, series.multiply({ ...u, terms: u.terms.slice(1) }, inverse)]
    }

    /** `u` as a part without the small quantity, and a rest that tends to 0. */
    function centered(u: Expansion): [center: NormalForm, rest: Expansion] {
      if (u.order <= SAME_POWER || grows(u)) throw new TooShort()
      const hasCenter = lowestPower(u) < SAME_POWER
      return hasCenter ? [u.terms[0].coefficient, { ...u, terms: u.terms.slice(1) }] : [formOf(0), u]
    }

    function raise(u: Expansion, exponent: Rational): Expansion {
      if (exponent.equals(ONE)) return u
      if (
        exponent.d === 1n &&
        exponent.n > 0n &&
        (exponent.n <= 4n || u.terms.length === 0 || oscillates(u.terms[0].coefficient))
      )
        return series.multiply(raise(u, exponent.add(ONE.negate())), u)
      if (u.terms.length === 0 && u.order === Infinity) return fixed(formOf(0).pow(exponent))
      const [{ coefficient, exponent: shift, power }, rest] = relative(u)
      if (exponent.d > 1n) requirePositive(coefficient)
      else if (oscillates(coefficient)) signOf(coefficient)
      const binomial = (k: number): NormalForm =>
        k
          ? binomial(k - 1)
              .times(formOf(exponent).minus(k - 1))
              .over(k)
          : formOf(1)
      return series.multiply(
        series.monomial(coefficient.pow(exponent), shift.times(exponent), power * exponent.toNumber()),
        series.compose(binomial, rest),
      )
    }

    function exponential(u: Expansion): Expansion {
      const [center, rest] = centered(u)
      const rate = center.has(x) ? limitOf(center.over(scale)) : formOf(0)
      if (typeof rate === 'number' || oscillates(rate))
        return problem.fail('its rates of growth could not be compared')
      if (hasParameters(problem, rate)) problem.fail(`it depends on the value of ${problem.write(rate)}`)
      const factor = apply('exp', center.minus(rate.times(scale)))
      const inverseFactorial = (k: number): NormalForm => (k ? inverseFactorial(k - 1).over(k) : formOf(1))
      return series.multiply(
        series.monomial(factor, rate.times(-1), -evaluate(problem, rate).re),
        series.compose(inverseFactorial, rest),
      )
    }

    function logarithm(u: Expansion): Expansion {
      const [{ coefficient, exponent }, rest] = relative(u)
      requirePositive(coefficient)
      const center = withSplitLogarithms(apply('log', coefficient)).minus(exponent.times(scale))
      return series.compose((k) => (k ? formOf(k % 2 ? 1 : -1).over(k) : center), rest)
    }

    function taylor(name: string, center: NormalForm, rest: Expansion): Expansion {
      const derivatives = [apply(name, variable('#'))]
      return series.compose((k) => {
        derivatives[k] ??= expanded(problem.derivative(derivatives[k - 1], '#')).over(k)
        return at(derivatives[k], '#', center)
      }, rest)
    }

    function floor(argument: NormalForm, u: Expansion): Expansion {
      const limit = limitOf(argument)
      if (typeof limit === 'number')
        return series.add(u, fixed(apply('sin', waveOf(argument)).plus(1).times(HALF.negate())))
      if (hasParameters(problem, limit)) problem.fail(`it depends on the value of ${problem.write(limit)}`)
      const nearest = Math.round(evaluate(problem, limit).re)
      return fixed(formOf(signOf(argument.minus(nearest)) < 0 ? nearest - 1 : nearest))
    }

    function ofCall(atom: Atom): Expansion {
      const {
        name,
        args: [argument],
      } = atom
      if (atom.args.length !== 1 || !functionOf(problem, name))
        problem.fail(`nothing is known of the function ${name}`)
      const u = ofForm(argument)
      if (name === 'log') return logarithm(u)
      if (name === 'floor') return floor(argument, u)
      if (name === 'abs' || name === 'sign') {
        const { coefficient, exponent, power } = leadingTerm(u)
        if (name === 'abs' && oscillates(coefficient))
          return {
            ...series.monomial(apply('abs', coefficient), exponent, power),
            order: u.terms[1]?.power ?? u.order,
          }
        return name === 'abs' ? scaled(u, formOf(signOf(coefficient))) : fixed(formOf(signOf(coefficient)))
      }
      if (name === 'atan' && grows(u))
        return series.add(
          fixed(variable('pi').times(signOf(u.terms[0].coefficient)).over(2)),
          scaled(taylor(name, formOf(0), raise(u, ONE.negate())), formOf(-1)),
        )
      if (name === 'sin' || name === 'cos') {
        if (!grows(u)) return taylor(name, ...centered(u))
        const large = u.terms.filter(({ power }) => power < -SAME_POWER)
        const [center, rest] = centered({ ...u, terms: u.terms.slice(large.length) })
        const angle = sum(
          large.map(({ coefficient, exponent }) => coefficient.times(apply('exp', exponent.times(scale)))),
        )
        return taylor(name, waveOf(angle).plus(center), rest)
      }
      if (grows(u) || !knownOf(atom).isSmooth) problem.fail(`too little is known of the function ${name}`)
      return taylor(name, ...centered(u))
    }

    const known = new Map<string, Expansion>()
    function ofAtom(atom: Atom): Expansion {
      if (atom.kind === 'symbol') return g ? fixed(X) : series.monomial(formOf(1), formOf(-1), -1)
      const found = known.get(atom.key) ?? (atom.kind === 'base' ? ofForm(atom.args[0]) : ofCall(atom))
      known.set(atom.key, found)
      return found
    }

    function ofForm({ terms }: NormalForm): Expansion {
      const parts = terms.map((term) => {
        const [constant, factors] = separate(term, x)
        const exponent = exponentOf(factors.filter(isExponential))
        return factors
          .filter((factor) => !isExponential(factor))
          .map(([atom, power]) => raise(ofAtom(atom), power))
          .reduce(
            (a, b) => series.multiply(a, b),
            exponent.isZero ? fixed(constant) : scaled(exponential(ofForm(exponent)), constant),
          )
      })
      return byHalves([fixed(formOf(0)), ...parts], (a, b) => series.add(a, b))
    }

    return ofForm(root)
  }

  /** Functions that have no series at infinity give way to what they come to there, inner ones first. */
  const prepared = (form: NormalForm): NormalForm =>
    replace(form, (atom, exponent) => {
      if (/^(abs|sign)$/.test(atom.name) && dependsOn(atom, x)) {
        const u = prepared(atom.args[0])
        const sign = attempt(() => signOf(u))
        return (
          sign === undefined ? apply(atom.name, u) : atom.name === 'abs' ? u.times(sign) : formOf(sign)
        ).pow(exponent)
      }
      if (atom.name === 'log' && atom.args[0].atoms().some(({ name }) => name === 'gamma'))
        return withSplitLogarithms(apply('log', prepared(atom.args[0]))).pow(exponent)
      if (!/^(gamma|erf)$/.test(atom.name) || atom.args.length !== 1 || !dependsOn(atom, x)) return undefined
      const u = prepared(atom.args[0])
      const limit = limitOf(u)
      const w = apply('sin', waveOf(single(atom)))
      if (typeof limit !== 'number') return apply(atom.name, u).pow(exponent)
      if (atom.name === 'erf')
        return problem
          .formula('s - exp(-u^2) (1 + w/u^2)/(u sqrt(pi))', { u, w, s: formOf(Math.sign(limit)) })
          .pow(exponent)
      return limit < 0 ? noLimit() : apply('exp', problem.formula(STIRLING, { u, w }).times(exponent))
    })

  const limit = limitOf(
    prepared(problem.rewrite(problem.rewrite(given, 'forLimits', x), 'inExponentials', x)),
  )
  if (typeof limit === 'number') return limit
  return oscillates(limit) ? noLimit() : hasParameters(problem, limit) ? factored(limit) : expanded(limit)
}
