import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathScalarType } from '../../core/types.js'
import { pairwise } from '../../matrices/entrywise.js'
import { createEqualScalar } from '../../scalars/equal-scalar.js'
import { compareNumbers } from '../../scalars/ordering.js'
import type { Relation } from '../overloads.js'

export interface Unequal extends Relation {
  /**
   * Whether two values differ by more than the tolerance: `x != y`.
   * @example 2 != 3 // true
   * @see equal
   */
  (
    x: MathScalarType | boolean | string | null | undefined,
    y: MathScalarType | boolean | string | null | undefined,
  ): boolean
}

export const createUnequal: Factory<'unequal', Unequal> = defineFunction(
  'unequal',
  [createEqualScalar],
  ({ equalScalar }, { self }) =>
    signatures(
      { 'any, any': (x, y) => (x == null || y == null ? x !== y : !equalScalar(x, y)) },
      pairwise(self),
    ),
  { configuredKernel: (config) => (x, y) => compareNumbers(x, y, config) !== 0 },
)
export const unequal: Unequal = bind(createUnequal)
export const unequalDependencies: Dependencies = { createUnequal }
