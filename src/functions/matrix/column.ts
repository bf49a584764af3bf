import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { lineOf } from './lines.js'

export interface Column {
  /**
   * One column of a matrix, with both its dimensions. Positions start at 0 in JavaScript, and at 1 in expressions.
   * @example column([1, 2; 3, 4], 2) // [[2], [4]]
   * @see row, subset
   */
  <T extends MathCollection<unknown>>(x: T, position: number): T
}

export const createColumn: Factory<'column', Column> = defineFunction('column', [], () =>
  signatures({ 'Array | Matrix, number': (x, position) => lineOf(x, 1, position) }),
)
export const column: Column = bind(createColumn)
export const columnDependencies: Dependencies = { createColumn }
