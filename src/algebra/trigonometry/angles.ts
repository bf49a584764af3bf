/** The addition theorems, by which sines and cosines of related angles become polynomials in those of one. */
import { ONE, Rational, ZERO } from '../../kernels/big/rational.js'
import { checkLimit } from '../../kernels/budget.js'
import { expanded } from '../normal-form/expansion.js'
import { apply, mapFactors, replace } from '../normal-form/functions.js'
import { type Atom, dependsOn, formOf, type NormalForm, single, termOf } from '../normal-form/normal-form.js'

export const isWave = ({ kind, name, args }: Atom): boolean =>
  kind === 'call' && args.length === 1 && (name === 'sin' || name === 'cos')

/** A higher multiple of the common angle is left as it is. */
const HIGHEST_MULTIPLE = 40n

type Turn = readonly [cos: NormalForm, sin: NormalForm]

const turnOf = (angle: NormalForm): Turn => [apply('cos', angle), apply('sin', angle)]

function addTurns([a, b]: Turn, [c, d]: Turn): Turn {
  checkLimit('maxElements', 1e4 * a.terms.length * c.terms.length)
  return [expanded(a.times(c).minus(b.times(d))), expanded(b.times(c).plus(a.times(d)))]
}

/** Takes sums of angles apart, and writes multiples in their largest common angle. With `x`, only where that occurs. */
export function inCommonAngles(form: NormalForm, x?: string): NormalForm {
  const applies = (atom: Atom): boolean => isWave(atom) && (!x || dependsOn(atom, x))
  const steps = new Map<string, Rational>()
  for (const { args } of form.atoms().filter(applies)) {
    for (const { coefficient, factors } of expanded(args[0]).terms) {
      const { key } = termOf(ONE, factors)
      steps.set(key, coefficient.gcd(steps.get(key) ?? ZERO))
    }
  }
  return replace(form, (atom, exponent) => {
    if (!applies(atom)) return undefined
    let total = turnOf(formOf(0))
    for (const { coefficient, factors } of expanded(atom.args[0]).terms) {
      const unit = termOf(ONE, factors)
      const whole = turnOf(unit.times(coefficient))
      const step = steps.get(unit.key) ?? coefficient
      const { n } = coefficient.divide(step)
      const count = n < 0n ? -n : n
      if (count > HIGHEST_MULTIPLE || !whole[0].atoms().some(applies)) total = addTurns(total, whole)
      else
        for (let i = 0n; i < count; i++)
          total = addTurns(total, turnOf(unit.times(n < 0n ? step.negate() : step)))
    }
    return total[atom.name === 'cos' ? 0 : 1].pow(exponent)
  })
}

/** Multiplies out, and leaves each sine, or each cosine, in no power above the first. */
export const withoutSquaresOf = (name: 'sin' | 'cos', form: NormalForm): NormalForm =>
  expanded(
    mapFactors(expanded(form), (atom, exponent) => {
      const { n, d } = exponent
      if (!isWave(atom) || atom.name !== name || n < 2n * d) return single(atom, exponent)
      const pairs = n / (2n * d)
      const square = formOf(1).minus(apply(name === 'sin' ? 'cos' : 'sin', atom.args[0]).pow(2))
      return square.pow(new Rational(pairs)).times(single(atom, exponent.add(new Rational(-2n * pairs))))
    }),
  )
