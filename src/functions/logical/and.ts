import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Collection, MathScalarType } from '../../core/types.js'
import { mapEntries, withEach } from '../../matrices/entrywise.js'
import type { Relation } from '../overloads.js'
import { logicalOperator, truthOf } from './truth.js'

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
  (_, { self }) => {
    // As in mathjs, a scalar that is false gives zeros, whatever the entries are.
    const withEntries = (entries: Collection, scalar: unknown, flipped: boolean): Collection =>
      truthOf(scalar) || typeof scalar === 'string'
        ? withEach(entries, scalar, self, { sparse: 'either' }, flipped)
        : mapEntries(entries, () => 0)
    return {
      ...logicalOperator(self, (x, y) => x && y, 'either'),
      ...signatures({
        'Array | Matrix, any': (x, y) => withEntries(x, y, false),
        'any, Array | Matrix': (x, y) => withEntries(y, x, true),
      }),
    }
  },
  { kernel: (x, y) => !!(x && y) },
)
export const and: And = bind(createAnd)
export const andDependencies: Dependencies = { createAnd }
