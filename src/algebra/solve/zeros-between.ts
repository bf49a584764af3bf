/**
 * Every real zero in an interval. It is halved until interval arithmetic shows that the form, or one of its derivatives,
 * has no zero in a piece. By Rolle's theorem the zeros of each derivative then part those of the one before.
 */
import { Rational } from '../../kernels/big/rational.js'
import { point } from '../../kernels/complex/arithmetic.js'
import { attempt } from '../normal-form/attempt.js'
import { EVERYTHING, enclose, excludesZero } from '../normal-form/enclosure.js'
import { factored } from '../normal-form/expansion.js'
import { apply, replace } from '../normal-form/functions.js'
import { formOf, type NormalForm, separate, single, variable } from '../normal-form/normal-form.js'
import { decimal, evaluate, hasParameters, isInexact, type Value, vanishes } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { isIdentity } from '../proof/identity.js'
import { hazardsOf, isInDomain, signOf, valueAt } from './domain.js'
import type { Setting } from './isolate.js'
import { zerosOf } from './zeros.js'

const MOST_PIECES = 200_000
const HIGHEST_DERIVATIVE = 6

/** The largest denominator of a zero that is recognized as a fraction, or as one of pi. */
const LARGEST_DENOMINATOR = 360

const areClose = (a: number, b: number): boolean =>
  Math.abs(a - b) <= 1e-13 * Math.max(Math.abs(a), Math.abs(b), 1e-3)

/** The zeros of a form from `from` to `to`, among them the points where it is not smooth. */
function suspects(problem: SymbolicProblem, form: NormalForm, x: string, from: number, to: number): number[] {
  const whole = factored(form)
  const hazards = new Map(hazardsOf(whole, x).map((hazard) => [hazard?.key, hazard]))
  const breaks = [...hazards.values()].flatMap((hazard) => {
    if (!hazard) return problem.fail(`too little is known of the functions in ${problem.write(form)}`)
    return suspects(problem, hazard, x, from, to)
  })
  const edges = [...new Set([from, ...breaks, to])].sort((a, b) => a - b)
  const zeros = separate(whole.asTerm(), x)[1].flatMap(([atom, { n }]) =>
    n < 0n || atom.name === 'exp'
      ? []
      : edges.slice(1).flatMap((edge, i) => smoothZeros(problem, single(atom), x, edges[i], edge)),
  )
  return [...edges, ...zeros]
}

function smoothZeros(
  problem: SymbolicProblem,
  form: NormalForm,
  x: string,
  from: number,
  to: number,
): number[] {
  const valueIn = (f: NormalForm, at: number): Value =>
    evaluate(problem, f, { isReal: true, known: [x, point(at, 0)] })
  const inside = from + (to - from) * 0.4871
  if (areClose(from, to) || Number.isNaN(valueIn(form, inside).re)) return []
  const resolved = (f: NormalForm): NormalForm =>
    replace(
      f,
      ({ name, args: [u] }, exponent) =>
        name === 'abs' &&
        resolved(u)
          .times(valueIn(u, inside).re < 0 ? -1 : 1)
          .pow(exponent),
    )
  const derivatives = [resolved(form)]
  if (vanishes(valueIn(form, inside), 1e-14) && isIdentity(problem, derivatives[0])) return [Number.NaN]
  const derivative = (order: number): NormalForm => {
    derivatives[order] ??= problem.derivative(derivative(order - 1), x)
    return derivatives[order]
  }

  /** The zero, if there is one, of a form that is monotone from `a` to `b`. */
  function bisect(f: NormalForm, a: number, b: number): number[] {
    // At a break the value may be lost, or come from the other side.
    const near = (end: number, other: number): Value =>
      valueIn(
        f,
        end === from || end === to ? end + Math.sign(other - end) * 4e-16 * (Math.abs(end) || 1e-280) : end,
      )
    const [left, right] = [near(a, b), near(b, a)]
    const ends = [a, b].filter((_, i) => vanishes(i ? right : left, 2e-15))
    if (ends.length > 0 || !(Math.sign(left.re) * Math.sign(right.re) < 0)) return ends.slice(0, 1)
    if (a < 0 && b > 0 && vanishes(valueIn(f, 0), 2e-16)) return [0]
    let [low, high] = [a, b]
    for (let middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2) {
      if (Math.sign(valueIn(f, middle).re) === Math.sign(left.re)) low = middle
      else high = middle
    }
    return [Math.abs(valueIn(f, low).re) < Math.abs(valueIn(f, high).re) ? low : high]
  }

  const zeros: number[] = []
  const pieces = [[from, to]]
  for (let count = 0, piece = pieces.pop(); piece; piece = pieces.pop()) {
    const [a, b] = piece
    const highest = b - a < (to - from) / 1000 ? HIGHEST_DERIVATIVE : 2
    let order = 0
    while (
      order <= highest &&
      !excludesZero(enclose(problem, derivative(order), (name) => (name === x ? [a, b] : EVERYTHING)))
    )
      order++
    if (order <= highest) {
      let cuts: number[] = []
      for (let k = order - 1; k >= 0; k--) {
        const multiple = cuts.filter((cut) => vanishes(valueIn(derivative(k), cut), 2e-15))
        const edges = [a, ...cuts, b]
        const simple = edges
          .slice(1)
          .flatMap((edge, i) =>
            multiple.includes(edge) || multiple.includes(edges[i])
              ? []
              : bisect(derivative(k), edges[i], edge),
          )
        cuts = [...multiple, ...simple].sort((p, q) => p - q)
      }
      zeros.push(...cuts)
    } else if (!areClose(a, b) && count++ < MOST_PIECES)
      pieces.push([a + (b - a) * 0.4871, b], [a, a + (b - a) * 0.4871])
    else if (
      count >= MOST_PIECES ||
      ![from, to].some((end) => Math.abs(a - end) < 1e-11 * Math.max(Math.abs(end), 1e-3))
    )
      problem.fail(`the solutions near ${a} could not be told apart`)
  }
  return zeros
}

