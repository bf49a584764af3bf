import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Complex, MathCollection, MathNumericType, MathType, Unit } from '../../core/types.js'
import { powNumbers } from '../../kernels/real/arithmetic.js'
import { createComplexClass } from '../../scalars/complex.js'
import { matrixPower } from '../arithmetic/matrix-power.js'
import { createMultiply } from '../arithmetic/multiply.js'
import { createInv } from '../linear-algebra/inv.js'

export interface Pow {
  /**
   * Raises to a power: `x ^ y`. A negative base with a fractional exponent gives a Complex, or NaN under `predictable`.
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
      const real = powNumbers(x, y)
      return Number.isNaN(real) && x < 0 && !config.predictable ? new Complex(x, 0).pow(y, 0) : real
    }
    return signatures({
      'number, number': realPower,
      'Complex, Complex': (x, y) => x.pow(y),
      'BigNumber, BigNumber': (x, y) =>
        y.isInteger() || x.gte(0) || config.predictable
          ? x.pow(y)
          : new Complex(x.toNumber(), 0).pow(y.toNumber(), 0),
      'bigint, bigint': (x, y) => x ** y,
      'Fraction, Fraction': (x, y) => {
        const exact = x.pow(y)
        if (exact) return exact
        if (config.predictable)
          throw new Error('Result of pow is non-rational and cannot be expressed as a fraction')
        return realPower(x.valueOf(), y.valueOf())
      },
      'Array | Matrix, number | BigNumber': (x, y) => matrixPower(x, Number(y), multiply, inv),
      'Unit, number | BigNumber': (x, y) => x.pow(y),
    })
  },
  { kernel: powNumbers },
)
export const pow: Pow = bind(createPow)
export const powDependencies: Dependencies = { createPow }
