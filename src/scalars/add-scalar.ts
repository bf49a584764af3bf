import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import type { MathScalarType } from '../core/types.js'
import { addNumbers } from '../kernels/real/arithmetic.js'
import { addComplex } from './complex-arithmetic.js'

export interface AddScalar {
  /**
   * Adds two scalars. Import signatures here to teach units and matrices a type of your own.
   * @example addScalar(2, 3) // 5
   * @see add
   */
  (x: number, y: number): number
  (x: MathScalarType, y: MathScalarType): MathScalarType
}

export const createAddScalar: Factory<'addScalar', AddScalar> = defineFunction(
  'addScalar',
  [],
  () =>
    signatures({
      'number, number': addNumbers,
      'Complex, Complex': addComplex,
      'BigNumber, BigNumber': (x, y) => x.plus(y),
      'bigint, bigint': (x, y) => x + y,
      'Fraction, Fraction': (x, y) => x.add(y),
      'Unit, Unit': (x, y) => x._add(y),
    }),
  { kernel: addNumbers },
)
export const addScalar: AddScalar = bind(createAddScalar)
export const addScalarDependencies: Dependencies = { createAddScalar }
