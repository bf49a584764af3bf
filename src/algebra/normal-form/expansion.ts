/** Multiplying out, and its opposite. */

import { ONE, Rational, ZERO } from '../../kernels/big/rational.js'
import { checkLimit } from '../../kernels/budget.js'
import { factorPolynomial } from '../polynomial/factor.js'
import { Monomial } from '../polynomial/monomial.js'
import { Polynomial } from '../polynomial/polynomial.js'
import {
  type Atom,
  type Factor,
  formOf,
  HALF,
  NormalForm,
  product,
  separate,
  single,
  sum,
  termOf,
} from './normal-form.js'

/** A term takes the memory of about this many entries of a matrix, besides its digits. */
const TERM_SIZE = 100

const isSum = ([atom, { n, d }]: Factor): boolean => atom.kind === 'base' && d === 1n && n > 0n

function distribute(a: NormalForm, b: NormalForm): NormalForm {
  checkLimit('maxElements', TERM_SIZE * a.terms.length * b.terms.length)
  return sum(
    a.terms.flatMap((s) =>
      b.terms.map((t) => {
        const form = termOf(s.coefficient.multiply(t.coefficient), [...s.factors, ...t.factors])
        return form.terms.some(({ factors }) => factors.some(isSum)) ? expanded(form) : form
      }),
    ),
  )
}

/** By the binomial theorem, once the size of the result is known to be within the limits. */
function raise(base: NormalForm, exponent: number): NormalForm {
  if (exponent === 1 || base.terms.length < 2) return base.pow(exponent)
  const digits =
    exponent * Math.log10(base.terms.reduce((all, { coefficient: c }) => all + 2 ** (c.bits - 8), 0))
  const dimensions = Math.min(base.terms.length - 1, base.atoms().length)
  let count = 1
  for (let i = 1; i <= dimensions; i++) count *= (exponent + i) / i
  checkLimit('maxDigits', Math.min(digits, exponent * base.key.length))
  checkLimit('maxElements', count * (TERM_SIZE + Math.min(digits, exponent * base.key.length)))
  const [head, tail] = [new NormalForm(base.terms.slice(0, 1)), new NormalForm(base.terms.slice(1))]
  const parts: NormalForm[] = []
  for (let k = 0, binomial = 1n, tailPower = formOf(1), size = 0; k <= exponent; k++) {
    if (k > 0) tailPower = distribute(tailPower, tail)
    size += tailPower.terms.length
    checkLimit('maxElements', TERM_SIZE * size)
    parts.push(distribute(head.pow(exponent - k).times(new Rational(binomial)), tailPower))
    binomial = (binomial * BigInt(exponent - k)) / BigInt(k + 1)
  }
  return sum(parts)
}

/** Multiplies out products and whole positive powers of sums. The insides of other atoms stay as they are. */
export const expanded = (form: NormalForm): NormalForm =>
  sum(
    form.terms.map(({ coefficient, factors }) =>
      factors
        .filter(isSum)
        .map(([atom, { n }]) => raise(expanded(atom.args[0]), Number(n)))
        .reduce(
          distribute,
          termOf(
            coefficient,
            factors.filter((factor) => !isSum(factor)),
          ),
        ),
    ),
  )

/** From the constant term up, if the form is a polynomial in `x`. */
export function coefficientsIn(form: NormalForm, x: string): NormalForm[] | undefined {
  const parts: NormalForm[][] = []
  for (const term of expanded(form).terms) {
    const [fixed, [first, second]] = separate(term, x)
    if (second || (first && (first[0].kind !== 'symbol' || first[1].d > 1n || first[1].n < 0n)))
      return undefined
    const degree = Number(first?.[1].n ?? 0)
    checkLimit('maxElements', TERM_SIZE * degree)
    parts[degree] ??= []
    parts[degree].push(fixed)
  }
  const zero = formOf(0)
  return Array.from(parts, (each) => (each ? sum(each) : zero))
}

/** Each wanted atom among the factors of a sum, with its exponent in every term. */
export function exponentsOf({ terms }: NormalForm, isWanted: (atom: Atom) => boolean): [Atom, Rational[]][] {
  const table = new Map<string, [Atom, Rational[]]>()
  for (const [i, { factors }] of terms.entries()) {
    for (const [atom, exponent] of factors) {
      if (!isWanted(atom)) continue
      checkLimit('maxElements', table.size * terms.length)
      const row = table.get(atom.key) ?? [atom, terms.map(() => ZERO)]
      row[1][i] = exponent
      table.set(atom.key, row)
    }
  }
  return [...table.values()]
}

/** Each atom among the factors of a sum, with its exponents in the terms that have it. */
function occurrencesIn({ terms }: NormalForm): Map<string, [Atom, Rational[]]> {
  const table = new Map<string, [Atom, Rational[]]>()
  for (const [atom, exponent] of terms.flatMap(({ factors }) => factors)) {
    const row = table.get(atom.key) ?? [atom, []]
    row[1].push(exponent)
    table.set(atom.key, row)
  }
  return table
}

/** The lowest power of each atom over all terms, where that is not 0. */
const lowestPowers = (form: NormalForm): Factor[] =>
  [...occurrencesIn(form).values()]
    .map(
      ([atom, exponents]): Factor => [
        atom,
        leastOf(exponents.length < form.terms.length ? [...exponents, ZERO] : exponents),
      ],
    )
    .filter(([, { n }]) => n)

