/** Powers of a quadratic, and the real factors of some higher polynomials. */

import { Rational } from '../../kernels/big/rational.js'
import { coefficientsIn, expanded, someRoot } from '../normal-form/expansion.js'
import { apply } from '../normal-form/functions.js'
import { formOf, HALF, type NormalForm, variable } from '../normal-form/normal-form.js'
import { evaluate } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'

/** The integral of `x^m q^r`, where `r` is a whole number or a half, by the recurrences in `m` and `r`. */
export function ofQuadratic(
  problem: SymbolicProblem,
  x: string,
  q: NormalForm,
  power: number,
  exponent: Rational,
): NormalForm | undefined {
  const [c, b, a] = coefficientsIn(q, x) ?? []
  const X = variable(x)
  const delta = expanded(a.times(c).times(4).minus(b.pow(2)))
  if (delta.isZero || Math.abs(power) + Math.abs(exponent.toNumber()) > 40) return undefined
  const slope = problem.derivative(q, x)
  const isPositive = (form: NormalForm): boolean => evaluate(problem, form).re > 0
  const raised = (r: number): NormalForm => q.pow(HALF.multiply(new Rational(BigInt(2 * r))))
  const root = (form: NormalForm): NormalForm => someRoot(form, (factor) => apply('abs', factor))
  const known = new Map<string, NormalForm | undefined>()

  function alone(r: number): NormalForm {
    const s = formOf(2 * r).over(2)
    if (r === 0) return X
    if (r > -0.5)
      return slope
        .times(raised(r))
        .plus(s.times(delta).times(alone(r - 1)))
        .over(a.times(2 + 4 * r))
    if (r < -1)
      return a
        .times(6 + 4 * r)
        .times(alone(r + 1))
        .minus(slope.times(raised(r + 1)))
        .over(s.plus(1).times(delta))
    if (r === -1)
      return isPositive(delta)
        ? problem.formula('2 atan(p/d)/d', { p: slope, d: someRoot(delta) })
        : problem.formula('(log((p-d)/2) - log((p+d)/2))/d', { p: slope, d: someRoot(delta.times(-1)) })
    return isPositive(a)
      ? problem.formula('log(p/(2 k) + sqrt(q))/k', { p: slope, q, k: someRoot(a) })
      : problem.formula('asin(-p/d)/k', { p: slope, d: root(delta.times(-1)), k: root(a.times(-1)) })
  }

  /** The sum of `weight` times the integral for `m` and `r`, over all parts. */
  function mix(
    start: NormalForm,
    ...parts: [weight: NormalForm, m: number, r: number][]
  ): NormalForm | undefined {
    let total = start
    for (const [weight, m, r] of parts) {
      const part = weight.isZero ? weight : withPower(m, r)
      if (!part) return undefined
      total = total.plus(weight.times(part))
    }
    return expanded(total)
  }

  function reduce(m: number, r: number): NormalForm | undefined {
    if (m === 0) return expanded(alone(r))
    if (m === -1) {
      if (r > 0) return mix(formOf(0), [a, 1, r - 1], [b, 0, r - 1], [c, -1, r - 1])
      if (r !== -0.5 || c.isZero) return undefined
      const values = {
        q,
        x: X,
        p: b.times(X).plus(c.times(2)),
        d: root(delta.times(-1)),
        k: someRoot(isPositive(c) ? c : c.times(-1)),
      }
      return problem.formula(
        isPositive(c) ? '(log(x) - log(p/(2 k) + sqrt(q)))/k' : 'asin(p/(d abs(x)))/k',
        values,
      )
    }
    // The derivative of x^(n-1) q^(r+1) ties together the powers n, n - 1 and n - 2.
    const n = m > 0 ? m : m + 2
    const start = X.pow(n - 1).times(raised(r + 1))
    const [high, middle, low] = [a.times(-n - 1 - 2 * r), b.times(-2 * (n + r)).over(2), c.times(1 - n)]
    if (m < 0) return c.isZero ? undefined : mix(start, [high, n, r], [middle, n - 1, r])?.over(low.times(-1))
    if (!high.isZero) return mix(start, [middle, n - 1, r], [low, n - 2, r])?.over(high.times(-1))
    if (m === 1) return mix(apply('log', q), [b.times(-1), 0, r])?.over(a.times(2))
    return mix(formOf(0), [formOf(1), m - 2, r + 1], [b.times(-1), m - 1, r], [c.times(-1), m - 2, r])?.over(
      a,
    )
  }

  function withPower(m: number, r: number): NormalForm | undefined {
    const key = `${m} ${r}`
    if (!known.has(key)) known.set(key, reduce(m, r))
    return known.get(key)
  }

  return withPower(power, exponent.toNumber())
}

/** Real factors of degree 1 and 2, up to a constant, of a polynomial that is irreducible over the rationals. */
export function realFactors(problem: SymbolicProblem, x: string, q: NormalForm): NormalForm[] | undefined {
  const parts = coefficientsIn(q, x) ?? []
  if (parts.length < 4) return [q]
  const [c, odd, b, third] = parts.map((part) => part.over(parts[parts.length - 1]))
  const fill = (values: Record<string, NormalForm>, ...texts: string[]): NormalForm[] =>
    texts.map((text) => expanded(problem.formula(text, { x: variable(x), ...values })))
  if (!odd.isZero) return undefined
  if (parts.length === 4 && b.isZero) return fill({ r: apply('cbrt', c) }, 'x + r', 'x^2 - r x + r^2')
  if (parts.length !== 5 || !third.isZero) return undefined
  const discriminant = b.pow(2).minus(c.times(4))
  if (evaluate(problem, discriminant).re > 0)
    return fill({ b, d: someRoot(discriminant) }, 'x^2 + (b-d)/2', 'x^2 + (b+d)/2')
  const r = someRoot(c)
  return fill({ r, s: someRoot(r.times(2).minus(b)) }, 'x^2 - s x + r', 'x^2 + s x + r')
}
