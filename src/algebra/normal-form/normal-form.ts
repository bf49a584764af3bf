/**
 * The normal form of symbolic work: a sum of terms, each an exact ratio times rational powers of atoms.
 * Like terms and like factors are always merged, but products of sums are multiplied out only by `expanded`.
 */

import { integerPower } from '../../kernels/big/integer.js'
import { ONE, Rational, ZERO } from '../../kernels/big/rational.js'
import { checkLimit, spend } from '../../kernels/budget.js'

export interface Atom {
  /** A `base` is a sum, a whole number or an indivisible product under a power. A `decimal` is an inexact number. */
  readonly kind: 'symbol' | 'call' | 'base' | 'decimal'
  readonly name: string
  readonly args: readonly NormalForm[]
  /** Equal for equal atoms. */
  readonly key: string
}

export type Factor = readonly [atom: Atom, exponent: Rational]

export interface Summand {
  readonly coefficient: Rational
  readonly factors: readonly Factor[]
}

type Operand = NormalForm | Rational | number

/** The first character of an atom's key, which orders the factors of a product. */
export const RANK = { positive: '0', pi: '1', variable: '2', sum: '3', call: '4', imaginary: '5' } as const

export const HALF: Rational = new Rational(1n, 2n)

function rankOf(kind: Atom['kind'], name: string, [first]: readonly NormalForm[]): string {
  if (kind === 'symbol') return name === 'pi' ? RANK.pi : RANK.variable
  if (kind !== 'base') return kind === 'call' ? RANK.call : RANK.positive
  if (first.ratio) return first.isNegative ? RANK.imaginary : RANK.positive
  return RANK.sum + String(degreeOf(first.terms[0])).padStart(4)
}

export const atomOf = (kind: Atom['kind'], name: string, args: readonly NormalForm[] = []): Atom => ({
  kind,
  name,
  args,
  key: `${rankOf(kind, name, args)}${name} (${args.map((arg) => arg.key)})`,
})

const keyOf = (factors: readonly Factor[]): string =>
  factors.map(([atom, { n, d }]) => `${atom.key}^${n}/${d}`).join('*')

const degreeOf = ({ factors }: Summand): number =>
  factors.reduce(
    (sum, [atom, exponent]) => sum + (atom.key[0] === RANK.variable ? exponent.toNumber() : 0),
    0,
  )

/** In the order of a dictionary. */
function compareFactors(left: readonly Factor[], right: readonly Factor[]): number {
  let order = 0
  for (let i = 0; !order && i < left.length && i < right.length; i++) {
    const [[p, m], [q, n]] = [left[i], right[i]]
    order = p.key === q.key ? Number(n.n * m.d - m.n * n.d) : p.key < q.key ? -1 : 1
  }
  return order || right.length - left.length
}

export class NormalForm {
  /** By falling degree, then by their factors. */
  readonly terms: readonly Summand[]
  readonly key: string

  constructor(terms: readonly Summand[]) {
    const collected = new Map<string, Summand>()
    for (const term of terms) {
      const key = keyOf(term.factors)
      spend(200 + key.length)
      const like = collected.get(key)
      collected.set(key, like ? { ...term, coefficient: like.coefficient.add(term.coefficient) } : term)
    }
    const kept = [...collected]
      .filter(([, term]) => term.coefficient.n)
      .map(([key, term]) => ({ key, term, degree: collected.size > 1 ? degreeOf(term) : 0 }))
      .sort((a, b) => b.degree - a.degree || compareFactors(a.term.factors, b.term.factors))
    this.terms = kept.map(({ term }) => term)
    this.key = kept
      .map(({ key, term: { coefficient } }) => `${coefficient.n}/${coefficient.d}${key && '*'}${key}`)
      .join('+')
    checkLimit('maxElements', this.key.length)
  }

  get isZero(): boolean {
    return this.terms.length === 0
  }

  /** Whether the first term has a minus sign. */
  get isNegative(): boolean {
    return this.terms[0]?.coefficient.n < 0n
  }

  /** The value of a form that is a rational number. */
  get ratio(): Rational | undefined {
    return this.terms.some(({ factors }) => factors.length) ? undefined : (this.terms[0]?.coefficient ?? ZERO)
  }

  /** The form as one term. A sum gives up its content, and with `signed` its sign. */
  asTerm(signed = true): Summand {
    if (this.terms.length < 2) return this.terms[0] ?? { coefficient: ZERO, factors: [] }
    const content = this.terms.reduce((common, term) => common.gcd(term.coefficient), ZERO)
    const coefficient = signed && this.isNegative ? content.negate() : content
    return { coefficient, factors: [[atomOf('base', '', [this.over(coefficient)]), ONE]] }
  }

  plus(other: Operand): NormalForm {
    return sum([this, formOf(other)])
  }

  minus(other: Operand): NormalForm {
    return this.plus(formOf(other).times(-1))
  }

  times(other: Operand): NormalForm {
    const form = formOf(other)
    const { ratio } = form
    if (!ratio) return product([this, form])
    return new NormalForm(
      this.terms.map((term) => ({ ...term, coefficient: term.coefficient.multiply(ratio) })),
    )
  }

  over(other: Operand): NormalForm {
    return this.times(formOf(other).pow(-1))
  }

