/** Taylor coefficients by arithmetic on truncated series, which sees through removable singularities such as sin(x) / x. */

import { ONE, type Rational } from '../../kernels/big/rational.js'
import { checkLimit } from '../../kernels/budget.js'
import { byHalves } from '../../kernels/lists.js'
import { expanded } from '../normal-form/expansion.js'
import { apply, at } from '../normal-form/functions.js'
import { type Atom, formOf, type NormalForm, separate, sum, variable } from '../normal-form/normal-form.js'
import { evaluate, hasParameters } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'

/** The coefficients from the power `start` on. Nothing is known about later ones. */
interface Series {
  readonly start: number
  readonly terms: NormalForm[]
}

/** Leading terms that cancel cost precision, so the work is repeated with up to this many more. */
const MOST_EXTRA_TERMS = 64

const end = ({ start, terms }: Series): number => start + terms.length

const listOf = (length: number, entry: (i: number) => NormalForm): NormalForm[] =>
  Array.from({ length }, (_, i) => entry(i))

const entryOf = ({ start, terms }: Series, power: number): NormalForm => terms[power - start] ?? formOf(0)

function trimmed(start: number, terms: NormalForm[]): Series {
  const first = terms.findIndex((term) => !term.isZero)
  const skipped = first < 0 ? terms.length : first
  return { start: start + skipped, terms: terms.slice(skipped) }
}

function add(a: Series, b: Series): Series {
  const start = Math.min(a.start, b.start)
  return trimmed(
    start,
    listOf(Math.min(end(a), end(b)) - start, (i) => entryOf(a, start + i).plus(entryOf(b, start + i))),
  )
}

const convolve = (a: NormalForm[], b: NormalForm[], k: number): NormalForm =>
  expanded(sum(a.flatMap((term, i) => (i > k || term.isZero || b[k - i].isZero ? [] : term.times(b[k - i])))))

const multiply = (a: Series, b: Series): Series =>
  trimmed(
    a.start + b.start,
    listOf(Math.min(a.terms.length, b.terms.length), (k) => convolve(a.terms, b.terms, k)),
  )

export function taylorCoefficients(
  problem: SymbolicProblem,
  form: NormalForm,
  x: string,
  center: NormalForm,
  order: number,
): NormalForm[] {
  checkLimit('maxElements', 100 * order ** 2)
  const singular = (): never => problem.fail(`it has no Taylor series at ${problem.write(center)}`)
  let length = 0
  const fixed = (...terms: NormalForm[]): Series =>
    trimmed(
      0,
      listOf(length, (i) => terms[i] ?? formOf(0)),
    )

  /** Miller's recurrence, from `u w' = r u' w`. */
  function raise(u: Series, exponent: Rational): Series {
    if (exponent.equals(ONE)) return u
    const { start, terms } = u
    if (exponent.d > 1n && start !== 0 && terms.length > 0) singular()
    if (terms.length === 0)
      return { start: exponent.d === 1n && exponent.n > 0n ? start * Number(exponent.n) : -length, terms }
    const result = [expanded(terms[0].pow(exponent))]
    for (let k = 1; k < terms.length; k++) {
      const weighted = terms.slice(1, k + 1).map((term, j) =>
        term.times(
          formOf(exponent)
            .plus(1)
            .times(j + 1)
            .minus(k),
        ),
      )
      result.push(expanded(convolve(weighted, result, k - 1).over(terms[0].times(k))))
    }
    return { start: start * Number(exponent.n), terms: result }
  }

  function compose({ name, args }: Atom, scale: Rational): Series {
    if (args.length > 1) problem.fail(`the derivative of ${name} is not known`)
    const u = ofForm(args[0].times(scale))
    if (u.start < 0 && u.terms.length > 0) singular()
    if (end(u) < 1) return { start: -length, terms: [] }
    const value = entryOf(u, 0)
    // It jumps there, which its derivative does not show.
    if (name === 'acot' && value.isZero) singular()
    const step = trimmed(
      1,
      listOf(Math.min(end(u), length) - 1, (i) => entryOf(u, i + 1)),
    )
    let derivative = apply(name, variable('#'))
    let [result, power] = [fixed(), fixed(formOf(1))]
    for (let k = 1; power.start < length; k++) {
      result = add(result, multiply(fixed(expanded(at(derivative, '#', value))), power))
      derivative = expanded(problem.derivative(derivative, '#')).over(k)
      power = multiply(power, step)
    }
    // A corner, as of abs at 0, shows only in the derivative.
    at(derivative, '#', value)
    return result
  }

  function ofFactor(atom: Atom, exponent: Rational): Series {
    if (atom.kind !== 'call')
      return raise(atom.kind === 'base' ? ofForm(atom.args[0]) : fixed(center, formOf(1)), exponent)
    return atom.name === 'exp' ? compose(atom, exponent) : raise(compose(atom, ONE), exponent)
  }

  function ofForm({ terms }: NormalForm): Series {
    const parts = terms.map((term) => {
      const [constant, varying] = separate(term, x)
      return varying.map((factor) => ofFactor(...factor)).reduce(multiply, fixed(expanded(constant)))
    })
    return byHalves([fixed(), ...parts], add)
  }

  for (let extra = 1; extra <= MOST_EXTRA_TERMS; extra *= 4) {
    length = order + 1 + extra
    let series: Series
    try {
      series = ofForm(form)
    } catch (error) {
      throw error instanceof Error && /^(Division by Zero|The logarithm of 0)/.test(error.message)
        ? singular()
        : error
    }
    if (series.start < 0 && series.terms.length > 0) singular()
    if (end(series) <= order) continue
    const coefficients = listOf(order + 1, (i) => entryOf(series, i))
    const isInfinite = (c: NormalForm): boolean =>
      !c.ratio && !hasParameters(problem, c) && evaluate(problem, c).size === Infinity
    return coefficients.some(isInfinite) ? singular() : coefficients
  }
  return problem.fail('too many leading terms cancel')
}
