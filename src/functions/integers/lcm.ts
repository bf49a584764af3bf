import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { gcdBigInts, lcmBigInts, lcmNumbers } from '../../kernels/real/divisibility.js'
import { pairwise } from '../../matrices/entrywise.js'
import { fractionLike } from '../../scalars/exact-conversion.js'
import { integerKernel } from '../bitwise/integers.js'
import { divisorSignatures, type OfDivisors } from './divisors.js'

export interface Lcm extends OfDivisors {
  /**
   * The least common multiple of two or more values.
   * @example lcm(4, 6, 10) // 60
   * @see gcd
   */
  (x: number, y: number): number
}

export const createLcm: Factory<'lcm', Lcm> = defineFunction(
  'lcm',
  [],
  (_, { self }) =>
    signatures(
      { 'Fraction, Fraction': (x, y) => fractionLike(x, lcmBigInts(x.n, y.n), gcdBigInts(x.d, y.d)) },
      divisorSignatures(self, lcmNumbers, lcmBigInts),
      pairwise(self, { sparse: 'either' }),
    ),
  { kernel: integerKernel(lcmNumbers) },
)
export const lcm: Lcm = bind(createLcm)
export const lcmDependencies: Dependencies = { createLcm }
