import {
  bind,
  type Dependencies,
  defineFunction,
  type Factory,
  signatures,
  signaturesOf,
} from '../../core/define.js'
import type { Unit } from '../../core/types.js'
import { subtractRows } from '../../kernels/dense/row-arithmetic.js'
import { subtractNumbers } from '../../kernels/real/arithmetic.js'
import { pairwise } from '../../matrices/entrywise.js'
import { subtractComplex } from '../../scalars/complex-arithmetic.js'
import { createSubtractScalar } from '../../scalars/subtract-scalar.js'
import { dateDifferences } from '../dates/calendar.js'
import type { Arithmetic } from '../overloads.js'

export interface Subtract extends Arithmetic {
  /**
   * Subtracts one value from another: `x - y`. Collections subtract entry by entry, with broadcasting.
   * @example 5 - 3 // 2
   * @example [5, 7] - [1, 2] // [4, 5]
   * @see add
   */
  (x: number, y: number): number
  (x: Unit, y: Unit): Unit
  (x: Date, y: Unit): Date
  (x: Date, y: Date): Unit
}

export const createSubtract: Factory<'subtract', Subtract> = defineFunction(
  'subtract',
  [createSubtractScalar],
  ({ subtractScalar }, { registry, self }) =>
    signatures(
      { 'any, any': subtractScalar },
      dateDifferences(subtractScalar, registry),
      signaturesOf(subtractScalar),
      pairwise(self, {
        scalarDecides: 'right',
        linear: 'subtract',
        rowKernel: registry.hasDefaults(createSubtract) ? subtractRows : undefined,
      }),
    ),
  { kernel: subtractNumbers, complexKernel: subtractComplex },
)
export const subtract: Subtract = bind(createSubtract)
export const subtractDependencies: Dependencies = { createSubtract }
