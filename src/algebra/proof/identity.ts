/** Proofs that a form is 0 for all real values of its variables at which it is defined. Every step is exact. */
import { ONE, Rational } from '../../kernels/big/rational.js'
import { attempt } from '../normal-form/attempt.js'
import { EVERYTHING, enclose } from '../normal-form/enclosure.js'
import { expanded, exponentsOf, factored, overCommonDenominator } from '../normal-form/expansion.js'
import { apply, mapFactors, rebuild, replace } from '../normal-form/functions.js'
import { withSplitLogarithms } from '../normal-form/logarithms.js'
import {
  type Atom,
  atomOf,
  formOf,
  HALF,
  imaginaryUnit,
  type NormalForm,
  primePowers,
  product,
  RANK,
  single,
  sum,
  termOf,
  variable,
} from '../normal-form/normal-form.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { inCommonAngles, isWave, withoutSquaresOf } from '../trigonometry/angles.js'

/** The sine and the cosine of each inverse function. */
const OF_INVERSES: Readonly<Record<string, readonly [sin: string, cos: string] | undefined>> = {
  asin: ['u', 'sqrt(1 - u^2)'],
  acos: ['sqrt(1 - u^2)', 'u'],
  atan: ['u/sqrt(1 + u^2)', '1/sqrt(1 + u^2)'],
}

export const withoutInverseAngles = (problem: SymbolicProblem, form: NormalForm): NormalForm =>
  replace(form, (atom, exponent) => {
    const [angle] = isWave(atom) ? atom.args[0].atoms() : []
    const texts =
      angle?.args.length === 1 &&
      single(angle).key === atom.args[0].key &&
      /^a(sin|cos|tan)$/.test(angle.name) &&
      OF_INVERSES[angle.name]
    return texts && problem.formula(texts[atom.name === 'sin' ? 0 : 1], { u: angle.args[0] }).pow(exponent)
  })

const isPlainlyReal = (form: NormalForm): boolean =>
  form.terms.every(({ factors }) =>
    factors.every(
      ([{ key, name, kind, args }, { d }]) =>
        key[0] <= RANK.pi ||
        (d === 1n && (kind !== 'call' || /^(exp|sin|cos|abs|atan)$/.test(name)) && args.every(isPlainlyReal)),
    ),
  )

function sizeOf(problem: SymbolicProblem, atom: Atom): NormalForm {
  const form = single(atom)
  const [low, high] = enclose(problem, form, () => EVERYTHING)
  return low >= 0 ? form : high <= 0 ? form.times(-1) : apply('abs', form)
}

/** Arguments in one spelling, with sizes and square factors taken out of `abs` and of roots. */
function withCanonicalArguments(problem: SymbolicProblem, form: NormalForm): NormalForm {
  const canonical = (arg: NormalForm): NormalForm => {
    const inner = withCanonicalArguments(problem, arg)
    return factored(
      inner.atoms().some(isWave) && !overCommonDenominator(inner)[1].atoms().length
        ? withoutSquaresOf('sin', inner)
        : inner,
    )
  }
  return mapFactors(form, (atom, exponent) => {
    const isRoot = atom.kind === 'base' && exponent.d > 1n
    if (atom.kind === 'base' && !isRoot) return withCanonicalArguments(problem, atom.args[0]).pow(exponent)
    if (atom.name === 'factorial' && atom.args.length === 1)
      return lowered(expanded(atom.args[0])).pow(exponent)
    const u = (isRoot || (atom.name === 'abs' && atom.args.length === 1)) && canonical(atom.args[0])
    if (!u || u.isZero || !isPlainlyReal(u)) return rebuild(atom, exponent, canonical)
    const { coefficient, factors } = u.asTerm()
    if (!isRoot)
      return product([
        apply('abs', formOf(coefficient)),
        ...factors.map(([inner, power]) => sizeOf(problem, inner).pow(power)),
      ]).pow(exponent)
    const squares = factors.filter(([, { n, d }]) => d === 1n && n % 2n === 0n)
    const rest = termOf(
      coefficient,
      factors.filter((factor) => !squares.includes(factor)),
    )
    return product([
      expanded(rest).pow(exponent),
      ...squares.map(([inner, power]) => sizeOf(problem, inner).pow(power.multiply(exponent))),
    ])
  })
}

/** `(n + 2)!` in terms of `n!`. */
export function lowered(u: NormalForm): NormalForm {
  const offset = u.terms.find(({ factors }) => factors.length === 0)?.coefficient
  if (!offset || u.ratio || offset.d > 1n || Math.abs(offset.toNumber()) > 100) return apply('factorial', u)
  return offset.n > 0n ? lowered(u.minus(1)).times(u) : lowered(u.plus(1)).over(u.plus(1))
}

/** Even powers of `abs` and third powers of `cbrt` need neither. */
const withPlainPowers = (form: NormalForm): NormalForm =>
  mapFactors(form, (atom, exponent) => {
    const degree =
      atom.args.length !== 1
        ? 0n
        : atom.name === 'cbrt'
          ? 3n
          : atom.name === 'abs' && isPlainlyReal(atom.args[0])
            ? 2n
            : 0n
    // The whole part of a power of a sum is multiplied out, so that each root has one spelling.
    if (atom.kind === 'base' && exponent.d > 1n && exponent.n > exponent.d)
      return sum(
        expanded(atom.args[0].pow(new Rational(exponent.n / exponent.d))).terms.map((term) =>
          termOf(term.coefficient, [
            ...term.factors,
            [atom, new Rational(exponent.n % exponent.d, exponent.d)],
          ]),
        ),
      )
    if (!degree || exponent.d > 1n) return single(atom, exponent)
    const whole = exponent.n / degree
    return atom.args[0]
      .pow(new Rational(degree === 2n ? 2n * whole : whole))
      .times(single(atom, new Rational(exponent.n % degree)))
  })

