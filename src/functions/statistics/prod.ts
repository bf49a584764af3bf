import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { areBuiltIn } from '../../core/dispatch/dispatcher.js'
import type { Collection } from '../../core/types.js'
import { productOfIntegers } from '../../kernels/real/counting.js'
import { productOfNumbers } from '../../kernels/real/summation.js'
import { checkedSize } from '../../matrices/dense/nested.js'
import { parseReal } from '../../scalars/literal.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { alongDimension, numbersOf, operandsOf } from './samples.js'
import { condensed, realRangeOf, storedNumbersOf } from './shortcuts.js'
import { fold, type Statistic } from './statistic.js'
import { loneLiteral } from './totals.js'

export interface Prod extends Statistic {
  /**
   * The product of the values, or the products along a dimension. It is 1 for no values.
   * @example prod(2, 3, 7) // 42
   * @example prod([1, 2; 3, 4], 2) // [2, 12]
   * @see sum
   */
  (...values: number[]): number
}

export const createProd: Factory<'prod', Prod> = defineFunction(
  'prod',
  [createMultiplyScalar],
  ({ multiplyScalar }, { config, registry }) => {
    const isStandard = areBuiltIn({ multiplyScalar })
    /** By binary splitting, so that long bigints and Fractions meet operands of their own size. */
    const split = (factors: unknown[]): unknown => {
      if (factors.length <= 8 || !isStandard) return fold('prod', factors, multiplyScalar)
      const half = factors.length >> 1
      return fold('prod', [split(factors.slice(0, half)), split(factors.slice(half))], multiplyScalar)
    }
    const product = (values: Collection): unknown => {
      const range = isStandard && realRangeOf(values)
      if (range && range.length < Infinity && range._isExact())
        return productOfIntegers(Number(range.start), Number(range.step), range.length)
      const numbers = isStandard && (storedNumbersOf(values) ?? numbersOf(condensed(values)))
      if (numbers) return productOfNumbers(numbers)
      const literal = loneLiteral(values, registry)
      if (literal !== undefined) return literal
      const factors = operandsOf(isStandard ? condensed(values) : values, registry)
      return factors.length ? split(factors) : parseReal('1', config.number, registry)
    }
    return signatures({
      'Array | Matrix': product,
      'Array | Matrix, number | BigNumber | bigint | Fraction': (values, dimension) => {
        const size = checkedSize(values)
        if (Number(dimension) >= size.length)
          throw new Error(`There is no dimension ${dimension} in collection of size ${size}.`)
        return alongDimension(values, dimension, product, registry, product)
      },
      '...any': product,
    })
  },
)
export const prod: Prod = bind(createProd)
export const prodDependencies: Dependencies = { createProd }
