import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Fraction } from '../../core/types.js'
import { ONE, Rational, ZERO } from '../../kernels/big/rational.js'
import { evenBernoulli } from '../../kernels/real/counting.js'
import { bigRatio, isWhole, wholeToBigInt } from '../../scalars/exact-conversion.js'
import type { Real } from '../../scalars/literal.js'

const LAST_DOUBLE = 258

/** Up to that index, values are kept. */
const known: number[] = []
const knownRatios: Rational[] = []

function checkedIndex(x: Real): bigint {
  if (!isWhole(x) || Number(x) < 0) throw new RangeError('Bernoulli index must be nonnegative integer')
  return wholeToBigInt(x)
}

function bernoulliRatio(x: Real): Rational {
  const n = checkedIndex(x)
  if (n < 2n) return n ? new Rational(-1n, 2n) : ONE
  if (n % 2n) return ZERO
  const index = Number(n)
  if (index > LAST_DOUBLE) return evenBernoulli(index)
  knownRatios[index] ??= evenBernoulli(index)
  return knownRatios[index]
}

export interface Bernoulli {
  /**
   * The Bernoulli number of index `n`, with B(1) = -1/2. A bigint or a Fraction gives an exact Fraction.
   * @example bernoulli(fraction(12)) // -691/2730
   * @see combinations
   */
  (n: number): number
  (n: BigNumber): BigNumber
  (n: bigint | Fraction): Fraction
  (x: number | BigNumber): number | BigNumber
}

export const createBernoulli: Factory<'bernoulli', Bernoulli> = defineFunction(
  'bernoulli',
  [],
  (_, { registry }) =>
    signatures({
      number: (n) => {
        if (known[n] !== undefined) return known[n]
        if (checkedIndex(n) > LAST_DOUBLE) return n % 2 ? 0 : n % 4 ? Infinity : -Infinity
        known[n] = bernoulliRatio(n).toNumber()
        return known[n]
      },
      BigNumber: (index) => {
        const { n, d } = bernoulliRatio(index)
        return bigRatio(index, n, d)
      },
      'bigint | Fraction': (index) => {
        const { n, d } = bernoulliRatio(index)
        return new (registry.require('Fraction'))(n, d)
      },
    }),
)
export const bernoulli: Bernoulli = bind(createBernoulli)
export const bernoulliDependencies: Dependencies = { createBernoulli }
