import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { Unit } from '../../core/types.js'
import type { Real } from '../../scalars/literal.js'
import { compareNumbers } from '../../scalars/ordering.js'
import { type Predicate, signTest } from './predicate.js'

export interface IsPositive extends Predicate {
  /**
   * Whether a value is above zero, by more than `absTol`.
   * @example isPositive(2 cm) // true
   * @see isNegative, isZero
   */
  (x: Real | Unit | boolean | string): boolean
}

export const createIsPositive: Factory<'isPositive', IsPositive> = defineFunction(
  'isPositive',
  [],
  (_, { config, self }) => signTest(config, self, (order) => order > 0),
  { configuredKernel: (config) => (x) => compareNumbers(x, 0, config) > 0 },
)
export const isPositive: IsPositive = bind(createIsPositive)
export const isPositiveDependencies: Dependencies = { createIsPositive }