export const commonStep = (ratios: Rational[]): Rational => ratios.reduce((a, b) => a.gcd(b), ZERO)

/** The power of an atom in which a sum with these exponents is a polynomial. */
export function stepOf({ name }: Atom, exponents: Rational[]): Rational {
  const step = commonStep(exponents)
  return name === 'exp' || step.d > 1n ? step : ONE
}

/** Factors a sum that is multiplied out, as a polynomial in its atoms or in roots of them. */
function factorSum(form: NormalForm): NormalForm {
  if (form.terms.length < 2) return form
  const table = [...occurrencesIn(form).values()]
  if (table.some(([, exponents]) => exponents.some(({ n }) => n < 0n))) return factored(form)
  const steps = table.map((row) => stepOf(...row))
  const numbers = new Map(table.map(([{ key }], j) => [key, j]))
  const occurrenceOf = ([{ key }, exponent]: Factor): [number, number] => {
    const j = numbers.get(key) ?? 0
    return [j, Number(exponent.divide(steps[j]).n)]
  }
  const whole = new Polynomial(
    form.terms.map(
      ({ coefficient, factors }) =>
        new Monomial(
          coefficient,
          factors.map(occurrenceOf).sort(([i], [j]) => i - j),
        ),
    ),
  )
  const parts = factorPolynomial(whole)
  const unit = parts.reduce((c, part) => c.divide(part.terms[0].coefficient), whole.terms[0].coefficient)
  const restore = ({ terms }: Polynomial): NormalForm =>
    sum(
      terms.map(({ coefficient, occurrences }) =>
        termOf(
          coefficient,
          occurrences.map(([j, power]) => [table[j][0], steps[j].multiply(new Rational(BigInt(power)))]),
        ),
      ),
    )
  return product(parts.map(restore)).times(unit)
}

/** Numerator and denominator over a common denominator. Nothing is factored, and only the numerator is multiplied out. */
export function overCommonDenominator(form: NormalForm): [numerator: NormalForm, denominator: NormalForm] {
  const terms = form.terms.map(({ coefficient, factors }) =>
    product([
      formOf(coefficient),
      ...factors.map(([atom, exponent]) => {
        if (atom.kind !== 'base' || exponent.d > 1n) return single(atom, exponent)
        const [above, below] = overCommonDenominator(atom.args[0])
        return above.pow(exponent).over(below.pow(exponent))
      }),
    ]).asTerm(),
  )
  const below = lowestPowers(new NormalForm(terms))
    .filter(([, { n }]) => n < 0n)
    .map(([atom, lowest]): Factor => [atom, lowest.negate()])
  const above = expanded(
    sum(terms.map(({ coefficient, factors }) => termOf(coefficient, [...factors, ...below]))),
  )
  // A root that was squared may have let out a denominator of its own.
  if (!above.terms.some(({ factors }) => factors.some(([, { n }]) => n < 0n)))
    return [above, termOf(ONE, below)]
  const [numerator, denominator] = overCommonDenominator(above)
  return [numerator, denominator.times(termOf(ONE, below))]
}

/** Whether a form is a quotient of polynomials in `x`. */
export const isRationalIn = (form: NormalForm, x: string): boolean =>
  form.terms.every((term) =>
    separate(term, x)[1].every(
      ([{ kind, args }, { d }]) => d === 1n && kind !== 'call' && args.every((arg) => isRationalIn(arg, x)),
    ),
  )

/** One of the square roots, with squares taken out from under the sign. */
export function someRoot(form: NormalForm, outside = (factor: NormalForm): NormalForm => factor): NormalForm {
  const { coefficient, factors } = factored(form).asTerm()
  const squares = factors.filter(([, { n, d }]) => d === 1n && n % 2n === 0n)
  const rest = termOf(
    coefficient,
    factors.filter((factor) => !squares.includes(factor)),
  )
  return product([
    expanded(rest).pow(HALF),
    ...squares.map(([atom, exponent]) => outside(single(atom)).pow(exponent.multiply(HALF))),
  ])
}

const leastOf = (ratios: Rational[]): Rational => ratios.reduce((a, b) => (a.n * b.d < b.n * a.d ? a : b))

/** One product of powers of irreducible sums: over a common denominator, and with common factors cancelled. */
export function factored(form: NormalForm): NormalForm {
  if (form.ratio) return form
  const terms = form.terms.map(({ coefficient, factors }) =>
    product([
      formOf(coefficient),
      ...factors.map(([atom, exponent]) =>
        atom.kind === 'base' && exponent.d === 1n
          ? factored(atom.args[0]).pow(exponent)
          : single(atom, exponent),
      ),
    ]),
  )
  if (terms.length === 1) return terms[0]
  const joined = new NormalForm(terms.map((term) => term.asTerm()))
  const common = lowestPowers(joined)
  const inverse = common.map(([atom, exponent]): Factor => [atom, exponent.negate()])
  const rest = sum(
    joined.terms.map(({ coefficient, factors }) => termOf(coefficient, [...factors, ...inverse])),
  )
  return termOf(ONE, common).times(factorSum(expanded(rest)))
}
