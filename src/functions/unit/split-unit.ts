import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection, Unit } from '../../core/types.js'

export interface SplitUnit {
  /**
   * Splits a quantity into whole amounts of several units, with the rest in the last.
   * @example splitUnit(100 minute, [hour, minute]) // [1 hour, 40 minute]
   * @see to
   */
  (x: Unit, parts: MathCollection<string | Unit>): Unit[]
}

export const createSplitUnit: Factory<'splitUnit', SplitUnit> = defineFunction('splitUnit', [], () =>
  signatures({ 'Unit, Array': (x, parts) => x.splitUnit(parts) }),
)
export const splitUnit: SplitUnit = bind(createSplitUnit)
export const splitUnitDependencies: Dependencies = { createSplitUnit }
