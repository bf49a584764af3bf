import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { lineOf } from './lines.js'

export interface Row {
  /**
   * One row of a matrix, with both its dimensions. Positions start at 0 in JavaScript, and at 1 in expressions.
   * @example row([1, 2; 3, 4], 2) // [[3, 4]]
   * @see column, subset
   */
  <T extends MathCollection<unknown>>(x: T, position: number): T
}

export const createRow: Factory<'row', Row> = defineFunction('row', [], () =>
  signatures({ 'Array | Matrix, number': (x, position) => lineOf(x, 0, position) }),
)
export const row: Row = bind(createRow)
export const rowDependencies: Dependencies = { createRow }
