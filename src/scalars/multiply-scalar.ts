import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import type { MathScalarType } from '../core/types.js'
import { multiplyNumbers } from '../kernels/real/arithmetic.js'
import { multiplyComplex } from './complex-arithmetic.js'
import { multiplyBigInts, multiplyFractions } from './exact-product.js'

export interface MultiplyScalar {
  /**
   * Multiplies two scalars. Import signatures here to teach units and matrices a type of your own.
   * @example multiplyScalar(2, 3) // 6
   * @see multiply
   */
  (x: number, y: number): number
  (x: MathScalarType, y: MathScalarType): MathScalarType
}

export const createMultiplyScalar: Factory<'multiplyScalar', MultiplyScalar> = defineFunction(
  'multiplyScalar',
  [],
  () =>
    signatures({
      'number, number': multiplyNumbers,
      'Complex, Complex': multiplyComplex,
      'BigNumber, BigNumber': (x, y) => x.times(y),
      'bigint, bigint': multiplyBigInts,
      'Fraction, Fraction': multiplyFractions,
      'number | Complex | BigNumber | Fraction, Unit': (x, y) => y.multiply(x),
      'Unit, number | Complex | BigNumber | Fraction | Unit': (x, y) => x.multiply(y),
    }),
  { kernel: multiplyNumbers },
)
export const multiplyScalar: MultiplyScalar = bind(createMultiplyScalar)
export const multiplyScalarDependencies: Dependencies = { createMultiplyScalar }