/** Without denominators, and reduced by the relations between atoms. */
export function numeratorOf(form: NormalForm): NormalForm {
  let current = overCommonDenominator(form)[0]
  for (let previous = ''; current.key !== previous; ) {
    previous = current.key
    current = withoutSquaresOf('sin', overCommonDenominator(withPlainPowers(current))[0])
  }
  return current
}

/** `a + b sqrt(u)` is 0 if the squares of its parts are equal and their signs are not. */
function cancelsAsSurd(problem: SymbolicProblem, form: NormalForm): boolean {
  const [root, exponents] =
    exponentsOf(form, ({ kind }) => kind === 'base')
      .filter(([{ args }, powers]) => !args[0].ratio && powers.some(({ d }) => d > 1n))
      .sort(([a], [b]) => b.key.length - a.key.length)[0] ?? []
  if (!root || exponents.some((power) => power.n && !power.equals(exponents.find(({ n }) => n) ?? HALF)))
    return false
  const [a, b] = [true, false].map((isFree) =>
    sum(
      form.terms
        .filter((_, i) => !exponents[i].n === isFree)
        .map((term) => termOf(term.coefficient, term.factors)),
    ),
  )
  const [[lowA, highA], [lowB, highB], [radicand]] = [a, b, root.args[0]].map((part) =>
    enclose(problem, part, () => EVERYTHING),
  )
  const isReal = !form
    .atoms()
    .some(
      ({ key, kind, args }) =>
        key[0] === RANK.imaginary ||
        (kind === 'base' && !(enclose(problem, args[0], () => EVERYTHING)[0] >= 0)),
    )
  if (!isReal || radicand < 0 || !((lowA >= 0 && highB <= 0) || (highA <= 0 && lowB >= 0))) return false
  const degree = new Rational(exponents.find(({ n }) => n)?.d ?? 2n)
  const rest = numeratorOf(a.pow(degree).minus(b.times(-1).pow(degree)))
  return rest.isZero || cancelsAsSurd(problem, rest)
}

/** Sines and cosines of rational multiples of pi are sums of roots of unity, which reduce by a cyclotomic polynomial. */
function cancelsOnCircle(given: NormalForm): boolean {
  if (!given.atoms().some(isWave)) return false
  const form = replace(given, ({ kind, args }, exponent) => {
    const p = kind === 'base' && exponent.equals(HALF) ? Number(args[0].ratio?.n) : 0
    const cosine = (parts: number): NormalForm => single(atomOf('call', 'cos', [variable('pi').over(parts)]))
    return p === 5 ? cosine(5).times(4).minus(1) : (p === 2 || p === 3) && cosine(2 * p).times(2)
  })
  const turns = form
    .atoms()
    .filter(isWave)
    .map(({ args }) => args[0].over(variable('pi')).ratio)
  const order = turns.reduce<Rational>((step, turn) => step.gcd(turn ?? ONE), HALF).d
  if (turns.includes(undefined) || order > 180n) return false
  const z = variable('#z')
  const powerOf = (turn: NormalForm): NormalForm => z.pow(turn.times(new Rational(order)).ratio ?? 0)
  const rooted = replace(form, (atom, exponent) => {
    if (!isWave(atom) || exponent.d > 1n) return undefined
    const turn = atom.args[0].over(variable('pi'))
    const w = powerOf(atom.name === 'sin' ? turn.minus(HALF) : turn)
    return w.plus(w.pow(-1)).over(2).pow(exponent)
  })
  // Only a primitive root is a zero of z^order + 1 and of none of these.
  const primes = primePowers(order, 1n).map(([prime]) => prime.args[0].terms[0].coefficient.n)
  const others = primes.filter((p) => p > 2n).map((p) => z.pow(new Rational(order / p)).plus(1))
  const [numerator] = overCommonDenominator(product([rooted, ...others]))
  return mapFactors(numerator, (atom, { n, d }) =>
    atom.name === '#z'
      ? z.pow(new Rational(n % order)).times((n / order) % 2n ? -1 : 1)
      : single(atom, new Rational(n, d)),
  ).isZero
}

const byEuler = (form: NormalForm): NormalForm =>
  replace(form, ({ name, args: [u] }, exponent) => {
    const angle = name === 'exp' && !isPlainlyReal(u) && u.times(exponent).over(imaginaryUnit())
    return (
      angle && isPlainlyReal(angle) && apply('cos', angle).plus(apply('sin', angle).times(imaginaryUnit()))
    )
  })

/** False means only that no proof was found. */
export function isIdentity(problem: SymbolicProblem, form: NormalForm): boolean {
  if (form.ratio) return form.isZero
  const proof = attempt(() => {
    const plain = withSplitLogarithms(
      withCanonicalArguments(problem, byEuler(problem.rewrite(form, 'inExponentials'))),
    )
    if (numeratorOf(plain).isZero || cancelsOnCircle(plain)) return true
    const rest = numeratorOf(
      withCanonicalArguments(problem, withoutInverseAngles(problem, inCommonAngles(plain))),
    )
    return rest.isZero || cancelsAsSurd(problem, rest)
  })
  return proof ?? false
}
