import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { MathScalarType } from '../../core/types.js'
import type { Relation } from '../overloads.js'
import { logicalOperator } from './truth.js'

export interface And extends Relation {
  /**
   * Whether both values are true. In an expression, a false `x` leaves `y` unevaluated.
   * @example true and 0 // false
   * @see or, not
   */
  (x: MathScalarType | boolean | string, y: MathScalarType | boolean | string): boolean
}

export const createAnd: Factory<'and', And> = defineFunction(
  'and',
  [],
  (_, { self }) => logicalOperator(self, (x, y) => x && y, 'either'),
  { kernel: (x, y) => !!(x && y) },
)
export const and: And = bind(createAnd)
export const andDependencies: Dependencies = { createAnd }
