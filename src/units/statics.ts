import { hasOwn } from '../core/has-own.js'
import type { Registry } from '../core/instance/registry.js'
import { createMany, createOne } from './create-unit.js'
import type { UnitTable } from './table.js'
import type { UnitConstructor, UnitTableStatics } from './types.js'

/** The static members of Unit that show and change an instance's tables. */
export function tableStatics(
  table: UnitTable,
  registry: Registry,
  unitClass: () => UnitConstructor,
): UnitTableStatics {
  const { BASE_DIMENSIONS, BASE_UNITS, PREFIXES, UNITS, UNIT_SYSTEMS } = table
  /** A new unit can take over a soft name that compiled code has looked up. */
  const changing = <Result>(result: Result): Result => {
    registry.revision++
    return result
  }
  return {
    BASE_DIMENSIONS,
    BASE_UNITS,
    PREFIXES,
    UNITS,
    UNIT_SYSTEMS,
    typeConverters: {
      BigNumber: (x) => new (registry.require('BigNumber'))(String(x)),
      Fraction: (x) => registry.require('Fraction').from(x),
      Complex: (x) => x,
      number: Number,
    },
    isValidAlpha: (c) => /^[a-zA-Z]$/.test(c),
    isValuelessUnit: (name) => table.find(name) !== undefined,
    getUnitSystem: () => table.systemName,
    setUnitSystem(name) {
      if (!hasOwn(UNIT_SYSTEMS, name)) {
        throw new Error(
          `Unit system ${name} does not exist. Choices are: ${Object.keys(UNIT_SYSTEMS).join(', ')}`,
        )
      }
      table.systemName = name
    },
    createUnit: (sources, options) => changing(createMany(table, unitClass(), sources, options)),
    createUnitSingle: (name, source, options) =>
      changing(createOne(table, unitClass(), name, source, options?.override)),
    deleteUnit(name) {
      changing(delete UNITS[name])
    },
    _ownsName(name) {
      const found = table.find(name)
      return !!found && !table.isSoft(found.unit)
    },
  }
}
