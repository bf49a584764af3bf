import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Unit } from '../../core/types.js'

function best(x: Unit, units: string | unknown[], options?: { offset?: number }): Unit {
  // `toBest` checks each candidate.
  return x.toBest(typeof units === 'string' ? units.split(',') : (units as Unit[]), options)
}

export interface ToBest {
  /**
   * Expresses a quantity with the prefix, or in the one of the given units, that puts its amount nearest to `10 ^ offset` (default 1.2).
   * @example toBest(0.005 m) // 5 mm
   * @example toBest(5000 m, "cm, km") // 5 km
   * @see to
   */
  (x: Unit, units?: string | (string | Unit)[], options?: { offset?: number }): Unit
}

export const createToBest: Factory<'toBest', ToBest> = defineFunction('toBest', [], () =>
  signatures({ Unit: (x) => x.toBest(), 'Unit, string | Array': best, 'Unit, string | Array, Object': best }),
)
export const toBest: ToBest = bind(createToBest)
export const toBestDependencies: Dependencies = { createToBest }
