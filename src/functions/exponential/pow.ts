import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isBigNumber, isComplex, isUnit } from '../../core/is.js'
import type { BigNumber, Complex, MathCollection, MathNumericType, MathType, Unit } from '../../core/types.js'
import { isOrdinary } from '../../kernels/complex/arithmetic.js'
import * as complex from '../../kernels/complex/exponential.js'
import { powNumbers } from '../../kernels/real/arithmetic.js'
import { classOf } from '../../scalars/big-bridge.js'
import { bigPower } from '../../scalars/big-power.js'
import { createComplexClass } from '../../scalars/complex.js'
import { complexLike } from '../../scalars/complex-bridge.js'
import { fractionPower } from '../../scalars/fraction-math.js'
import { matrixPower } from '../arithmetic/matrix-power.js'
import { createMultiply } from '../arithmetic/multiply.js'
import { createInv } from '../linear-algebra/inv.js'
import { checkDigits, powerAmongReals, powerOfBigInts } from './real-rules.js'

/** Infinities and NaN keep the conventions of complex.js. A negative power of zero is the quotient 1 / 0. */
function complexPower(x: Complex, y: Complex): Complex {
  if (isOrdinary(x) && y.isFinite()) return complexLike(x, complex.pow(x, y))
  return x.isZero() && y.re < 0 && y.im === 0 ? x.inverse() : x.pow(y)
}

export interface Pow {
  /**
   * Raises to a power: `x ^ y`. A negative base with a fractional exponent gives a Complex.
   * Under `predictable` it gives the real root if the exponent has an odd denominator, and otherwise NaN.
   * @example 2 ^ 10 // 1024
   * @example [1, 1; 0, 1] ^ 3 // [[1, 3], [0, 1]]
   * @see sqrt, dotPow
   */
  (x: number, y: number): number | Complex
  (x: bigint, y: bigint): bigint
  <T extends Unit | MathCollection>(x: T, y: number | BigNumber): T
  (x: MathType, y: MathNumericType): MathType
}

export const createPow: Factory<'pow', Pow> = defineFunction(
  'pow',
  [createComplexClass, createMultiply, createInv],
  ({ Complex, multiply, inv }, { config }) => {
    function realPower(x: number, y: number): number | Complex {
      if (config.predictable) return powerAmongReals(x, y)
      const real = powNumbers(x, y)
      if (!(Number.isNaN(real) && x < 0)) return real
      return Number.isFinite(y) ? complexPower(new Complex(x, 0), new Complex(y, 0)) : new Complex(NaN, NaN)
    }
    return signatures({
      'number, number': realPower,
      'Complex, Complex': complexPower,
      'BigNumber, BigNumber': (x, y) =>
        x.lt(0) && !y.isInteger() && !config.predictable
          ? complexPower(new Complex(x.toNumber(), 0), new Complex(y.toNumber(), 0))
          : bigPower(x, y),
      'bigint, bigint': powerOfBigInts,
      'Fraction, Fraction': (x, y) => {
        const exponent = Math.abs(y.valueOf())
        checkDigits(x.n, exponent)
        checkDigits(x.d, exponent)
        const exact = fractionPower(x, y)
        if (exact) return exact
        if (config.predictable)
          throw new Error('Result of pow is non-rational and cannot be expressed as a fraction')
        return realPower(x.valueOf(), y.valueOf())
      },
      'Array | Matrix, number | BigNumber | Fraction': (x, y) => matrixPower(x, Number(y), multiply, inv),
      'Unit, number | BigNumber | Fraction': (x, y) => {
        const isWidened = isBigNumber(y) && typeof x.value === 'number'
        const result = (isWidened ? x._mapAmount((amount) => new (classOf(y))(Number(amount))) : x).pow(y)
        // Unit does without the kernel for powers in polar form.
        if (isUnit(result) && isComplex(result.value) && (isComplex(x.value) || typeof x.value === 'number'))
          result.value = complexPower(new Complex(x.value), new Complex(Number(y), 0))
        return result
      },
    })
  },
  { kernel: powNumbers },
)
export const pow: Pow = bind(createPow)
export const powDependencies: Dependencies = { createPow }
