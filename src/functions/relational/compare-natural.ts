import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { fromTypedArray } from '../../core/dispatch/typed-array.js'
import { typeName } from '../../core/type-name.js'
import { realOrder } from '../../scalars/exact-order.js'
import { naturalComparator } from '../../scalars/natural-order.js'
import { createCompare } from './compare.js'

export interface CompareNatural {
  /**
   * Orders values of any types: numbers by value, strings with their digits read as numbers, collections and
   * objects entry by entry, and unlike types by name. Gives -1, 0 or 1.
   * @example compareNatural("a10", "a2") // 1
   * @example compareNatural([1, 2], [1, 3]) // -1
   * @see compare, compareText
   */
  (x: unknown, y: unknown): number
}

export const createCompareNatural: Factory<'compareNatural', CompareNatural> = defineFunction(
  'compareNatural',
  [createCompare],
  ({ compare }) => {
    const order = naturalComparator((x, y) =>
      typeName(x) === typeName(y) ? Number(compare(x, y)) : realOrder(x, y),
    )
    return signatures({ 'any, any': (x, y) => order(fromTypedArray(x), fromTypedArray(y)) })
  },
)
export const compareNatural: CompareNatural = bind(createCompareNatural)
export const compareNaturalDependencies: Dependencies = { createCompareNatural }
