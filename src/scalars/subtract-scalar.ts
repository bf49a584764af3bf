import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import type { MathScalarType } from '../core/types.js'
import { subtractNumbers } from '../kernels/real/arithmetic.js'
import { subtractComplex } from './complex-arithmetic.js'

export interface SubtractScalar {
  /**
   * Subtracts two scalars. Import signatures here to teach units and matrices a type of your own.
   * @example subtractScalar(2, 3) // -1
   * @see subtract
   */
  (x: number, y: number): number
  (x: MathScalarType, y: MathScalarType): MathScalarType
}

export const createSubtractScalar: Factory<'subtractScalar', SubtractScalar> = defineFunction(
  'subtractScalar',
  [],
  () =>
    signatures({
      'number, number': subtractNumbers,
      'Complex, Complex': subtractComplex,
      'BigNumber, BigNumber': (x, y) => x.minus(y),
      'bigint, bigint': (x, y) => x - y,
      'Fraction, Fraction': (x, y) => x.sub(y),
      'Unit, Unit': (x, y) => x._subtract(y),
    }),
  { kernel: subtractNumbers },
)
export const subtractScalar: SubtractScalar = bind(createSubtractScalar)
export const subtractScalarDependencies: Dependencies = { createSubtractScalar }
