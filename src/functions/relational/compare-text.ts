import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { typeName } from '../../core/type-name.js'
import type { MathCollection } from '../../core/types.js'
import { pairwise } from '../../matrices/entrywise.js'
import { primitiveOrder } from '../../scalars/exact-order.js'

function checkedText(x: unknown, index: number): string {
  if (typeof x === 'string') return x
  throw new TypeError(
    `Unexpected type of argument in function compareText (expected: string or Array or Matrix, actual: ${typeName(x)}, index: ${index})`,
  )
}

export interface CompareText {
  /**
   * Orders two strings by their character codes. Gives -1, 0 or 1.
   * @example compareText("a10", "a2") // -1
   * @see equalText, compareNatural
   */
  (x: string, y: string): number
  (x: string | MathCollection<string>, y: string | MathCollection<string>): number | MathCollection<number>
}

export const createCompareText: Factory<'compareText', CompareText> = defineFunction(
  'compareText',
  [],
  (_, { self }) =>
    signatures(
      { 'any, any': (x, y) => primitiveOrder(checkedText(x, 0), checkedText(y, 1)) },
      pairwise(self),
    ),
)
export const compareText: CompareText = bind(createCompareText)
export const compareTextDependencies: Dependencies = { createCompareText }
