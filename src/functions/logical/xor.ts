import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { MathScalarType } from '../../core/types.js'
import type { Relation } from '../overloads.js'
import { logicalOperator } from './truth.js'

export interface Xor extends Relation {
  /**
   * Whether exactly one of two values is true.
   * @example true xor true // false
   * @see or, and
   */
  (x: MathScalarType | boolean | string, y: MathScalarType | boolean | string): boolean
}

export const createXor: Factory<'xor', Xor> = defineFunction(
  'xor',
  [],
  (_, { self }) => logicalOperator(self, (x, y) => x !== y),
  { kernel: (x, y) => !x !== !y },
)
export const xor: Xor = bind(createXor)
export const xorDependencies: Dependencies = { createXor }