/** A fraction, or one of pi, that agrees with a zero to its last digits. */
function recognized(value: number): NormalForm | undefined {
  for (let d = 1; d <= LARGEST_DENOMINATOR; d++) {
    for (const [unit, size] of [
      [formOf(1), 1],
      [variable('pi'), Math.PI],
    ] as const) {
      const n = Math.round((value * d) / size)
      if (
        Math.abs(n) < 1e6 &&
        Math.abs((n * size) / d - value) <= 4e-15 * Math.max(Math.abs(value), n ? 1 : 0)
      )
        return unit.times(new Rational(BigInt(n), BigInt(d)))
    }
  }
  return undefined
}

/** The real zeros from one constant to another, in order: exact where they can be isolated or are recognized. */
export function zerosBetween(
  problem: SymbolicProblem,
  form: NormalForm,
  x: string,
  [from, to]: readonly number[],
  setting: Setting,
): NormalForm[] {
  if (hasParameters(problem, form, x))
    problem.fail('in an interval, the equation may have no other variables')
  const isWithin = (value: number): boolean =>
    (value >= from || areClose(value, from)) && (value <= to || areClose(value, to))
  const bounded = Number.isFinite(to - from)
  const exact = bounded
    ? attempt(() => zerosOf(problem, form, x, setting))
    : zerosOf(problem, form, x, setting)
  if (exact)
    return exact.filter((root) => {
      const { re, im } = evaluate(problem, root)
      return im === 0 && isWithin(re)
    })
  const smooth = replace(form, ({ name, args: [u, v] }, exponent) => {
    if (name !== 'pow' || !v) return undefined
    if (enclose(problem, u, () => [from, to])[0] < 0)
      problem.fail(`the base ${problem.write(u)} may be negative in the interval`)
    return apply('exp', v.times(apply('log', u)).times(exponent))
  })
  const values = isIdentity(problem, smooth) ? [Number.NaN] : suspects(problem, smooth, x, from, to)
  if (values.some(Number.isNaN) && !setting.skipsIntervals)
    problem.fail(`the equation holds for infinitely many values of ${x}`)
  const roots = values
    .filter(isWithin)
    .sort((a, b) => a - b)
    .filter((value, i, all) => i === 0 || !areClose(value, all[i - 1]))
    .flatMap((value) => {
      const isZero = (root: NormalForm): boolean => signOf(valueAt(problem, form, x, root)) === 0
      const root = recognized(value) ?? decimal(point(value, 0))
      return isZero(root) && isInDomain(problem, setting.conditions ?? [], x, root) ? root : []
    })
  return withoutBlur(problem, form, x, roots)
}

/** Around a multiple zero, rounding makes others. Near ones with nothing but rounding errors between them count once. */
function withoutBlur(
  problem: SymbolicProblem,
  form: NormalForm,
  x: string,
  roots: NormalForm[],
): NormalForm[] {
  const valueIn = (f: NormalForm, at: number): Value => evaluate(problem, f, { known: [x, point(at, 0)] })
  const kept: NormalForm[] = []
  for (const root of roots) {
    const last = kept[kept.length - 1]
    const [a, b] = [last ?? root, root].map((place) => evaluate(problem, place).re)
    if (!last || b - a > 0.1 || !vanishes(valueIn(form, a + (b - a) * 0.4871), 1e-14)) kept.push(root)
    else if (isInexact(last)) {
      const [before, after] = [a, b].map((at) => Math.abs(valueIn(problem.derivative(form, x), at).re))
      if (!isInexact(root) || after < before) kept[kept.length - 1] = root
    }
  }
  return kept
}
