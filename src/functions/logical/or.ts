import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { MathScalarType } from '../../core/types.js'
import type { Relation } from '../overloads.js'
import { logicalOperator } from './truth.js'

export interface Or extends Relation {
  /**
   * Whether either value is true. In an expression, a true `x` leaves `y` unevaluated.
   * @example false or 2 // true
   * @see and, xor
   */
  (x: MathScalarType | boolean | string, y: MathScalarType | boolean | string): boolean
}

export const createOr: Factory<'or', Or> = defineFunction(
  'or',
  [],
  (_, { self }) => logicalOperator(self, (x, y) => x || y),
  { kernel: (x, y) => !!(x || y) },
)
export const or: Or = bind(createOr)
export const orDependencies: Dependencies = { createOr }
