import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathScalarType } from '../../core/types.js'
import { pairwise } from '../../matrices/entrywise.js'
import { compareNumbers, inequalitySignatures } from '../../scalars/ordering.js'
import type { Relation } from '../overloads.js'

export interface Larger extends Relation {
  /**
   * Whether `x` is greater than `y`, by more than the tolerance: `x > y`.
   * @example 1 m > 90 cm // true
   * @see largerEq, smaller
   */
  (x: MathScalarType | boolean | string, y: MathScalarType | boolean | string): boolean
}

export const createLarger: Factory<'larger', Larger> = defineFunction(
  'larger',
  [],
  (_, context) =>
    signatures(
      {},
      inequalitySignatures(context, (order) => order > 0),
      pairwise(context.self),
    ),
  { configuredKernel: (config) => (x, y) => compareNumbers(x, y, config) > 0 },
)
export const larger: Larger = bind(createLarger)
export const largerDependencies: Dependencies = { createLarger }
