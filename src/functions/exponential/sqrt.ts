import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { approximate } from '../../core/dispatch/narrowing.js'
import type { BigNumber, Complex, Fraction, Unit } from '../../core/types.js'
import { sqrt as floatSqrt } from '../../kernels/big/float.js'
import { sqrt as complexSqrt } from '../../kernels/complex/arithmetic.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { createComplexClass } from '../../scalars/complex.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import { fractionRoot } from '../../scalars/fraction-math.js'
import type { Analytic } from '../overloads.js'

const bigSqrt = onBigNumber((x, digits) => (x.m < 0n ? NaN : floatSqrt(x, digits)), Math.sqrt)

export interface Sqrt extends Analytic {
  /**
   * The principal square root. A negative argument gives a Complex, or NaN under `predictable`.
   * @example sqrt(25) // 5
   * @example sqrt(-4) // 2i
   * @see cbrt, nthRoot, pow
   */
  (x: number): number | Complex
  (x: BigNumber): BigNumber
  (x: Unit): Unit
  (x: Fraction): Fraction | number | Complex
}

export const createSqrt: Factory<'sqrt', Sqrt> = defineFunction(
  'sqrt',
  [createComplexClass],
  ({ Complex }, { config, self }) =>
    signatures({
      number: (x) => (x < 0 && !config.predictable ? new Complex(0, Math.sqrt(-x)) : Math.sqrt(x)),
      Complex: onComplex(complexSqrt, (z) => z.sqrt()),
      BigNumber: (x) =>
        x.s < 0 && !x.isZero() && !config.predictable
          ? new Complex(0, bigSqrt(x.neg()).toNumber())
          : bigSqrt(x),
      Fraction: (x) => fractionRoot(x, 2n) ?? self(approximate(x, 'sqrt')),
      Unit: (x) => x.pow(0.5),
    }),
  { kernel: Math.sqrt },
)
export const sqrt: Sqrt = bind(createSqrt)
export const sqrtDependencies: Dependencies = { createSqrt }
