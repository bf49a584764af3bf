import {
  bind,
  type Dependencies,
  defineFunction,
  type Factory,
  signatures,
  signaturesOf,
} from '../../core/define.js'
import type { MathScalarType } from '../../core/types.js'
import { pairwise } from '../../matrices/entrywise.js'
import { createEqualScalar } from '../../scalars/equal-scalar.js'
import { compareNumbers } from '../../scalars/ordering.js'
import type { Relation } from '../overloads.js'

export interface Equal extends Relation {
  /**
   * Whether two values are equal, within `relTol` and `absTol`: `x == y`. `null` and `undefined` equal only themselves.
   * @example 0.1 + 0.2 == 0.3 // true
   * @see unequal
   */
  (
    x: MathScalarType | boolean | string | null | undefined,
    y: MathScalarType | boolean | string | null | undefined,
  ): boolean
}

export const createEqual: Factory<'equal', Equal> = defineFunction(
  'equal',
  [createEqualScalar],
  ({ equalScalar }, { self }) =>
    signatures(
      { 'any, any': (x, y) => (x == null || y == null ? x === y : equalScalar(x, y)) },
      signaturesOf(equalScalar),
      pairwise(self),
    ),
  { configuredKernel: (config) => (x, y) => compareNumbers(x, y, config) === 0 },
)
export const equal: Equal = bind(createEqual)
export const equalDependencies: Dependencies = { createEqual }
