/** A bounded search through the methods of a calculus course. What it finds is checked elsewhere. */

import { ONE, type Rational } from '../../kernels/big/rational.js'
import { attempt } from '../normal-form/attempt.js'
import { coefficientsIn, expanded, factored, isRationalIn } from '../normal-form/expansion.js'
import { apply, replace, termsOf } from '../normal-form/functions.js'
import { knownOf } from '../normal-form/known-functions.js'
import { withSplitLogarithms } from '../normal-form/logarithms.js'
import {
  type Factor,
  formOf,
  type NormalForm,
  type Summand,
  separate,
  single,
  sum,
  termOf,
  variable,
} from '../normal-form/normal-form.js'
import { evaluate } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { withoutInverseAngles } from '../proof/identity.js'
import { inCommonAngles, isWave } from '../trigonometry/angles.js'
import { byAnsatz } from './ansatz.js'
import { ofQuadratic } from './quadratic-integrals.js'
import {
  bySigns,
  bySplitRoots,
  ofBinomial,
  ofRootOfQuadratic,
  withJoinedRoots,
  withRationalDenominators,
} from './radical-integrals.js'
import { ofRational } from './rational-integrals.js'
import { linearized, substitutions } from './substitutions.js'

const TABLE = Object.entries({
  'exp(x)': 'exp(x)',
  'sin(x)': '-cos(x)',
  'cos(x)': 'sin(x)',
  'sinh(x)': 'cosh(x)',
  'cosh(x)': 'sinh(x)',
  'tanh(x)': 'log(cosh(x))',
  'sech(x)': 'atan(sinh(x))',
  'sech(x)^2': 'tanh(x)',
  'csc(x)^2': '-cot(x)',
  'sec(x)': 'log(sec(x) + tan(x))',
  'csc(x)': '-log(csc(x) + cot(x))',
  'abs(x)': 'x abs(x)/2',
})

/** A short search serves most integrands, and comes before undetermined coefficients. A long one comes after. */
const [FEW_STEPS, MOST_STEPS] = [40, 400]

/** An integrand counts as one more step for each so many characters of its key. */
const STEP_SIZE = 150

/** How many methods may nest. Lowering a power by parts always ends, so it does not count. */
const DEEPEST = 8

type Method = (f: NormalForm, factors: Factor[]) => NormalForm | undefined

