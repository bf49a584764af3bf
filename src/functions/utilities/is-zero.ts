import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathScalarType } from '../../core/types.js'
import { compareNumbers } from '../../scalars/ordering.js'
import { type Predicate, signTest } from './predicate.js'

export interface IsZero extends Predicate {
  /**
   * Whether a value is zero, within `absTol`.
   * @example isZero(0.1 + 0.2 - 0.3) // true
   * @see isPositive, isNegative
   */
  (x: MathScalarType | boolean | string): boolean
}

export const createIsZero: Factory<'isZero', IsZero> = defineFunction(
  'isZero',
  [],
  (_, { config, self }) =>
    signatures(
      { Complex: (x) => self(x.re) && self(x.im) },
      signTest(config, self, (order) => order === 0),
    ),
  { configuredKernel: (config) => (x) => compareNumbers(x, 0, config) === 0 },
)
export const isZero: IsZero = bind(createIsZero)
export const isZeroDependencies: Dependencies = { createIsZero }
