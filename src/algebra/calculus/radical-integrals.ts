/** Integrands with roots and absolute values. Each method hands simpler integrands back to the search. */
import { ONE, Rational } from '../../kernels/big/rational.js'
import { point } from '../../kernels/complex/arithmetic.js'
import { attempt } from '../normal-form/attempt.js'
import {
  coefficientsIn,
  expanded,
  factored,
  isRationalIn,
  overCommonDenominator,
  someRoot,
} from '../normal-form/expansion.js'
import { apply, at, mapFactors, replace } from '../normal-form/functions.js'
import {
  type Atom,
  dependsOn,
  type Factor,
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
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { decompose, degreeIn, type SimpleFraction } from '../rational/decomposition.js'
import { zerosOf } from '../solve/zeros.js'
import { isWave, withoutSquaresOf } from '../trigonometry/angles.js'
import { ofQuadratic } from './quadratic-integrals.js'
import { ofRational, sumOfAll } from './rational-integrals.js'

export interface Search {
  readonly problem: SymbolicProblem
  readonly x: string
  integrate(f: NormalForm): NormalForm | undefined
}

/** Clears square roots from the sums in denominators, by conjugates. */
export const withRationalDenominators = (form: NormalForm, x: string): NormalForm =>
  mapFactors(form, (atom, exponent) => {
    const isDenominator = atom.kind === 'base' && exponent.d === 1n && exponent.n < 0n
    const root =
      isDenominator &&
      atom.args[0].terms
        .flatMap((term) => separate(term, x)[1])
        .find(([{ name }, { d }]) => d === 2n && name !== 'exp')
    if (!root) return single(atom, exponent)
    const conjugate = mapFactors(atom.args[0], (inner, power) =>
      single(inner, power).times(inner.key === root[0].key && power.d === 2n ? -1 : 1),
    )
    const norm = factored(expanded(conjugate.times(atom.args[0])))
    const isDone = norm.isZero || norm.atoms().length >= single(atom).atoms().length + 3
    return isDone ? single(atom, exponent) : conjugate.pow(exponent.negate()).times(norm.pow(exponent))
  })

/** A fraction over the root of the quadratic `q`, with which its denominator has no more in common than a root. */
function ofFractionOverRoot(
  { problem, x, integrate }: Search,
  { numerator, base, power }: SimpleFraction,
  q: NormalForm,
): NormalForm | undefined {
  const X = variable(x)
  const root = q.pow(HALF)
  const [, b, a] = coefficientsIn(q, x) ?? []
  const fraction = numerator.over(base.pow(power))
  /** Where `x` is the given rational function of the new variable, and so is the root. */
  const byChange = (inner: NormalForm, newX: NormalForm, newRoot: NormalForm): NormalForm | undefined => {
    const F = ofRational(problem, x, at(fraction, x, newX).times(problem.derivative(newX, x)).over(newRoot))
    return F && at(F, x, inner)
  }
  const [offset, slope, curvature] = coefficientsIn(base, x) ?? []
  if (!curvature) {
    const pole = offset.over(slope).times(-1)
    const moved = expanded(at(q, x, X.plus(pole)))
    const [c, linear] = coefficientsIn(moved, x) ?? []
    const step = linear.over(X.pow(2).minus(a))
    if (factored(c).isZero) return byChange(root.over(X.minus(pole)), pole.plus(step), X.times(step))
    const F = ofQuadratic(problem, x, moved, -power, HALF.negate())
    return (
      F &&
      replace(
        at(F, x, X.minus(pole)),
        (atom, exponent) =>
          atom.kind === 'base' &&
          exponent.d === 2n &&
          expanded(atom.args[0].minus(q)).isZero &&
          q.pow(exponent),
      )
        .times(numerator)
        .over(slope.pow(power))
    )
  }
  // About their common axis, the odd part is a function of the root, and the even part one of x over the root.
  const axis = b.over(a.times(-2))
  const [centered, c] = [factored(at(fraction, x, X.plus(axis))), expanded(at(q, x, axis))]
  if (
    coefficientsIn(at(base, x, X.plus(axis)), x)?.every((part, i) => i % 2 === 0 || factored(part).isZero)
  ) {
    const mirrored = at(centered, x, X.times(-1))
    const inSquares = (even: NormalForm, square: NormalForm): NormalForm =>
      replace(
        overCommonDenominator(factored(even))
          .map(expanded)
          .reduce((above, below) => above.over(below)),
        ({ kind, name }, exponent) => kind === 'symbol' && name === x && square.pow(exponent.multiply(HALF)),
      )
    const gap = formOf(1).minus(a.times(X.pow(2)))
    const [even, odd] = [centered.plus(mirrored).over(2), centered.minus(mirrored).over(X.times(2))]
    const parts = [
      [inSquares(even, c.times(X.pow(2)).over(gap)).over(gap), X.minus(axis).over(root)],
      [inSquares(odd, X.pow(2).minus(c).over(a)).over(a), root],
    ]
    return sumOfAll(
      parts.map(([g, inner]) => {
        const F = integrate(factored(g))
        return F && at(F, x, inner)
      }),
    )
  }
  // Euler's substitution: the slope of a chord from a point of the curve.
  const start = [formOf(0), axis, ...[1, -1, 3, -3, 10, 100].map(formOf)].find(
    (place) => evaluate(problem, at(q, x, place)).re > 0,
  )
  if (!start) return undefined
  const [height, linear, square] = coefficientsIn(at(q, x, X.plus(start)), x) ?? []
  const step = linear.minus(X.times(height).times(2)).over(X.pow(2).times(height).minus(square))
  const scale = someRoot(height)
  const inner = square.times(X.minus(start)).plus(linear).over(scale.times(root).plus(height))
  return byChange(inner, start.plus(step), X.times(step).plus(1))?.over(scale)
}

/** A rational function times an odd power of the root of a quadratic. */
export function ofRootOfQuadratic(search: Search, f: NormalForm, factors: Factor[]): NormalForm | undefined {
  const { problem, x } = search
  const [root, other] = factors.filter((factor) => !isRationalIn(single(...factor), x))
  if (!root || other || root[0].kind !== 'base' || root[1].d !== 2n || degreeIn(root[0].args[0], x) !== 2)
    return undefined
  const [q] = root[0].args
  if (
    factored(q)
      .asTerm()
      .factors.some(([atom, { n }]) => n === 2n && dependsOn(atom, x))
  )
    return undefined
  const [polynomial, fractions] = decompose(problem, f.times(q.pow(HALF)), x)
  const overPower = (numerator: NormalForm, power: number): NormalForm | undefined =>
    sumOfAll(
      (coefficientsIn(numerator, x) ?? []).map((weight, m) =>
        ofQuadratic(problem, x, q, m, new Rational(BigInt(-2 * power - 1), 2n))?.times(weight),
      ),
    )
  return sumOfAll([
    overPower(polynomial, 0),
    ...fractions.map((fraction) => {
      const scale = factored(q.over(fraction.base))
      return scale.has(x)
        ? ofFractionOverRoot(search, fraction, q)
        : overPower(fraction.numerator.times(scale.pow(fraction.power)), fraction.power)
    }),
  ])
}

/** Chebyshev's third case of `x^m (a + b x^n)^p`, where `(m + 1) / n + p` is whole. The other two are plain substitutions. */
export function ofBinomial({ problem, x, integrate }: Search, factors: Factor[]): NormalForm | undefined {
  const [binomial, other] = factors.filter(([{ kind }]) => kind !== 'symbol')
  if (!binomial || other || binomial[0].kind !== 'base' || binomial[1].d === 1n) return undefined
  const [
    [
      {
        args: [base],
      },
      p,
    ],
    X,
  ] = [binomial, variable(x)]
  const varying = base.terms.map((term) => separate(term, x)).filter(([, inner]) => inner.length > 0)
  const [[b, [[atom, n], more]]] = varying
  if (varying.length > 1 || more || atom.kind !== 'symbol') return undefined
  const a = base.minus(b.times(X.pow(n)))
  const count = (factors.find((factor) => factor !== binomial)?.[1].add(ONE) ?? ONE).divide(n).add(p)
  if (count.d > 1n || a.isZero) return undefined
  const w = a.over(X.pow(new Rational(p.d)).minus(b))
  const F = integrate(
    factored(
      w
        .pow(count)
        .times(X.pow(new Rational(p.n)))
        .times(problem.derivative(w, x))
        .over(w.times(n)),
    ),
  )
  const degree = new Rational(1n, p.d)
  return F && at(F, x, base.pow(degree).over(X.pow(n.multiply(degree))))
}

/** A smooth form whose square is `u`, if one is simpler than its root. */
function smoothRoot(u: NormalForm, x: string): NormalForm | undefined {
  const [wave, other] = u.atoms().filter((atom) => isWave(atom) && dependsOn(atom, x))
  const [c, b, ...higher]: NormalForm[] =
    (wave &&
      !other &&
      coefficientsIn(
        replace(u, ({ key }, exponent) => key === wave.key && variable('#').pow(exponent)),
        '#',
      )) ||
    []
  if (b && higher.length === 0 && !c.has(x) && !b.has(x) && c.pow(2).minus(b.pow(2)).isZero) {
    const [cos, sin] = ['cos', 'sin'].map((name) => apply(name, wave.args[0].over(2)))
    return wave.name === 'sin'
      ? cos.plus(sin.times(b.over(c))).times(c.pow(HALF))
      : (c.key === b.key ? cos : sin).times(c.times(2).pow(HALF))
  }
  for (const spelling of wave ? [u, withoutSquaresOf('sin', u), withoutSquaresOf('cos', u)] : [u]) {
    const whole = factored(spelling)
    const pairs = separate(whole.asTerm(), x)[1].flatMap(([atom, { n, d }]): Factor[] => {
      const half = (n - (n & 1n)) / 2n
      return d === 1n && half ? [[atom, new Rational(half)]] : []
    })
    const outside = termOf(ONE, pairs)
    if (pairs.length > 0 || (spelling !== u && !whole.has(x)))
      return outside.times(expanded(whole.over(outside.pow(2))).pow(HALF))
  }
  return undefined
}

/** `abs(u)` and `sqrt(u^2 v)` are a smooth form times a sign, which is constant between its zeros. */
export function bySigns({ problem, x, integrate }: Search, f: NormalForm): NormalForm | undefined {
  const found: [atom: Atom, unit: Rational, smooth: NormalForm][] = []
  replace(f, (atom, { d }) => {
    if (found.length > 0 || !dependsOn(atom, x)) return undefined
    const smooth =
      atom.name === 'abs'
        ? atom.args[0]
        : atom.kind === 'base' && d === 2n
          ? smoothRoot(atom.args[0], x)
          : undefined
    if (smooth && (d === 1n || atom.name !== 'abs'))
      found.push([atom, atom.name === 'abs' ? ONE : HALF, smooth])
    return undefined
  })
  if (found.length === 0) return undefined
  const [[atom, unit, smooth]] = found
  const sign = single(atom, unit).over(smooth)
  const [above, below] = [1, -1].map((side) =>
    attempt(() =>
      integrate(
        replace(
          f,
          ({ key }, exponent) =>
            key === atom.key &&
            exponent.divide(unit).d === 1n &&
            smooth.times(side).pow(exponent.divide(unit)),
        ),
      ),
    ),
  )
  if (!above || !below) return undefined
  const half = above.minus(below).over(2)
  // Where the zeros can be listed, the jumps at them are taken out.
  const jumps = (
    hasParameters(problem, sign, x) ? [] : (attempt(() => zerosOf(problem, smooth, x)) ?? [])
  ).flatMap((zero) => {
    const { re, im } = evaluate(problem, zero)
    const [left, right] = [-1e-6, 1e-6].map((step) =>
      Math.round(evaluate(problem, sign, { isReal: true, known: [x, point(re + step, 0)] }).re),
    )
    const height = !im && left === -right ? attempt(() => at(half, x, zero)) : undefined
    const u = variable(x).minus(zero)
    return height && evaluate(problem, height, { isReal: true }).size < Infinity
      ? height.times(right).times(apply('abs', u)).over(u)
      : []
  })
  return sum([
    above.plus(below).over(2),
    ...half.terms.map((term) => termOf(term.coefficient, term.factors).times(sign)),
  ]).minus(sum(jumps))
}

/** Two roots of lines are one root of a quadratic. */
export function withJoinedRoots(f: NormalForm, factors: Factor[], x: string): NormalForm {
  const [u, v, other] = factors
    .filter(([atom, { d }]) => d === 2n && degreeIn(single(atom), x) === 1)
    .map(([atom]) => single(atom))
  return v && !other
    ? f
        .over(u.pow(HALF))
        .over(v.pow(HALF))
        .times(expanded(u.times(v)).pow(HALF))
    : f
}

/** A root of `x^k u` is one of `x^k` times one of `u`. Real cube roots follow the rules of powers, so they pass for those meanwhile. */
export function bySplitRoots({ x, integrate }: Search, f: NormalForm): NormalForm | undefined {
  const three = new Rational(3n)
  const isCubeRoot = (atom: Atom): boolean => atom.name === 'cbrt' && dependsOn(atom, x)
  const split = replace(f, (atom, given) => {
    if (!isCubeRoot(atom) && !(atom.kind === 'base' && given.d > 1n)) return undefined
    const exponent = isCubeRoot(atom) ? given.divide(three) : given
    const lowest = coefficientsIn(atom.args[0], x)?.findIndex((part) => !part.isZero) ?? 0
    const rest = lowest > 0 ? expanded(atom.args[0].over(variable(x).pow(lowest))) : atom.args[0]
    return rest.pow(exponent).times(variable(x).pow(exponent.multiply(new Rational(BigInt(lowest)))))
  })
  const F = split.key === f.key ? undefined : integrate(split)
  if (!F || !f.atoms().some(isCubeRoot)) return F
  return replace(
    F,
    (atom, exponent) =>
      exponent.d === 3n && dependsOn(atom, x) && apply('cbrt', single(atom)).pow(exponent.multiply(three)),
  )
}
