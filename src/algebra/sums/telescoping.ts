/** Antidifferences: forms `S` with `S(k + 1) - S(k)` equal to a given term. */
import { Rational } from '../../kernels/big/rational.js'
import { coefficientsIn, expanded, factored, isRationalIn } from '../normal-form/expansion.js'
import { apply, at, rebuild, replace, termsOf } from '../normal-form/functions.js'
import {
  dependsOn,
  formOf,
  type NormalForm,
  product,
  single,
  sum,
  variable,
} from '../normal-form/normal-form.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { lowered } from '../proof/identity.js'
import { combined, powersBelow, weightsFor } from '../rational/combination.js'
import { excessOf, factorsIn } from '../rational/decomposition.js'
import { isWave } from '../trigonometry/angles.js'

const WIDEST_SHIFT = 30

export const shifted = (form: NormalForm, k: string, by: number): NormalForm =>
  at(form, k, variable(k).plus(by))

/** Factorials that differ by whole steps become multiples of one, and so cancel. */
export const withCommonFactorials = (form: NormalForm, k: string): NormalForm =>
  replace(form, (atom, exponent) => {
    const [u, v] = atom.args
    if (!dependsOn(atom, k)) return undefined
    if (atom.name === 'combinations' && v) {
      const parts =
        v.ratio?.d === 1n && v.ratio.n < 100n
          ? [lowered(u), lowered(u.minus(v)), apply('factorial', v)]
          : [u, v, u.minus(v)].map(lowered)
      return parts[0].over(parts[1].times(parts[2])).pow(exponent)
    }
    return (
      /^(factorial|gamma)$/.test(atom.name) &&
      lowered(expanded(atom.name === 'gamma' ? u.minus(1) : u)).pow(exponent)
    )
  })

/** The whole `h` with `q(k) = p(k + h)`, up to a constant factor. */
function shiftBetween(p: NormalForm, q: NormalForm, k: string): number | undefined {
  const [a, b] = [p, q].map((polynomial) => coefficientsIn(polynomial, k) ?? [])
  const degree = a.length - 1
  if (degree < 1 || a.length !== b.length) return undefined
  const h = factored(
    b[degree - 1]
      .over(b[degree])
      .minus(a[degree - 1].over(a[degree]))
      .over(degree),
  ).ratio
  const by = h?.d === 1n ? Number(h.n) : Infinity
  return Math.abs(by) <= WIDEST_SHIFT && !factored(shifted(p, k, by).over(q)).has(k) ? by : undefined
}

/** Gosper's problem for `rational * kernel`, by undetermined coefficients over a denominator that holds every shift needed. */
export function ofHypergeometric(
  problem: SymbolicProblem,
  rational: NormalForm,
  kernel: NormalForm,
  k: string,
): NormalForm | undefined {
  const ratio = factored(withCommonFactorials(shifted(kernel, k, 1).over(kernel), k))
  if (!isRationalIn(ratio, k)) return undefined
  const factors = factorsIn(rational, k)
  const families: { base: NormalForm; shifts: number[]; power: number }[] = []
  for (const [base, power] of [...factors.filter(([, exponent]) => exponent < 0), ...factorsIn(ratio, k)]) {
    const family = families.find((other) => shiftBetween(other.base, base, k) !== undefined)
    if (family) {
      family.shifts.push(shiftBetween(family.base, base, k) ?? 0)
      family.power = Math.max(family.power, Math.abs(power))
    } else families.push({ base, shifts: [0], power: Math.abs(power) })
  }
  const below = families.flatMap(({ base, shifts, power }) => {
    const first = Math.min(...shifts)
    return Array.from({ length: Math.max(...shifts) - first }, (_, i): [NormalForm, number] => [
      factored(shifted(base, k, first + i)),
      power,
    ])
  })
  const denominator = product(below.map(([base, power]) => base.pow(power)))
  const count =
    excessOf(below, k) + Math.max(0, excessOf(factors, k)) + Math.abs(excessOf(factorsIn(ratio, k), k)) + 2
  const pieces = powersBelow(k, count).map((power) => power.over(denominator))
  const differences = pieces.map((piece) =>
    factored(shifted(piece, k, 1))
      .times(ratio)
      .minus(piece),
  )
  const weights = weightsFor(problem, differences, factored(rational), k)
  return weights && factored(combined(pieces, weights)).times(kernel)
}

/** For terms that are shifts of each other and whose weights add up to 0, as in `sqrt(k + 1) - sqrt(k)`. */
export function ofShifts(form: NormalForm, k: string): NormalForm | undefined {
  const canonical = (part: NormalForm): NormalForm =>
    replace(part, (atom, exponent) => rebuild(atom, exponent, (arg) => expanded(canonical(arg))))
  const terms = termsOf(canonical(form))
  const parts: NormalForm[] = []
  const totals: [model: NormalForm, weight: NormalForm][] = []
  const shifts = Array.from({ length: 21 }, (_, i) => i - 10)
  for (const term of terms) {
    const weightAt = (model: NormalForm, h: number): NormalForm => term.over(canonical(shifted(model, k, h)))
    const total = totals.find(([model]) => shifts.some((h) => !weightAt(model, h).has(k)))
    if (!total) {
      totals.push([term, formOf(1)])
      continue
    }
    const h = shifts.find((by) => !weightAt(total[0], by).has(k)) ?? 0
    const weight = weightAt(total[0], h)
    total[1] = total[1].plus(weight)
    for (let i = Math.min(0, h); i < Math.max(0, h); i++)
      parts.push(
        shifted(total[0], k, i)
          .times(weight)
          .times(new Rational(h < 0 ? -1n : 1n)),
      )
  }
  return totals.every(([, weight]) => weight.isZero) ? sum(parts) : undefined
}

/** A constant times the sine or cosine of a line. */
export function ofWave(problem: SymbolicProblem, term: NormalForm, k: string): NormalForm | undefined {
  const [wave] = term.atoms().filter((atom) => isWave(atom) && dependsOn(atom, k))
  const step = wave && problem.derivative(wave.args[0], k)
  if (!wave || step.has(k) || term.over(single(wave)).has(k) || apply('sin', step.over(2)).isZero)
    return undefined
  const text = wave.name === 'cos' ? 'sin(u - h/2)/(2 sin(h/2))' : '-cos(u - h/2)/(2 sin(h/2))'
  return problem.formula(text, { u: wave.args[0], h: step }).times(term.over(single(wave)))
}
