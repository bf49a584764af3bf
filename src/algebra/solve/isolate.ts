/** Candidates for the solutions of one equation. None is lost, but steps such as squaring add false ones. */
import { ONE, type Rational } from '../../kernels/big/rational.js'
import { attempt } from '../normal-form/attempt.js'
import {
  coefficientsIn,
  commonStep,
  expanded,
  exponentsOf,
  factored,
  stepOf,
} from '../normal-form/expansion.js'
import { apply, mapFactors, replace } from '../normal-form/functions.js'
import { knownOf } from '../normal-form/known-functions.js'
import { isLogarithm, withSplitLogarithms } from '../normal-form/logarithms.js'
import {
  type Atom,
  dependsOn,
  formOf,
  HALF,
  type NormalForm,
  separate,
  single,
  sum,
  termOf,
  variable,
} from '../normal-form/normal-form.js'
import { evaluate, hasParameters } from '../normal-form/numeric.js'
import type { Condition, SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { isNothing } from './linear-system.js'
import { polynomialRoots } from './polynomial-roots.js'

const MOST_STEPS = 200

/** A power of a sum above this one is solved for before it is multiplied out. */
const HIGHEST_EXPANDED = 2n

export interface Setting {
  readonly conditions?: readonly Condition[]
  /** Passes over the stretches on which the equation holds throughout, for callers that test those themselves. */
  readonly skipsIntervals?: boolean
}

export function candidatesOf(
  problem: SymbolicProblem,
  equation: NormalForm,
  x: string,
  { conditions = [], skipsIntervals }: Setting,
): NormalForm[] {
  let steps = 0
  const giveUp = (form: NormalForm): never =>
    problem.fail(`no method is known to isolate ${x} in ${problem.write(form)}`)
  const varying = (form: NormalForm): [Atom, Rational[]][] => exponentsOf(form, (atom) => dependsOn(atom, x))
  const swap = (form: NormalForm, { key }: Atom, value: NormalForm): NormalForm =>
    replace(form, (other, exponent) => other.key === key && value.pow(exponent))

  function ofProduct(form: NormalForm): NormalForm[] {
    if (steps++ > MOST_STEPS) giveUp(equation)
    const power = form.atoms().find((atom) => atom.name === 'pow' && dependsOn(atom, x))
    if (power) return ofPower(form, power)
    const [[atom, exponents] = [], other] = varying(form)
    if (
      atom?.kind === 'base' &&
      !other &&
      form.terms.length === 2 &&
      exponents?.some(({ n, d }) => d === 1n && n > HIGHEST_EXPANDED) &&
      exponents.some(({ n }) => !n) &&
      hasParameters(problem, form, x)
    )
      return ofSum(form)
    const whole = factored(form)
    if (isNothing(problem, whole))
      return skipsIntervals ? [] : problem.fail(`the equation holds for infinitely many values of ${x}`)
    return separate(whole.asTerm(), x)[1].flatMap(([factor, { n, d }]) => {
      if (n < 0n && factor.name !== 'exp') return []
      return factor.kind === 'base' && d === 1n ? ofSum(factor.args[0]) : invert(factor, ONE, formOf(0))
    })
  }

  /** A base may be positive, zero, or under a whole exponent negative. */
  function ofPower(form: NormalForm, power: Atom): NormalForm[] {
    const [u, v] = power.args
    const raised = (base: NormalForm): NormalForm => apply('exp', v.times(apply('log', base)))
    const mayBeNegative =
      v.has(x) && !conditions.some(({ form: known, is }) => is !== 'nonzero' && known.key === u.key)
    const values = mayBeNegative
      ? [raised(u), raised(u.times(-1)), raised(u.times(-1)).times(-1)]
      : [raised(u)]
    return [
      ...ofProduct(u),
      ...values
        .map((value) => swap(form, power, value))
        .flatMap(
          (each) =>
            attempt(() =>
              ofProduct(
                hasParameters(problem, each, x) || each.atoms().some(({ name }) => name === 'pow')
                  ? each
                  : asLogarithms(each),
              ),
            ) ?? ofProduct(each),
        ),
    ]
  }

  /** Where `atom ^ step` is `value`. A step is 1, or a fraction of a positive atom. */
  function invert(atom: Atom, step: Rational, value: NormalForm): NormalForm[] {
    const {
      kind,
      name,
      args: [u],
    } = atom
    const target = name === 'exp' ? value : value.pow(ONE.divide(step))
    if (kind === 'symbol') return [target]
    if (kind === 'base') return ofProduct(u.minus(target))
    const known = hasParameters(problem, target) ? undefined : evaluate(problem, target)
    if (known && (known.im || (name === 'atan' && Math.abs(known.re) >= Math.PI / 2))) return []
    if (name === 'sin' || name === 'cos')
      return known && Math.abs(known.re) > 1 + 1e-14
        ? []
        : problem.fail(`${name} is periodic, so the solutions cannot be listed without an interval`)
    if (
      name === 'exp' &&
      known &&
      known.re <= 0 &&
      (target.isZero || target.terms.length > 1 || target.isNegative)
    )
      return []
    if (name === 'sign' && target.isZero) return ofProduct(u)
    const { inverse, parity } = knownOf(atom)
    if (!inverse) return giveUp(single(atom))
    const inner = problem.formula(inverse, { u: target }).over(name === 'exp' ? step : 1)
    if (known && !Number.isFinite(evaluate(problem, inner).re) && /^(tanh|cosh)$/.test(name)) return []
    return (parity === 'even' ? [1, -1] : [1]).flatMap((sign) => ofProduct(u.minus(inner.times(sign))))
  }

  const inPowersOf = (form: NormalForm, atom: Atom, step: Rational): NormalForm[] =>
    coefficientsIn(
      mapFactors(form, (other, exponent) =>
        other.key === atom.key ? variable('#').pow(exponent.divide(step)) : single(other, exponent),
      ),
      '#',
    ) ?? giveUp(form)

  /** Removes one absolute value by cases, or one square or cube root by its norm. */
  function ofRadicals(form: NormalForm): NormalForm[] | undefined {
    for (const [atom, exponents] of varying(form)) {
      if (atom.name === 'abs')
        return [1, -1].flatMap((sign) => ofProduct(swap(form, atom, atom.args[0].times(sign))))
      if (atom.name === 'sign')
        return [
          ...ofProduct(atom.args[0]),
          ...[1, -1].flatMap((sign) => ofProduct(swap(form, atom, formOf(sign)))),
        ]
      const step = commonStep([ONE, ...exponents])
      const isCubeRoot = atom.name === 'cbrt' && step.d === 1n
      const degree = isCubeRoot ? 3 : atom.name === 'exp' ? 1 : step.d % 2n ? Number(step.d) : 2
      if (degree !== 2 && degree !== 3) continue
      const u = isCubeRoot
        ? atom.args[0]
        : single(atom).pow(step.multiply(degree === 2 ? ONE.divide(HALF) : ONE.divide(step)))
      const parts = inPowersOf(form, atom, step)
      const [a, b, c] = [0, 1, 2].map((rest) =>
        sum(
          parts.flatMap((part, i) => (i % degree === rest ? part.times(u.pow(Math.floor(i / degree))) : [])),
        ),
      )
      return ofProduct(
        problem.formula(degree === 2 ? 'a^2 - b^2 u' : 'a^3 + b^3 u + c^3 u^2 - 3 a b c u', { a, b, c, u }),
      )
    }
    return undefined
  }

  /** Exponentials whose quotients are all powers of one, as in `9^x + 6^x = 2 * 4^x`. */
  function ofExponentials(form: NormalForm): NormalForm[] | undefined {
    const parts = form.terms.map((term) => separate(term, x))
    const logs = parts.map(([, factors]) =>
      sum(factors.map(([atom, exponent]) => atom.args[0].times(exponent))),
    )
    const unit = logs.map((log) => log.minus(logs[0])).find((log) => !log.isZero)
    const powers = logs.flatMap((log) => (unit && factored(log.minus(logs[0]).over(unit)).ratio) ?? [])
    if (!unit || powers.length < logs.length) return undefined
    const step = commonStep(powers)
    const polynomial = factored(
      sum(parts.map(([fixed], i) => fixed.times(variable('#').pow(powers[i].divide(step))))),
    )
    return candidatesOf(problem, polynomial, '#', {}).flatMap((value) => {
      const known = hasParameters(problem, value) ? undefined : evaluate(problem, value)
      return known && (known.im || known.re <= 0)
        ? []
        : ofProduct(unit.times(step).minus(apply('log', value)))
    })
  }

  /** A sum of logarithms is that of a product. */
  function ofLogarithms(form: NormalForm): NormalForm[] | undefined {
    const [scale] = form.terms.map((term) => separate(term, x)).find(([, factors]) => factors.length > 0) ?? [
      1,
    ]
    const raised = apply('exp', form.over(scale))
    return separate(raised.asTerm(), x)[1].every(([atom]) => atom.name !== 'exp')
      ? ofProduct(raised.minus(1))
      : undefined
  }

  /** A monotone function with the same value at two arguments. */
  function ofSameFunction(
    form: NormalForm,
    [[p], [q], other]: [Atom, Rational[]][],
  ): NormalForm[] | undefined {
    const scale = factored(form.over(single(p).minus(single(q))))
    const { trend, parity } = knownOf(p)
    if (other || p.name !== q.name || !trend || !knownOf(p).inverse || scale.has(x)) return undefined
    return (parity === 'even' ? [1, -1] : [1]).flatMap((sign) =>
      ofProduct(p.args[0].minus(q.args[0].times(sign))),
    )
  }

  function ofSum(form: NormalForm): NormalForm[] {
    const table = varying(form)
    if (table.length === 1) {
      const [[atom, exponents]] = table
      const step = stepOf(atom, exponents)
      return polynomialRoots(problem, inPowersOf(form, atom, step)).flatMap((value) =>
        invert(atom, step, value),
      )
    }
    const found =
      ofSameFunction(form, table) ??
      ofRadicals(form) ??
      (table.every(([atom]) => isLogarithm(atom)) ? ofLogarithms(form) : undefined) ??
      (table.every(([atom]) => atom.name === 'exp') ? ofExponentials(form) : undefined)
    if (found) return found
    const rewritings = [
      () => problem.rewrite(form, 'inExponentials', x),
      () => withSplitLogarithms(form, true),
      () => asLogarithms(form),
    ]
    for (const rewriting of rewritings) {
      const other = attempt(rewriting)
      if (other && expanded(other).key !== form.key) return ofProduct(other)
    }
    return giveUp(form)
  }

  /** Two products that are equal have equal logarithms, as in `x^log(x) = 100 x`. */
  function asLogarithms(form: NormalForm): NormalForm {
    if (
      form.terms.length !== 2 ||
      !varying(form).some(([atom]) => atom.name === 'exp' && atom.args[0].atoms().some(isLogarithm))
    )
      return form
    const [a, b] = form.terms.map(({ coefficient, factors }) => termOf(coefficient, factors))
    return withSplitLogarithms(apply('log', a.over(b).times(-1)), true)
  }

  return ofProduct(equation)
}
