/** The laws of logarithms, each where it holds. */
import { ONE, Rational } from '../../kernels/big/rational.js'
import { factored } from './expansion.js'
import { apply, replace } from './functions.js'
import {
  type Atom,
  type Factor,
  isPositive,
  type NormalForm,
  primePowers,
  single,
  sum,
  termOf,
} from './normal-form.js'

export const isLogarithm = ({ name, args }: Atom): boolean => name === 'log' && args.length === 1

/**
 * Takes the positive factors out of logarithms, and splits whole numbers into primes. With `bySize` every factor
 * comes out, as the logarithm of its size, which holds wherever the given logarithm is real.
 */
export const withSplitLogarithms = (form: NormalForm, bySize = false): NormalForm =>
  replace(form, (atom, exponent) => {
    if (!isLogarithm(atom)) return undefined
    const { coefficient, factors } = factored(withSplitLogarithms(atom.args[0], bySize)).asTerm()
    const sign = coefficient.n < 0n ? -1n : 1n
    const primes = [...primePowers(coefficient.n * sign, 1n), ...primePowers(coefficient.d, -1n)]
    const stays = ([inner]: Factor): boolean => !bySize && !isPositive(inner) && inner.name !== 'abs'
    const parts = [...primes, ...factors.filter((factor) => !stays(factor))].map(([inner, power]) => {
      const base = inner.kind === 'base' ? inner.args[0] : single(inner)
      return apply('log', inner.name === 'abs' ? base : apply('abs', base)).times(power)
    })
    const rest = termOf(bySize ? ONE : new Rational(sign), factors.filter(stays))
    return sum([...parts, apply('log', rest)]).pow(exponent)
  })
