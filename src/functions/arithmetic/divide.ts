import {
  bind,
  type Dependencies,
  defineFunction,
  type Factory,
  signatures,
  signaturesOf,
} from '../../core/define.js'
import type { Collection, MathNumericType, MathScalarType, Unit } from '../../core/types.js'
import { divideRows } from '../../kernels/dense/row-arithmetic.js'
import { divideNumbers } from '../../kernels/real/arithmetic.js'
import { type PairwiseOptions, withEach } from '../../matrices/entrywise.js'
import { divideComplex } from '../../scalars/complex-arithmetic.js'
import { createDivideScalar } from '../../scalars/divide-scalar.js'
import { createInv } from '../linear-algebra/inv.js'
import { divideNumberMatrices } from '../linear-algebra/right-division.js'
import type { Arithmetic, Boxed } from '../overloads.js'
import { createMultiply } from './multiply.js'

export interface Divide extends Arithmetic {
  /**
   * Divides values: `x / y`. Dividing by a matrix multiplies by its inverse.
   * @example 7 / 2 // 3.5
   * @example [2, 4] / 2 // [1, 2]
   * @see multiply, dotDivide
   */
  (x: number, y: number): number
  (x: Unit, y: MathNumericType): Unit
  (x: Unit, y: Unit): Unit | number
  (x: number[], y: number[][]): number[]
  <T extends Boxed>(x: T[], y: (T | number)[][]): T[]
  (x: MathScalarType[], y: MathScalarType[][]): MathScalarType[]
}

export const createDivide: Factory<'divide', Divide> = defineFunction(
  'divide',
  [createDivideScalar, createMultiply, createInv],
  ({ divideScalar, multiply, inv }, { registry }) => {
    const options: PairwiseOptions = {
      sparse: 'left',
      scalarDecides: 'right',
      linear: 'divide',
      rowKernel: registry.hasDefaults(createDivide) ? divideRows : undefined,
    }
    const timesInverse = (x: unknown, y: Collection): unknown => multiply(x, inv(y))
    return signatures(
      {
        'Array | Matrix, Array | Matrix': (x, y) => divideNumberMatrices(x, y) ?? timesInverse(x, y),
        'any, Array | Matrix': timesInverse,
        'Array | Matrix, any': (x, y) => withEach(x, y, divideScalar, options),
      },
      signaturesOf(divideScalar),
    )
  },
  { kernel: divideNumbers, complexKernel: divideComplex },
)
export const divide: Divide = bind(createDivide)
export const divideDependencies: Dependencies = { createDivide }
