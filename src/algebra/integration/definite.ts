import { isComplex, isNode } from '../../core/is.js'
import type { MathNode } from '../../expression/nodes/node.js'
import { LimitError } from '../../kernels/budget.js'
import { type QuadratureOptions, quadrature } from '../../kernels/calculus/quadrature.js'
import type { Desk } from '../symbolic/desk.js'
import { expanded, factored } from '../symbolic/expansion.js'
import { type Form, separate, single } from '../symbolic/form.js'
import { at } from '../symbolic/functions.js'
import { evaluate, hasParameters } from '../symbolic/numeric.js'
import { isRationalIn, zerosOf } from '../symbolic/zeros.js'
import { isReal } from '../tree/values.js'
import { antiderivative, withTangents } from './antiderivative.js'

/** Functions that are smooth on the whole real line. */
const SMOOTH = /^(exp|sinh?|cosh?|tanh|atan|asinh|erf)$/

/** What a symbolic method cannot do is left to quadrature. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch (error) {
    if (error instanceof LimitError && error.limit === 'timeMs') throw error
    return undefined
  }
}

/** The forms at whose zeros a form may fail to be smooth. Undefined stands for a function that is not understood. */
const hazardsOf = (form: Form, x: string): (Form | undefined)[] =>
  form.terms.flatMap((term) =>
    separate(term, x)[1].flatMap(([atom, { n, d }]) => {
      const { kind, name, args } = atom
      const hazards = args.flatMap((arg) => hazardsOf(arg, x))
      if ((n < 0n || d > 1n) && name !== 'exp') hazards.push(single(atom))
      if (kind === 'call' && !SMOOTH.test(name))
        hazards.push(/^(log|abs|cbrt)$/.test(name) ? args[0] : undefined)
      return hazards
    }),
  )

/** The real points where a form may not be smooth, with NaN for those that cannot be located. */
const breaksOf = (desk: Desk, form: Form, x: string): number[] =>
  hazardsOf(form, x).flatMap((hazard) => {
    const zeros = hazard && !hasParameters(desk, hazard, x) && attempt(() => zerosOf(desk, hazard, x))
    return zeros
      ? zeros.map((zero) => evaluate(desk, zero)).flatMap(({ re, im }) => (im ? [] : re))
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

function boundOf(desk: Desk, bound: unknown): number {
  const node = typeof bound === 'string' ? desk.workshop.parse(bound) : bound
  const value = isNode(node) ? node.evaluate() : node
  return isReal(value) ? Number(value) : desk.fail(`the bound ${bound} is not a real number`)
}

/**
 * `F(b) - F(a)` serves only where both `f` and `F` are known to be smooth from `a` to `b`, and the difference keeps
 * its digits. Otherwise the interval is cut at the known breaks, and each piece must converge by itself.
 */
export function definiteIntegral(
  desk: Desk,
  node: MathNode,
  x: string,
  bounds: unknown[],
  options?: QuadratureOptions,
): number | MathNode {
  const f = attempt(() => desk.read(node))
  const ends = bounds.map((bound) => attempt(() => desk.readPoint(bound, x)))
  const F = f && attempt(() => antiderivative(desk, f, x))
  const [from, to] = ends
  const difference = F && from && to && attempt(() => at(F, x, to).minus(at(F, x, from)))
  const isFixed = (form?: Form): boolean => !form || !hasParameters(desk, form, x)
  const breaks = f ? breaksOf(desk, f, x) : []
  const allBreaks = F ? [...breaks, ...breaksOf(desk, F, x)] : [Number.NaN]
  if (!ends.every(isFixed) && difference && allBreaks.length === 0)
    return desk.write(withTangents(difference))
  if (!ends.every(isFixed))
    desk.fail('with symbolic bounds, the integrand needs an antiderivative and no singularities')

  const [a, b] = bounds.map((bound) => boundOf(desk, bound))
  const [low, high] = a < b ? [a, b] : [b, a]
  if (difference && allBreaks.every((point) => point < low || point > high)) {
    if (!isFixed(f)) return desk.write(withTangents(difference))
    const { re, im, size } = evaluate(desk, attempt(() => expanded(difference)) ?? difference)
    if (im === 0 && size < Infinity && size <= 1e4 * Math.abs(re)) return re
  }
  if (!isFixed(f))
    desk.fail('with parameters, the integrand needs an antiderivative, finite bounds and no singularities')

  const cuts = [...new Set(breaks.filter((point) => point > low && point < high))].sort((p, q) => p - q)
  if (f && isRationalIn(f, x) && a !== b) {
    const poles = separate(factored(f).asTerm(), x)[1].flatMap((factor) =>
      breaksOf(desk, single(...factor), x),
    )
    const pole = poles.find((point) => point >= low && point <= high)
    if (pole !== undefined) desk.fail(`the integral diverges at the pole ${pole}`)
  }
  const [compiled, scope] = [node.compile(), new Map<string, number>()]
  const integrand = realValued((value) => compiled.evaluate(scope.set(x, value)))
  const edges = [low, ...cuts, high]
  const total = edges
    .slice(1)
    .reduce((sum, edge, i) => sum + quadrature(integrand, edges[i], edge, options), 0)
  return a > b ? 0 - total : total
}
