import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isCollection } from '../../core/is.js'
import type { MathCollection } from '../../core/types.js'
import { mapEntries } from '../../matrices/entrywise.js'
import { createCompareText } from './compare-text.js'

export interface EqualText {
  /**
   * Whether two strings are the same, character for character.
   * @example equalText("2", "2.0") // false
   * @see compareText, equal
   */
  (x: string, y: string): boolean
  (x: string | MathCollection<string>, y: string | MathCollection<string>): boolean | MathCollection<boolean>
}

export const createEqualText: Factory<'equalText', EqualText> = defineFunction(
  'equalText',
  [createCompareText],
  ({ compareText }) =>
    signatures({
      'any, any': (x, y) => {
        const order = compareText(x, y)
        return isCollection(order) ? mapEntries(order, (entry) => entry === 0) : order === 0
      },
    }),
)
export const equalText: EqualText = bind(createEqualText)
export const equalTextDependencies: Dependencies = { createEqualText }
