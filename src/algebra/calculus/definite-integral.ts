import { isComplex, isNode } from '../../core/is.js'
import type { MathNode } from '../../expression/nodes/node.js'
import { type QuadratureOptions, quadrature } from '../../kernels/calculus/quadrature.js'
import { attemptInTime as attempt } from '../normal-form/attempt.js'
import { expanded, factored, isRationalIn } from '../normal-form/expansion.js'
import { at } from '../normal-form/functions.js'
import { type NormalForm, separate, single } from '../normal-form/normal-form.js'
import { evaluate, hasParameters } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { hazardsOf } from '../solve/domain.js'
import { zerosOf } from '../solve/zeros.js'
import { isReal } from '../tree/values.js'
import { antiderivative, withTangents } from './antiderivative.js'

/** The real points where a form may not be smooth, with NaN for those that cannot be located. */
const breaksOf = (problem: SymbolicProblem, form: NormalForm, x: string): number[] =>
  hazardsOf(form, x).flatMap((hazard) => {
    const zeros = hazard && !hasParameters(problem, hazard, x) && attempt(() => zerosOf(problem, hazard, x))
    return zeros
      ? zeros.map((zero) => evaluate(problem, zero)).flatMap(({ re, im }) => (im ? [] : re))
      : Number.NaN
  })

/** Checks what a user's function returns. */
export const realValued =
  (f: (x: number) => unknown) =>
  (x: number): number => {
    const y = f(x)
    if (typeof y === 'number' || typeof y === 'boolean' || isReal(y)) return Number(y)
    if (isComplex(y) && y.im === 0) return y.re
    throw new TypeError(`Cannot integrate: the integrand is not a real number at ${x}`)
  }

function boundOf(problem: SymbolicProblem, bound: unknown): number {
  const node = typeof bound === 'string' ? problem.host.parse(bound) : bound
  const value = isNode(node) ? node.evaluate() : node
  return isReal(value) ? Number(value) : problem.fail(`the bound ${bound} is not a real number`)
}

/**
 * `F(b) - F(a)` serves only where both `f` and `F` are known to be smooth from `a` to `b`, and the difference keeps
 * its digits. Otherwise the interval is cut at the known breaks, and each piece must converge by itself.
 */
export function definiteIntegral(
  problem: SymbolicProblem,
  node: MathNode,
  x: string,
  bounds: unknown[],
  options?: QuadratureOptions,
): number | MathNode {
  const f = attempt(() => problem.read(node))
  const ends = bounds.map((bound) => attempt(() => problem.readPoint(bound, x)))
  const isFixed = (form?: NormalForm): boolean => !form || !hasParameters(problem, form, x)
  const F = f && attempt(() => antiderivative(problem, f, x, [f, ...ends].every(isFixed)))
  const [from, to] = ends
  const difference = F && from && to && attempt(() => at(F, x, to).minus(at(F, x, from)))
  const breaks = f ? breaksOf(problem, f, x) : []
  const allBreaks = F ? [...breaks, ...breaksOf(problem, F, x)] : [Number.NaN]
  if (!ends.every(isFixed) && difference && allBreaks.length === 0)
    return problem.write(withTangents(difference))
  if (!ends.every(isFixed))
    problem.fail('with symbolic bounds, the integrand needs an antiderivative and no singularities')

  const [a, b] = bounds.map((bound) => boundOf(problem, bound))
  const [low, high] = a < b ? [a, b] : [b, a]
  if (difference && allBreaks.every((point) => point < low || point > high)) {
    if (!isFixed(f)) return problem.write(withTangents(difference))
    const { re, im, size } = evaluate(problem, attempt(() => expanded(difference)) ?? difference)
    if (im === 0 && size < Infinity && size <= 1e4 * Math.abs(re)) return re
  }
  if (!isFixed(f))
    problem.fail('with parameters, the integrand needs an antiderivative, finite bounds and no singularities')

  const cuts = [...new Set(breaks.filter((point) => point > low && point < high))].sort((p, q) => p - q)
  if (f && isRationalIn(f, x) && a !== b) {
    const poles = separate(factored(f).asTerm(), x)[1].flatMap((factor) =>
      breaksOf(problem, single(...factor), x),
    )
    const pole = poles.find((point) => point >= low && point <= high)
    if (pole !== undefined) problem.fail(`the integral diverges at the pole ${pole}`)
  }
  const [compiled, scope] = [node.compile(), new Map<string, number>()]
  const integrand = realValued((value) => compiled.evaluate(scope.set(x, value)))
  const edges = [low, ...cuts, high]
  const total = edges
    .slice(1)
    .reduce((sum, edge, i) => sum + quadrature(integrand, edges[i], edge, options), 0)
  return a > b ? 0 - total : total
}
