import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { ArgumentsError } from '../../core/errors.js'
import type { MathCollection } from '../../core/types.js'
import { gcdBigInts, gcdNumbers, lcmBigInts } from '../../kernels/real/divisibility.js'
import { checkedSize } from '../../matrices/dense/nested.js'
import { pairwise } from '../../matrices/entrywise.js'
import { fractionLike } from '../../scalars/exact-conversion.js'
import type { Real } from '../../scalars/literal.js'
import { integerKernel } from '../bitwise/integers.js'
import { flatEntries } from '../statistics/samples.js'
import { divisorSignatures, type OfDivisors } from './divisors.js'

/** The error of mathjs, whose message programs may match. */
const notVector = (): Error => Reflect.construct(ArgumentsError, ['gcd() supports only 1d matrices!'])

export interface Gcd extends OfDivisors {
  /**
   * The greatest common divisor of two or more values, or of the entries of a vector.
   * @example gcd(84, -30) // 6
   * @example gcd([12, 18, 27]) // 3
   * @see lcm, xgcd
   */
  (x: number, y: number): number
  (values: number[]): number
  (values: MathCollection): Real
}

export const createGcd: Factory<'gcd', Gcd> = defineFunction(
  'gcd',
  [],
  (_, { self }) =>
    signatures(
      {
        'Fraction, Fraction': (x, y) => fractionLike(x, gcdBigInts(x.n, y.n), lcmBigInts(x.d, y.d)),
        'Array | Matrix': (values) => {
          const size = checkedSize(values)
          if (size.length > 2 || (size.length === 2 && size[0] !== 1)) throw notVector()
          const entries = flatEntries(values)
          return entries.length < 2
            ? self(entries[0] ?? 0, entries[0] ?? 0)
            : entries.reduce((divisor, next) => self(divisor, next))
        },
      },
      divisorSignatures(self, gcdNumbers, gcdBigInts),
      pairwise(self, { scalarDecides: 'either' }),
    ),
  { kernel: integerKernel(gcdNumbers) },
)
export const gcd: Gcd = bind(createGcd)
export const gcdDependencies: Dependencies = { createGcd }
