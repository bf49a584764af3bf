import {
  bind,
  type Dependencies,
  defineFunction,
  type Factory,
  signatures,
  signaturesOf,
} from '../../core/define.js'
import type { MathNumericType, MathType, Unchecked, Unit } from '../../core/types.js'
import { multiplyRows } from '../../kernels/dense/row-arithmetic.js'
import { multiplyNumbers } from '../../kernels/real/arithmetic.js'
import { withScalar } from '../../matrices/entrywise.js'
import { createAddScalar } from '../../scalars/add-scalar.js'
import { multiplyComplex } from '../../scalars/complex-arithmetic.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { orSymbolic } from '../linear-algebra/symbolic.js'
import type { Arithmetic, Boxed } from '../overloads.js'
import { matrixProduct } from './matrix-product.js'

export interface Multiply extends Arithmetic {
  /**
   * Multiplies values: `x * y`. Two matrices give their matrix product.
   * @example 4 * 2.5 // 10
   * @example [1, 2; 3, 4] * [1, 1] // [3, 7]
   * @see divide, dotMultiply
   */
  (x: number, y: number): number
  (x: Unit, y: MathNumericType | Unit): Unit
  (x: MathNumericType, y: Unit): Unit
  (x: number[], y: number[]): number
  (x: number[][], y: number[]): number[]
  (x: number[], y: number[][]): number[]
  <T extends Boxed = Unchecked>(x: (T | number)[], y: (T | number)[]): T
  <T extends Boxed = Unchecked>(x: (T | number)[][], y: (T | number)[]): T[]
  <T extends Boxed = Unchecked>(x: (T | number)[], y: (T | number)[][]): T[]
  (x: number[][], y: number[][]): number[][]
  <T extends { isNode: true }>(x: (T | number)[][], y: (T | number)[][]): T[][]
  (x: MathType, y: MathType, z: MathType, ...more: MathType[]): MathType
}

export const createMultiply: Factory<'multiply', Multiply> = defineFunction(
  'multiply',
  [createAddScalar, createMultiplyScalar],
  ({ addScalar, multiplyScalar }, { registry, self }) => {
    const ring = {
      add: orSymbolic('add', addScalar, registry),
      multiply: orSymbolic('multiply', multiplyScalar, registry),
      isStandard: registry.hasDefaults(createMultiply),
    }
    return signatures(
      {
        'Array | Matrix, Array | Matrix': (x, y) => matrixProduct(x, y, ring),
        'any, any': multiplyScalar,
        'any, any, ...any': (x, y, more) =>
          more.reduce((product, factor) => self(product, factor), self(x, y)),
      },
      signaturesOf(multiplyScalar),
      withScalar(self, {
        sparse: 'either',
        linear: 'multiply',
        rowKernel: ring.isStandard ? multiplyRows : undefined,
      }),
    )
  },
  { kernel: multiplyNumbers, complexKernel: multiplyComplex },
)
export const multiply: Multiply = bind(createMultiply)
export const multiplyDependencies: Dependencies = { createMultiply }
