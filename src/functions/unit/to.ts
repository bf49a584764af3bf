import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Fraction, MathCollection, Operation, Unit } from '../../core/types.js'
import { pairwise } from '../../matrices/entrywise.js'
import { isReal } from '../../scalars/exact-conversion.js'

export interface To {
  /**
   * Expresses a quantity in another unit: `x to unit` or `x in unit`.
   * @example 12.7 cm to inch // 5 inch
   * @example 0.002 to ppm // 2000 ppm
   * @see unit
   */
  (x: Unit, unit: Unit | string): Unit
  (ratio: number | BigNumber | Fraction, unit: Unit): Unit
  <T extends MathCollection>(x: T, unit: Unit | string): T
}

export const createTo: Factory<'to', To> = defineFunction('to', [], (_, { registry, self }) => {
  const ofQuantities = signatures({ 'Unit, Unit | string': (x, unit) => x.to(unit) }, pairwise(self))
  let strict: Operation | undefined
  return signatures(
    {
      // Only a ratio converts to a unit such as ppm. All else is refused in the words of the other signatures.
      'any, Unit': (x, unit) => {
        if (isReal(x) && unit.hasBase('NONE')) return new (registry.require('Unit'))(x).to(unit)
        strict ??= registry.typed('to', ofQuantities)
        return strict(x, unit)
      },
    },
    ofQuantities,
  )
})
export const to: To = bind(createTo)
export const toDependencies: Dependencies = { createTo }
