import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection, Unit } from '../../core/types.js'
import { pairwise } from '../../matrices/entrywise.js'

export interface To {
  /**
   * Expresses a quantity in another unit: `x to unit` or `x in unit`.
   * @example 12.7 cm to inch // 5 inch
   * @see unit
   */
  (x: Unit, unit: Unit | string): Unit
  <T extends MathCollection>(x: T, unit: Unit | string): T
}

export const createTo: Factory<'to', To> = defineFunction('to', [], (_, { self }) =>
  signatures({ 'Unit, Unit | string': (x, unit) => x.to(unit) }, pairwise(self)),
)
export const to: To = bind(createTo)
export const toDependencies: Dependencies = { createTo }
