/** Calls in normal form, and substitution. */

import { exactFactorial } from '../../kernels/big/integer.js'
import { ONE, Rational } from '../../kernels/big/rational.js'
import { commonStep, expanded } from './expansion.js'
import { knownOf } from './known-functions.js'
import {
  type Atom,
  atomOf,
  formOf,
  HALF,
  isPositive,
  NormalForm,
  primePowers,
  product,
  single,
  sum,
  termOf,
  variable,
} from './normal-form.js'

/** Larger factorials stay as they are written. */
const LARGEST_FACTORIAL = 170n

/** `exp(a + 2 b)` is held as `exp(a) exp(b)^2`, and `a^b` as `exp(b log(a))`. */
const exponential = (u: NormalForm): NormalForm =>
  product(
    expanded(u).terms.map(({ coefficient, factors }) => {
      const [[atom, exponent] = [], other] = factors
      if (atom?.kind === 'call' && atom.name === 'log' && exponent?.equals(ONE) && !other)
        return atom.args[0].pow(coefficient)
      return single(atomOf('call', 'exp', [termOf(ONE, factors)]), coefficient)
    }),
  )

function logarithm(u: NormalForm): NormalForm | undefined {
  const { coefficient, factors } = u.asTerm()
  if (u.isZero) throw new RangeError('The logarithm of 0 is not finite')
  if (coefficient.n < 0n) return undefined
  if (factors.length > 0) {
    if (!factors.every(([atom]) => atom.name === 'exp' && isPositive(atom))) return undefined
    return sum([
      apply('log', formOf(coefficient)),
      ...factors.map(([atom, exponent]) => atom.args[0].times(exponent)),
    ])
  }
  if (coefficient.equals(ONE)) return formOf(0)
  if (coefficient.n < coefficient.d) return apply('log', u.pow(-1)).times(-1)
  const primes = [...primePowers(coefficient.n, 1n), ...primePowers(coefficient.d, -1n)]
  const power = commonStep(primes.map(([, exponent]) => exponent))
  return power.n > 1n ? apply('log', u.pow(ONE.divide(power))).times(power) : undefined
}

/** The sine of a whole number of twelfths of pi. */
function sine(twelfths: bigint): NormalForm {
  const turn = Number(((twelfths % 24n) + 24n) % 24n)
  const step = Math.min(turn % 12, 12 - (turn % 12))
  const root = (square: number): NormalForm => formOf(square).pow(HALF)
  const twice =
    step % 4 === 1
      ? root(6)
          .plus(root(2).times(step === 1 ? -1 : 1))
          .over(2)
      : root([0, 0, 1, 2, 3, 0, 4][step])
  return twice.over(turn < 12 ? 2 : -2)
}

/** The angle of the table, up to a right one, whose sine or tangent is `u`. */
function angleOf(name: string, u: NormalForm): NormalForm | undefined {
  if (u.atoms().some(({ kind }) => kind !== 'base')) return undefined
  const twelfths = [0n, 1n, 2n, 3n, 4n, 5n, 6n].find((k) => {
    const expected = name === 'atan' ? u.times(sine(6n - k)) : u
    return expanded(expected.minus(sine(k))).isZero
  })
  return twelfths === undefined ? undefined : variable('pi').times(new Rational(twelfths, 12n))
}

function ofRatio(name: string, { n, d }: Rational): NormalForm | undefined {
  const floor = (n - (((n % d) + d) % d)) / d
  if (name === 'floor' || name === 'ceil')
    return formOf(new Rational(name === 'ceil' && d > 1n ? floor + 1n : floor))
  if (name === 'sign') return formOf(1)
  const count = name === 'gamma' ? n - 1n : name === 'factorial' ? n : -1n
  return d === 1n && count >= 0n && count <= LARGEST_FACTORIAL
    ? formOf(new Rational(exactFactorial(Number(count))))
    : undefined
}

