import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathScalarType } from '../../core/types.js'
import { pairwise } from '../../matrices/entrywise.js'
import { compareNumbers, inequalitySignatures } from '../../scalars/ordering.js'
import type { Relation } from '../overloads.js'

export interface LargerEq extends Relation {
  /**
   * Whether `x` is greater than `y`, or equal within the tolerance: `x >= y`.
   * @example [1, 2] >= 2 // [false, true]
   * @see larger, smallerEq
   */
  (x: MathScalarType | boolean | string, y: MathScalarType | boolean | string): boolean
}

export const createLargerEq: Factory<'largerEq', LargerEq> = defineFunction(
  'largerEq',
  [],
  (_, context) =>
    signatures(
      {},
      inequalitySignatures(context, (order) => order >= 0),
      pairwise(context.self),
    ),
  { configuredKernel: (config) => (x, y) => compareNumbers(x, y, config) >= 0 },
)
export const largerEq: LargerEq = bind(createLargerEq)
export const largerEqDependencies: Dependencies = { createLargerEq }
