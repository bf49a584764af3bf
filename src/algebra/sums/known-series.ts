/** Sums that do not telescope: values of zeta and digamma, and of the power series of elementary functions. */
import { Rational } from '../../kernels/big/rational.js'
import { checkLimit } from '../../kernels/budget.js'
import { attempt } from '../normal-form/attempt.js'
import { coefficientsIn, expanded, factored, isRationalIn } from '../normal-form/expansion.js'
import { apply, at } from '../normal-form/functions.js'
import { formOf, type NormalForm, sum, variable } from '../normal-form/normal-form.js'
import { evaluate, hasParameters } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { decompose } from '../rational/decomposition.js'
import { shifted, withCommonFactorials } from './telescoping.js'

/** The terms from one whole number up to, but without, another. Their negative if that is the smaller one. */
export function addUp(term: NormalForm, k: string, from: number, below: number): NormalForm {
  if (below < from) return addUp(term, k, below, from).times(-1)
  checkLimit('maxElements', 100 * (below - from))
  return sum(Array.from({ length: below - from }, (_, i) => expanded(at(term, k, formOf(from + i)))))
}

/** At even numbers by Euler's recurrence. */
function zeta(s: number): NormalForm {
  if (s % 2 || s > 60) return apply('zeta', formOf(s))
  const values = [variable('pi').pow(2).over(6)]
  for (let n = 2; 2 * n <= s; n++)
    values.push(
      sum(values.map((value, i) => value.times(values[n - 2 - i])))
        .times(2)
        .over(2 * n + 1),
    )
  return values[s / 2 - 1]
}

/** The sum of `1 / (j + p/q)^s` over `j` from 0, for `0 < p <= q`. For `s = 1`, by Gauss, less the part that all such sums share. */
function hurwitz(problem: SymbolicProblem, s: number, p: number, q: number): NormalForm | undefined {
  if (s > 1) return q <= 2 ? zeta(s).times(q === 1 ? formOf(1) : formOf(2).pow(s).minus(1)) : undefined
  if (q === 1) return formOf(0)
  const values = { p: formOf(p), q: formOf(q) }
  const logs = Array.from({ length: (q - 1) >> 1 }, (_, n) =>
    problem.formula('-2 cos(2 pi n p/q) log(sin(pi n/q))', { ...values, n: formOf(n + 1) }),
  )
  return sum([problem.formula('log(2 q) + pi cos(pi p/q)/(2 sin(pi p/q))', values), ...logs])
}

/** A rational term, from 0 on. */
export function ofRationalSeries(
  problem: SymbolicProblem,
  term: NormalForm,
  k: string,
): NormalForm | undefined {
  const parts: NormalForm[] = []
  for (const { numerator, base, power } of decompose(problem, term, k)[1]) {
    const [c, b, a, higher] = coefficientsIn(base, k) ?? []
    if (higher || numerator.has(k)) return undefined
    const offset = (a ? b.over(a.times(2)) : c.over(b)).ratio
    if (!offset || offset.d > 60n) return undefined
    const [n, q] = [Number(offset.n), Number(offset.d)]
    if (a) {
      const square = c.over(a).minus(formOf(offset).pow(2))
      if (q > 1 || power > 1 || !square.ratio) return undefined
      const text = square.isNegative
        ? '(-1/s + pi cos(pi sqrt(-s))/(sin(pi sqrt(-s)) sqrt(-s)))/(-2)'
        : '(1/s + pi coth(pi sqrt(s))/sqrt(s))/2'
      parts.push(
        problem
          .formula(text, { s: square })
          .minus(addUp(variable(k).pow(2).plus(square).pow(-1), k, 0, n))
          .times(numerator)
          .over(a),
      )
      continue
    }
    const p = ((((n - 1) % q) + q) % q) + 1
    const whole = hurwitz(problem, power, p, q)
    if (!whole) return undefined
    const skipped = addUp(
      variable(k)
        .plus(new Rational(BigInt(p), BigInt(q)))
        .pow(-power),
      k,
      0,
      (n - p) / q,
    )
    parts.push(whole.minus(skipped).times(numerator).over(b.pow(power)))
  }
  return sum(parts)
}

/** Coefficients, their power series in `z` from 0 on, its spelling for a negative `z`, and whether it needs `|z| < 1`. */
const POWER_SERIES: readonly [coefficient: string, sum: string, forNegative?: string, isLocal?: boolean][] = [
  ['1/k!', 'exp(z)'],
  ['1/(2 k)!', 'cosh(sqrt(z))', 'cos(sqrt(-z))'],
  ['1/(2 k + 1)!', 'sinh(sqrt(z))/sqrt(z)', 'sin(sqrt(-z))/sqrt(-z)'],
  ['1/(k + 1)', '-log(1 - z)/z', undefined, true],
  ['1/(2 k + 1)', 'atanh(sqrt(z))/sqrt(z)', 'atan(sqrt(-z))/sqrt(-z)', true],
]

/** The sum of `term`, if it is `coefficient` times a polynomial and a power, from the generating function in `#z`. */
export function byGeneratingFunction(
  problem: SymbolicProblem,
  term: NormalForm,
  k: string,
  coefficient: NormalForm,
  generating: (z: NormalForm) => NormalForm | undefined,
): NormalForm | undefined {
  const rest = factored(withCommonFactorials(term.over(coefficient), k))
  const growth = sum(
    rest
      .asTerm()
      .factors.flatMap(([atom, exponent]) =>
        atom.name === 'exp' && atom.args[0].has(k) ? atom.args[0].times(exponent) : [],
      ),
  )
  const z = apply('exp', growth.over(variable(k)))
  const polynomial = rest.over(apply('exp', growth))
  const weights = !z.has(k) && isRationalIn(polynomial, k) && coefficientsIn(polynomial, k)
  let moment = weights && generating(z)
  if (!weights || !moment) return undefined
  const parts: NormalForm[] = []
  for (const weight of weights) {
    parts.push(weight.times(at(moment, '#z', z)))
    moment = problem.derivative(moment, '#z').times(variable('#z'))
  }
  return sum(parts)
}

/** From `from` to infinity. */
export function ofPowerSeries(
  problem: SymbolicProblem,
  term: NormalForm,
  k: string,
  from: number,
): NormalForm | undefined {
  for (const [coefficient, text, forNegative = text, isLocal] of POWER_SERIES) {
    const generating = (z: NormalForm): NormalForm | undefined =>
      isLocal && (hasParameters(problem, z) || Math.abs(evaluate(problem, z).re) >= 1)
        ? undefined
        : problem.formula(z.isNegative ? forNegative : text, { z: variable('#z') })
    for (const start of [0, 1, -1, 2, -2, 3, -3]) {
      const whole = attempt(() =>
        byGeneratingFunction(
          problem,
          shifted(term, k, start),
          k,
          problem.formula(coefficient, { k: variable(k) }),
          generating,
        )?.minus(addUp(term, k, start, from)),
      )
      // A start before the first term may meet the factorial of a negative number.
      if (whole && !whole.atoms().some(({ name, args }) => name === 'factorial' && args[0].isNegative))
        return whole
    }
  }
  return undefined
}
