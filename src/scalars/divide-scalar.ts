import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import type { MathScalarType } from '../core/types.js'
import { divideNumbers } from '../kernels/real/arithmetic.js'
import { divideComplex } from './complex-arithmetic.js'

export interface DivideScalar {
  /**
   * Divides two scalars. Import signatures here to teach units and matrices a type of your own.
   * @example divideScalar(3, 2) // 1.5
   * @see divide
   */
  (x: number, y: number): number
  (x: MathScalarType, y: MathScalarType): MathScalarType
}

export const createDivideScalar: Factory<'divideScalar', DivideScalar> = defineFunction(
  'divideScalar',
  [],
  () =>
    signatures({
      'number, number': divideNumbers,
      'Complex, Complex': divideComplex,
      'BigNumber, BigNumber': (x, y) => x.div(y),
      'bigint, bigint': (x, y) => x / y,
      'Fraction, Fraction': (x, y) => x.div(y),
      'number | Complex | BigNumber | Fraction, Unit': (x, y) => y.divideInto(x),
      'Unit, number | Complex | BigNumber | Fraction | Unit': (x, y) => x.divide(y),
    }),
  { kernel: divideNumbers },
)
export const divideScalar: DivideScalar = bind(createDivideScalar)
export const divideScalarDependencies: Dependencies = { createDivideScalar }
