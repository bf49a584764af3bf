import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, MathCollection } from '../../core/types.js'
import { createComplexClass } from '../../scalars/complex.js'
import { inDomain } from './domain.js'
import { rowsOf } from './shapes.js'
import { decompose } from './singular-values.js'

export interface ConditionNumber {
  /**
   * The largest singular value of a matrix over its smallest, and Infinity if its rank is not full.
   * @example conditionNumber([10, 0; 0, 2]) // 5
   * @see svd, norm
   */
  (a: MathCollection): number | BigNumber
}

export const createConditionNumber: Factory<'conditionNumber', ConditionNumber> = defineFunction(
  'conditionNumber',
  [createComplexClass],
  (_, { registry }) =>
    signatures({
      'Array | Matrix': (x) => {
        const rows = rowsOf(x)
        return inDomain(registry, [rows], (domain) => {
          const { real } = domain.field
          const { values, rank } = decompose(domain, rows, false)
          if (values.length === 0) throw new RangeError('An empty matrix has no condition number')
          return domain.writeReal(
            rank < values.length ? real.of(Infinity) : real.div(values[0], values[rank - 1]),
          )
        })
      },
    }),
  { soft: true },
)
export const conditionNumber: ConditionNumber = bind(createConditionNumber)
export const conditionNumberDependencies: Dependencies = { createConditionNumber }
