import {
  bind,
  type Dependencies,
  defineFunction,
  type Factory,
  signatures,
  signaturesOf,
} from '../../core/define.js'
import type { MathType, Unit } from '../../core/types.js'
import { addRows } from '../../kernels/dense/row-arithmetic.js'
import { addNumbers } from '../../kernels/real/arithmetic.js'
import { pairwise } from '../../matrices/entrywise.js'
import { createAddScalar } from '../../scalars/add-scalar.js'
import { addComplex } from '../../scalars/complex-arithmetic.js'
import { dateSums } from '../dates/calendar.js'
import type { Arithmetic } from '../overloads.js'

export interface Add extends Arithmetic {
  /**
   * Adds values: `x + y`. Collections add entry by entry, with broadcasting.
   * @example 2 + 3 // 5
   * @example [1, 2] + 10 // [11, 12]
   * @example 1 m + 50 cm // 1.5 m
   * @see subtract
   */
  (x: number, y: number): number
  (x: Unit, y: Unit): Unit
  (x: Date, y: Unit): Date
  (x: Unit, y: Date): Date
  (x: number, y: number, ...more: number[]): number
  <T extends Exclude<MathType, number | bigint>>(x: T, y: T, z: T, ...more: T[]): T
  (x: MathType, y: MathType, z: MathType, ...more: MathType[]): MathType
}

export const createAdd: Factory<'add', Add> = defineFunction(
  'add',
  [createAddScalar],
  ({ addScalar }, { registry, self }) =>
    signatures(
      {
        'any, any': addScalar,
        'any, any, ...any': (x, y, more) => more.reduce((sum, term) => self(sum, term), self(x, y)),
      },
      dateSums(addScalar),
      signaturesOf(addScalar),
      pairwise(self, { linear: 'add', rowKernel: registry.hasDefaults(createAdd) ? addRows : undefined }),
    ),
  { kernel: addNumbers, complexKernel: addComplex },
)
export const add: Add = bind(createAdd)
export const addDependencies: Dependencies = { createAdd }