/** Antiderivatives by ever more costly means, each to be checked. */
export function* searchAntiderivatives(
  problem: SymbolicProblem,
  integrand: NormalForm,
  x: string,
): Iterable<NormalForm | undefined> {
  const X = variable(x)
  const table = new Map(TABLE.map(([f, integral]) => [problem.formula(f, { x: X }).key, integral]))
  /** An integral that is being worked on counts as a failure, which ends every cycle. */
  const known = new Map<string, NormalForm | undefined>()
  let [stepsLeft, depth] = [0, 0]

  const isPowerOfX = ([atom]: Factor): boolean => atom.kind === 'symbol'
  const ifChanged = (f: NormalForm, g: NormalForm): NormalForm | undefined =>
    f.key === g.key ? undefined : integrate(g)
  const ofPower = (r: Rational): NormalForm =>
    r.add(ONE).n ? X.pow(r.add(ONE)).over(r.add(ONE)) : apply('log', X)

  const byTable: Method = (f, factors) => {
    const text = table.get(f.key)
    return text
      ? problem.formula(text, { x: X })
      : factors.every(isPowerOfX)
        ? ofPower(factors[0][1])
        : undefined
  }

  /** The exponential of a quadratic, or of a line, which a sine or cosine of a line may multiply. */
  const byExponential: Method = (f, factors) => {
    const [wave, ...others] = factors.filter(([atom]) => atom.name !== 'exp')
    if (others.length > 0 || (wave && !(isWave(wave[0]) && wave[1].equals(ONE) && factors.length > 1)))
      return undefined
    const growth = wave ? f.over(single(wave[0])) : f
    const [, b, a, higher] = coefficientsIn(apply('log', growth), x) ?? []
    if (!b || higher) return undefined
    if (a) {
      if (wave || !(evaluate(problem, a).re < 0)) return undefined
      return problem.formula('sqrt(pi) exp(b^2/(4 a)) erf(sqrt(a) x - b/(2 sqrt(a)))/(2 sqrt(a))', {
        a: a.times(-1),
        b,
        x: X,
      })
    }
    if (!wave) return f.over(b)
    const [w, k] = [single(wave[0]), problem.derivative(wave[0].args[0], x)]
    return k.has(x)
      ? undefined
      : growth.times(w.times(b).minus(problem.derivative(w, x))).over(b.pow(2).plus(k.pow(2)))
  }

  const byRootOfQuadratic: Method = (_, factors) => {
    const power = factors.find(isPowerOfX)?.[1]
    const [root, other] = factors.filter((factor) => !isPowerOfX(factor))
    if (other || root[0].kind !== 'base' || root[1].d !== 2n || (power && power.d > 1n)) return undefined
    const q = root[0].args[0]
    return coefficientsIn(q, x)?.length === 3
      ? ofQuadratic(problem, x, q, Number(power?.n ?? 0), root[1])
      : undefined
  }

  /** Waves of several angles go to sums first, since no substitution helps them. */
  const byUnlikeWaves: Method = (f, factors) =>
    new Set(factors.flatMap(([atom]) => (isWave(atom) ? atom.args[0].key : []))).size > 1
      ? bySums(f, factors)
      : undefined

  const bySums: Method = (f, factors) =>
    factors.every(([atom, { n }]) => !isWave(atom) || n > 0n)
      ? ifChanged(f, linearized(problem, f, x))
      : undefined

  const bySubstitution: Method = (f, factors) => {
    const isEvenWave = factors.every(
      ([atom, { n, d }]) => isWave(atom) && d === 1n && n > 0n && n % 2n === 0n,
    )
    for (const [g, inner] of isEvenWave ? [] : substitutions(problem, f, x)) {
      const integral = integrate(g)
      if (!integral) continue
      // atan(tan(u)) differs from u by steps, and u is the continuous one.
      const wave = inner.terms[0].factors[0]?.[0]
      const angle =
        wave &&
        isWave(wave) &&
        inner.key === problem.formula('tan(u)', { u: wave.args[0] }).key &&
        wave.args[0]
      return replace(integral, (atom, exponent) =>
        atom.kind === 'symbol'
          ? atom.name === x && inner.pow(exponent)
          : angle && atom.name === 'atan' && atom.args[0].key === X.key && angle.pow(exponent),
      )
    }
    return undefined
  }

  const byPartialFractions: Method = (f) =>
    isRationalIn(f, x) && !coefficientsIn(f, x) ? ofRational(problem, x, f) : undefined

  const byExponentialForms: Method = (f) => ifChanged(f, problem.rewrite(f, 'inExponentials', x))

  const byParts: Method = (f, factors) => {
    const whole = factors.filter(([, { n, d }]) => d === 1n && n > 0n)
    const chosen =
      whole.find(([atom]) => atom.kind === 'call' && knownOf(atom).hasSimplerDerivative) ??
      whole.find(isPowerOfX)
    if (!chosen) return undefined
    // In x^3 exp(x^2), one x stays with the exponential.
    for (const u of isPowerOfX(chosen) && chosen[1].n > 1n
      ? [single(...chosen), single(...chosen).over(X)]
      : [single(...chosen)]) {
      const v = integrate(f.over(u))
      const refund = chosen[1].n > 1n ? 1 : 0
      depth -= refund
      const rest = v && integrate(expanded(v.times(problem.derivative(u, x))))
      depth += refund
      if (rest) return u.times(v).minus(rest)
    }
    return undefined
  }

  const byCommonAngle: Method = (f) =>
    new Set(f.atoms().flatMap((atom) => (isWave(atom) && atom.args[0].has(x) ? atom.args[0].key : []))).size >
    1
      ? ifChanged(f, inCommonAngles(f, x))
      : undefined

  const search = { problem, x, integrate }
  const methods: Method[] = [
    byTable,
    byExponential,
    byRootOfQuadratic,
    (f) => ifChanged(f, withoutInverseAngles(problem, f)),
    byUnlikeWaves,
    bySubstitution,
    byPartialFractions,
    (f, factors) => ofRootOfQuadratic(search, f, factors),
    (_, factors) => ofBinomial(search, factors),
    bySums,
    byCommonAngle,
    (f) => bySigns(search, f),
    (f) => ifChanged(f, expanded(f)),
    byExponentialForms,
    (f) => ifChanged(f, withRationalDenominators(f, x)),
    (f, factors) => ifChanged(f, withJoinedRoots(f, factors, x)),
    byParts,
    (f) => bySplitRoots(search, f),
    (f) => (f.atoms().some(({ name }) => name === 'log') ? ifChanged(f, withSplitLogarithms(f)) : undefined),
  ]

  function ofTerm(term: Summand): NormalForm | undefined {
    const [constant, factors] = separate(term, x)
    if (factors.length === 0) return constant.times(X)
    const f = termOf(ONE, factors)
    if (f.terms.length > 1) return integrate(f)?.times(constant)
    if (!known.has(f.key) && depth < DEEPEST && stepsLeft > 0) {
      stepsLeft -= 1 + (depth > 0 ? (f.key.length / STEP_SIZE) ** 2 : 0)
      known.set(f.key, undefined)
      depth++
      known.set(
        f.key,
        methods.reduce<NormalForm | undefined>(
          (found, method) => found ?? (stepsLeft > 0 ? method(f, factors) : undefined),
          undefined,
        ),
      )
      depth--
    }
    return known.get(f.key)?.times(constant)
  }

  function integrate(f: NormalForm): NormalForm | undefined {
    const parts: NormalForm[] = [formOf(0)]
    for (const term of f.terms) {
      const part = ofTerm(term)
      if (!part) return f.terms.length > 1 && stepsLeft > 0 ? ofWhole(factored(f)) : undefined
      parts.push(part)
    }
    return sum(parts)
  }

  const ofWhole = ({ terms }: NormalForm): NormalForm | undefined =>
    terms.length === 1 ? ofTerm(terms[0]) : undefined

  function within(steps: number, f: NormalForm): NormalForm | undefined {
    for (const [key, value] of known) if (!value) known.delete(key)
    ;[stepsLeft, depth] = [steps + 10 * f.terms.length, 0]
    return attempt(() => integrate(f))
  }

  yield within(FEW_STEPS, integrand)
  yield attempt(() => byAnsatz(problem, integrand, x))
  yield within(MOST_STEPS, integrand)
  // What the terms that can be done leave behind.
  const terms = termsOf(expanded(integrand))
  const parts =
    terms.length > 1 && terms.length < FEW_STEPS ? terms.map((term) => within(FEW_STEPS, term)) : []
  const rest = sum(terms.filter((_, i) => !parts[i]))
  if (parts.some(Boolean))
    yield attempt(() => byAnsatz(problem, rest, x))?.plus(sum(parts.flatMap((part) => part ?? [])))
}
