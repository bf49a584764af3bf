/** Calls in normal form, and substitution. */
import { ONE, Rational } from '../../kernels/big/rational.js'
import { commonStep, expanded } from './expansion.js'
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

const ODD = /^(a?(sin|tan)h?|erf|cbrt)$/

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

/** The sine of a whole number of twelfths of pi, where one square root expresses it. */
function sine(twelfths: bigint): NormalForm | undefined {
  const turn = Number(((twelfths % 24n) + 24n) % 24n)
  const square = [0, -1, 1, 2, 3, -1, 4][Math.min(turn % 12, 12 - (turn % 12))]
  return square < 0
    ? undefined
    : formOf(square)
        .pow(HALF)
        .over(turn < 12 ? 2 : -2)
}

function special(name: string, u: NormalForm): NormalForm | undefined {
  if (name === 'exp') return exponential(u)
  if (name === 'log') return logarithm(u)
  if (ODD.test(name) && u.isZero) return u
  if (ODD.test(name) && u.isNegative) return apply(name, u.times(-1)).times(-1)
  if (/^(cosh?|abs)$/.test(name) && u.isNegative) return apply(name, u.times(-1))
  if (
    name === 'abs' &&
    u.terms.every((term) => term.coefficient.n > 0n && term.factors.every(([atom]) => isPositive(atom)))
  )
    return u
  if (name === 'cbrt' && u.ratio) return u.pow(new Rational(1n, 3n))
  if (name === 'cosh' && u.isZero) return formOf(1)
  if (name === 'atan' && u.ratio?.equals(ONE)) return variable('pi').over(4)
  if (name === 'acos' && u.isZero) return variable('pi').over(2)
  const twelfths = /^(sin|cos)$/.test(name) ? u.times(12).over(variable('pi')).ratio : undefined
  return twelfths?.d === 1n ? sine(twelfths.n + (name === 'cos' ? 6n : 0n)) : undefined
}

export const apply = (name: string, ...args: NormalForm[]): NormalForm =>
  (args.length === 1 ? special(name, args[0]) : undefined) ?? single(atomOf('call', name, args))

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