  /** The principal value. Of a fractional power, only positive factors are taken out. */
  pow(given: Rational | number): NormalForm {
    const exponent = typeof given === 'number' ? new Rational(BigInt(given)) : given
    const raise = ([atom, inner]: Factor): Factor => [atom, inner.multiply(exponent)]
    const { coefficient, factors } = this.asTerm(exponent.d === 1n)
    if (exponent.d === 1n || this.isZero) {
      const isUnit = coefficient.d === 1n && integerPower(coefficient.n, 2n) === 1n
      return termOf(coefficient.pow(isUnit ? exponent.n % 2n : exponent.n), factors.map(raise))
    }
    const sign = coefficient.n < 0n ? -1n : 1n
    const outside = [
      ...primePowers(coefficient.n * sign, 1n),
      ...primePowers(coefficient.d, -1n),
      ...factors.filter(([atom]) => isPositive(atom)),
    ]
    const inside = factors.filter(([atom]) => !isPositive(atom))
    const wraps = ([{ name }, { n, d }]: Factor): boolean => n > d || n <= -d || name === 'exp'
    if (sign < 0n || inside.length > 1 || inside.some(wraps))
      outside.push([atomOf('base', '', [termOf(new Rational(sign), inside)]), ONE])
    else outside.push(...inside)
    return termOf(ONE, outside.map(raise))
  }

  /** Every atom, outer ones first. */
  atoms(): Atom[] {
    const found = this.terms.flatMap(({ factors }) =>
      factors.flatMap(([atom]) => [atom, ...atom.args.flatMap((arg) => arg.atoms())]),
    )
    spend(20 * found.length)
    return [...new Map(found.map((atom) => [atom.key, atom])).values()]
  }

  has(variable: string): boolean {
    return this.terms.some(({ factors }) => factors.some(([atom]) => dependsOn(atom, variable)))
  }
}

export const dependsOn = ({ kind, name, args }: Atom, variable: string): boolean =>
  kind === 'symbol' ? name === variable : args.some((arg) => arg.has(variable))

export const isPositive = ({ key, name, args }: Atom): boolean =>
  key[0] <= RANK.pi ||
  (key[0] === RANK.call && name === 'exp' && !args[0]?.atoms().some((atom) => atom.key[0] === RANK.imaginary))

/** Trial division by small numbers. What is left counts as a prime, or as the square of one. */
export function primePowers(whole: bigint, sign: bigint): Factor[] {
  const factors: Factor[] = []
  const push = (p: bigint, count: bigint): number =>
    factors.push([atomOf('base', '', [formOf(new Rational(p))]), new Rational(count * sign)])
  let rest = whole
  for (let p = 2n; p < 1000n && p <= rest; p++) {
    let count = 0n
    for (; rest % p === 0n; rest /= p, count++) spend(1000)
    if (count) push(p, count)
  }
  const root = BigInt(Math.round(Math.sqrt(Math.min(Number(rest), 1e300))))
  if (rest > 1n) push(root * root === rest ? root : rest, root * root === rest ? 2n : 1n)
  return factors
}

export const formOf = (value: Operand): NormalForm =>
  value instanceof NormalForm
    ? value
    : new NormalForm([
        { coefficient: typeof value === 'number' ? new Rational(BigInt(value)) : value, factors: [] },
      ])

export const sum = (forms: readonly NormalForm[]): NormalForm =>
  new NormalForm(forms.flatMap((form) => form.terms))

export function product(forms: readonly NormalForm[]): NormalForm {
  const terms = forms.map((form) => form.asTerm())
  return termOf(
    terms.reduce((all, term) => all.multiply(term.coefficient), ONE),
    terms.flatMap((term) => term.factors),
  )
}

/** A product in normal form. */
export function termOf(given: Rational, all: readonly Factor[]): NormalForm {
  let coefficient = given
  const merged = new Map<string, Factor>()
  for (const [atom, exponent] of all)
    merged.set(atom.key, [atom, exponent.add(merged.get(atom.key)?.[1] ?? ZERO)])
  const factors: Factor[] = []
  const released: NormalForm[] = []
  for (const [atom, exponent] of merged.values()) {
    const { n, d } = exponent
    const base = atom.kind === 'base' ? atom.args[0] : undefined
    if (n === 0n) continue
    if (base?.ratio) {
      const rest = ((n % d) + d) % d
      coefficient = coefficient.multiply(base.ratio.pow((n - rest) / d))
      if (rest) factors.push([atom, new Rational(rest, d)])
    } else if (base && d === 1n && (base.terms.length === 1 || base.isNegative))
      released.push(base.pow(exponent))
    else factors.push([atom, exponent])
  }
  factors.sort(([a], [b]) => (a.key < b.key ? -1 : 1))
  const [first] = factors
  const isSum = factors.length === 1 && first[0].kind === 'base' && first[1].equals(ONE)
  const form = isSum ? first[0].args[0].times(coefficient) : new NormalForm([{ coefficient, factors }])
  return released.length > 0 ? product([form, ...released]) : form
}

export const single = (atom: Atom, exponent: Rational = ONE): NormalForm => termOf(ONE, [[atom, exponent]])
export const variable = (name: string): NormalForm => single(atomOf('symbol', name))
export const imaginaryUnit = (): NormalForm => formOf(-1).pow(HALF)

/** A term as the product of what is free of `x`, and the other factors. */
export function separate({ coefficient, factors }: Summand, x: string): [NormalForm, Factor[]] {
  const fixed = factors.filter(([atom]) => !dependsOn(atom, x))
  return [termOf(coefficient, fixed), factors.filter((factor) => !fixed.includes(factor))]
}
