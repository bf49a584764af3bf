import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Unit } from '../../core/types.js'
import type { CreateUnitOptions, UnitSource } from '../../units/types.js'
import { createUnitClass } from '../../units/unit-class.js'

export interface CreateUnit {
  /**
   * Adds a unit to this instance, or several by name. Without a definition, a unit has a dimension of its own.
   * @example 1 mile to createUnit("block", "110 yard") // 16 block
   * @see unit, to
   */
  (name: string, definition?: UnitSource, options?: CreateUnitOptions): Unit
  (units: Record<string, UnitSource>, options?: CreateUnitOptions): Unit
}

export const createCreateUnit: Factory<'createUnit', CreateUnit> = defineFunction(
  'createUnit',
  [createUnitClass],
  ({ Unit }) => {
    const one = (name: string, source?: UnitSource, options?: CreateUnitOptions): unknown =>
      Unit.createUnit({ [name]: source }, options)
    const many = (sources: object, options?: CreateUnitOptions): unknown =>
      Unit.createUnit({ ...sources }, options)
    return signatures({
      Object: many,
      'Object, Object': many,
      string: one,
      'string, Unit | string | Object': one,
      'string, Unit | string | Object, Object': one,
    })
  },
)
export const createUnit: CreateUnit = bind(createCreateUnit)
export const createUnitDependencies: Dependencies = { createCreateUnit }
