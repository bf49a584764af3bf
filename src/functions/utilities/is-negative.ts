import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { Unit } from '../../core/types.js'
import type { Real } from '../../scalars/literal.js'
import { compareNumbers } from '../../scalars/ordering.js'
import { type Predicate, signTest } from './predicate.js'

export interface IsNegative extends Predicate {
  /**
   * Whether a value is below zero, by more than `absTol`.
   * @example isNegative(-0.5) // true
   * @see isPositive, isZero
   */
  (x: Real | Unit | boolean | string): boolean
}

export const createIsNegative: Factory<'isNegative', IsNegative> = defineFunction(
  'isNegative',
  [],
  (_, { config, self }) => signTest(config, self, (order) => order < 0),
  { configuredKernel: (config) => (x) => compareNumbers(x, 0, config) < 0 },
)
export const isNegative: IsNegative = bind(createIsNegative)
export const isNegativeDependencies: Dependencies = { createIsNegative }
