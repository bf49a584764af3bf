import { isNativeName } from '../core/guard/access.js'
import { hasOwn } from '../core/has-own.js'
import { isUnit } from '../core/is.js'
import { lastOf } from '../kernels/lists.js'
import { noteSize } from './exact.js'
import { isCurrencySign } from './parse-unit.js'
import { exactValue } from './rescale.js'
import { sameDimensions, type UnitTable } from './table.js'
import type {
  BaseUnit,
  CreateUnitOptions,
  Unit,
  UnitConstructor,
  UnitDefinition,
  UnitEntry,
  UnitSource,
} from './types.js'

function checkName(name: unknown, Unit: UnitConstructor): asserts name is string {
  if (typeof name !== 'string')
    throw new TypeError("createUnitSingle expects first parameter to be of type 'string'")
  const isLetter = (c: string): boolean => Unit.isValidAlpha(c) || isCurrencySign(c)
  if (!isLetter(name.charAt(0)))
    throw new Error(`Invalid unit name (must begin with alpha character): "${name}"`)
  if (name.split('').some((c) => !isLetter(c) && !/\d/.test(c))) {
    throw new Error(`Invalid unit name (only alphanumeric characters are allowed): "${name}"`)
  }
}

function readSource(name: string, source: UnitSource): UnitDefinition {
  if (typeof source === 'string' || isUnit(source)) return { definition: source }
  if (typeof source === 'object' || source === undefined) return source ?? {}
  throw new TypeError(
    `Cannot create unit "${name}" from "${source}": expecting "string" or "Unit" or "Object"`,
  )
}

function readDefinition(
  name: string,
  definition: UnitDefinition['definition'],
  Unit: UnitConstructor,
): Unit | undefined {
  if (typeof definition !== 'string' || definition === '') return definition || undefined
  try {
    return Unit.parse(definition, { allowNoUnits: true })
  } catch (error) {
    if (error instanceof Error)
      error.message = `Could not create unit "${name}" from "${definition}": ${error.message}`
    throw error
  }
}

/** Adds one unit. All checks come before the first change. `replaced` receives what it takes to undo that. */
export function createOne(
  table: UnitTable,
  Unit: UnitConstructor,
  name: unknown,
  source: UnitSource,
  override = false,
  replaced: [name: string, before: UnitEntry | undefined][] = [],
): Unit {
  const { UNITS, BASE_UNITS, BASE_DIMENSIONS, PREFIXES } = table
  const checkFree = (kind: string, wanted: string): void => {
    if (isNativeName(wanted) || (!override && hasOwn(UNITS, wanted) && !table.isSoft(UNITS[wanted]))) {
      throw new Error(`Cannot create ${kind} "${wanted}": a unit with that name already exists`)
    }
  }
  checkName(name, Unit)
  checkFree('unit', name)
  const {
    definition,
    prefixes: setName = 'none',
    offset = 0,
    aliases: given = [],
    baseName,
  } = readSource(name, source)
  const aliases = [given.valueOf()].flat().map(String)
  for (const alias of aliases) checkFree('alias', alias)
  const model = readDefinition(name, definition, Unit)
  const key = baseName || `${name}_STUFF`
  if (isNativeName(key) || (!model && BASE_DIMENSIONS.includes(key))) {
    throw new Error(
      `Cannot create new base unit "${name}": a base unit with that name already exists (and cannot be overridden)`,
    )
  }

  const exact = model && exactValue(model.toNumeric() ?? 1, model.units)
  const setKey = String(setName).toUpperCase()
  const prefixes = hasOwn(PREFIXES, setKey) ? PREFIXES[setKey] : PREFIXES.NONE
  const dimensions = model ? [...model.dimensions] : [...BASE_DIMENSIONS.map(() => 0), 1]
  const known = Object.values(BASE_UNITS).find((each) => sameDimensions(each.dimensions, dimensions))
  const base: BaseUnit = known ?? { dimensions: [...dimensions], key }
  const unit: UnitEntry = {
    name,
    value: model?._size() ?? 1,
    dimensions,
    prefixes,
    offset: Number(offset),
    base,
  }
  if (!model) {
    BASE_DIMENSIONS.push(key)
    for (const each of Object.values(BASE_UNITS)) each.dimensions[BASE_DIMENSIONS.length - 1] = 0
  }
  if (!known) {
    BASE_UNITS[key] = base
    table.system[key] = { unit, prefix: prefixes[''] }
  }
  for (const entry of [unit, ...aliases.map((alias) => ({ ...unit, name: alias }))]) {
    if (exact) noteSize(entry, exact)
    replaced.push([entry.name, UNITS[entry.name]])
    UNITS[entry.name] = entry
  }
  return new Unit(null, name)
}

/** Adds units in order, so that one may be defined by another, and returns the last. After an error it adds none. */
export function createMany(
  table: UnitTable,
  Unit: UnitConstructor,
  sources: Record<string, UnitSource>,
  options?: CreateUnitOptions,
): Unit | undefined {
  if (typeof sources !== 'object')
    throw new TypeError("createUnit expects first parameter to be of type 'Object'")
  const tables: object[] = [table.BASE_UNITS, ...Object.values(table.UNIT_SYSTEMS)]
  const saved = tables.map((each) => ({ ...each }))
  const replaced: [string, UnitEntry | undefined][] = []
  const dimensionCount = table.BASE_DIMENSIONS.length
  try {
    return lastOf(
      Object.entries(sources).map(([name, source]) =>
        createOne(table, Unit, name, source, options?.override, replaced),
      ),
    )
  } catch (error) {
    for (const [name, before] of replaced.reverse()) {
      if (before) table.UNITS[name] = before
      else delete table.UNITS[name]
    }
    table.BASE_DIMENSIONS.length = dimensionCount
    tables.forEach((each, i) => {
      for (const key of Object.keys(each)) if (!hasOwn(saved[i], key)) Reflect.deleteProperty(each, key)
      Object.assign(each, saved[i])
    })
    throw error
  }
}
