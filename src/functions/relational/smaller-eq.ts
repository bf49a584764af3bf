import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathScalarType } from '../../core/types.js'
import { pairwise } from '../../matrices/entrywise.js'
import { compareNumbers, inequalitySignatures } from '../../scalars/ordering.js'
import type { Relation } from '../overloads.js'

export interface SmallerEq extends Relation {
  /**
   * Whether `x` is less than `y`, or equal within the tolerance: `x <= y`.
   * @example 0.1 + 0.2 <= 0.3 // true
   * @see smaller, largerEq
   */
  (x: MathScalarType | boolean | string, y: MathScalarType | boolean | string): boolean
}

export const createSmallerEq: Factory<'smallerEq', SmallerEq> = defineFunction(
  'smallerEq',
  [],
  (_, context) =>
    signatures(
      {},
      inequalitySignatures(context, (order) => order <= 0),
      pairwise(context.self),
    ),
  { configuredKernel: (config) => (x, y) => compareNumbers(x, y, config) <= 0 },
)
export const smallerEq: SmallerEq = bind(createSmallerEq)
export const smallerEqDependencies: Dependencies = { createSmallerEq }