function special(name: string, u: NormalForm): NormalForm | undefined {
  if (name === 'exp') return exponential(u)
  if (name === 'log') return logarithm(u)
  const { parity } = knownOf({ name, args: [u] })
  if (parity === 'odd' && u.isZero) return u
  if (parity && u.isNegative) return apply(name, u.times(-1)).times(parity === 'odd' ? -1 : 1)
  if (
    name === 'abs' &&
    u.terms.every((term) => term.coefficient.n > 0n && term.factors.every(([atom]) => isPositive(atom)))
  )
    return u
  if (name === 'cbrt' && u.ratio) return u.pow(new Rational(1n, 3n))
  if (name === 'cosh' && u.isZero) return formOf(1)
  if (name === 'asin' || name === 'atan') return angleOf(name, u)
  if (name === 'acos') {
    const angle = angleOf(name, u.isNegative ? u.times(-1) : u)
    return (
      angle &&
      variable('pi')
        .over(2)
        .plus(angle.times(u.isNegative ? 1 : -1))
    )
  }
  const twelfths = /^(sin|cos)$/.test(name) ? u.times(12).over(variable('pi')).ratio : undefined
  if (twelfths?.d === 1n) return sine(twelfths.n + (name === 'cos' ? 6n : 0n))
  return u.ratio && ofRatio(name, u.ratio)
}

function specialOfTwo(name: string, u: NormalForm, v: NormalForm): NormalForm | undefined {
  if (name === 'pow') return v.ratio ? u.pow(v.ratio) : u.ratio?.equals(ONE) ? u : undefined
  if ((name === 'min' || name === 'max') && u.minus(v).ratio)
    return u.minus(v).isNegative === (name === 'min') ? u : v
  const count = v.ratio
  if (name !== 'combinations' || !u.ratio || count?.d !== 1n || count.n < 0n || count.n > 1000n)
    return undefined
  return product(Array.from({ length: Number(count.n) }, (_, i) => u.minus(i).over(i + 1)))
}

export function apply(name: string, ...args: NormalForm[]): NormalForm {
  const [u, v] = args
  const value =
    args.length === 1 ? special(name, u) : args.length === 2 ? specialOfTwo(name, u, v) : undefined
  return value ?? single(atomOf('call', name, args))
}

/** The power of an atom whose arguments have changed. */
export function rebuild(atom: Atom, exponent: Rational, change: (arg: NormalForm) => NormalForm): NormalForm {
  const args = atom.args.map(change)
  if (args.every((arg, i) => arg.key === atom.args[i].key)) return single(atom, exponent)
  return (atom.kind === 'base' ? args[0] : apply(atom.name, ...args)).pow(exponent)
}

export const mapFactors = (
  form: NormalForm,
  change: (atom: Atom, exponent: Rational) => NormalForm,
): NormalForm =>
  sum(
    form.terms.map(({ coefficient, factors }) =>
      product([formOf(coefficient), ...factors.map((factor) => change(...factor))]),
    ),
  )

/** Replaces, at any depth, the powers of atoms for which `rule` has an answer. */
export const replace = (
  form: NormalForm,
  rule: (atom: Atom, exponent: Rational) => NormalForm | false | undefined,
): NormalForm =>
  mapFactors(
    form,
    (atom, exponent) => rule(atom, exponent) || rebuild(atom, exponent, (arg) => replace(arg, rule)),
  )

export const substitute = (form: NormalForm, values: ReadonlyMap<string, NormalForm>): NormalForm =>
  replace(form, ({ kind, name }, exponent) => kind === 'symbol' && values.get(name)?.pow(exponent))

export const at = (form: NormalForm, x: string, value: NormalForm): NormalForm =>
  substitute(form, new Map([[x, value]]))

/** Multiplies out at every depth. */
export const expandedDeeply = (form: NormalForm): NormalForm =>
  expanded(mapFactors(form, (atom, exponent) => rebuild(atom, exponent, expandedDeeply)))

export const termsOf = (form: NormalForm): NormalForm[] => form.terms.map((term) => new NormalForm([term]))
