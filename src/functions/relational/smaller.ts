import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathScalarType } from '../../core/types.js'
import { pairwise } from '../../matrices/entrywise.js'
import { compareNumbers, inequalitySignatures } from '../../scalars/ordering.js'
import type { Relation } from '../overloads.js'

export interface Smaller extends Relation {
  /**
   * Whether `x` is less than `y`, by more than the tolerance: `x < y`.
   * @example 2 < 3 // true
   * @see smallerEq, larger
   */
  (x: MathScalarType | boolean | string, y: MathScalarType | boolean | string): boolean
}

export const createSmaller: Factory<'smaller', Smaller> = defineFunction(
  'smaller',
  [],
  (_, context) =>
    signatures(
      {},
      inequalitySignatures(context, (order) => order < 0),
      pairwise(context.self),
    ),
  { configuredKernel: (config) => (x, y) => compareNumbers(x, y, config) < 0 },
)
export const smaller: Smaller = bind(createSmaller)
export const smallerDependencies: Dependencies = { createSmaller }
