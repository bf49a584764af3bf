/**
 * A quantity in units that mathjs lacks is stored in two forms. For our added units, `value` and `unit` are the SI form,
 * which mathjs can open, and `written` is the other. A program's own units stay by name, as mathjs stores them, with `si`.
 */
import { isBigNumber, isComplex, isFraction } from '../core/is.js'
import { checked, type Field, optional, record, text } from '../core/json-fields.js'
import type { MathNumericType } from '../core/types.js'
import { raised, type UnitContext, withFlags } from './context.js'
import { amountIn } from './conversion.js'
import { BASE_DIMENSIONS } from './data/quantities.js'
import { formatComponents, inBaseUnits } from './display.js'
import type { StoredAmount, Unit, UnitComponent, UnitConstructor, UnitJSON } from './types.js'

export const isValue = (x: unknown): x is MathNumericType =>
  typeof x === 'number' || typeof x === 'bigint' || isBigNumber(x) || isFraction(x) || isComplex(x)

const numeric: Field = ['a numeric value', isValue]
const FIELDS = {
  value: optional(numeric),
  unit: optional(text),
  written: optional(record),
  si: optional(record),
}

const textOf = (units: readonly UnitComponent[]): string | null =>
  units.length > 0 ? formatComponents(units) : null

/** The units with SI ones for those that mathjs lacks. Undefined if there are none, or no SI units can replace one. */
function portableUnits({ table }: UnitContext, { units }: Unit): UnitComponent[] | undefined {
  if (units.every((each) => table.isPortable(each))) return undefined
  if (units.some(({ unit }) => unit.dimensions.slice(BASE_DIMENSIONS.length).some(Boolean))) return undefined
  const portable: UnitComponent[] = []
  for (const each of units) {
    const base = inBaseUnits(table, table.UNIT_SYSTEMS.si, each.unit.dimensions)
    if (typeof base === 'string') return undefined
    portable.push(...(table.isPortable(each) ? [each] : raised(base, each.power)))
  }
  return portable
}

export function unitToJSON(context: UnitContext, x: Unit): UnitJSON {
  const written = { value: x.toNumeric(), unit: textOf(x.units) }
  const flags = { fixPrefix: x.fixPrefix, skipSimp: x.skipAutomaticSimplification }
  const units = portableUnits(context, x)
  if (!units) return { mathjs: 'Unit', ...written, ...flags }
  const si = { value: amountIn(context, x, context.make(units, null)), unit: textOf(units) }
  const { table } = context
  const isOwn = x.units.some(({ unit }) => !table.isBuiltIn(unit))
  return isOwn ? { mathjs: 'Unit', ...written, ...flags, si } : { mathjs: 'Unit', ...si, ...flags, written }
}

/** The quantity as it was written, if this instance has those units, and at the same size. */
function asWritten(
  context: UnitContext,
  Unit: UnitConstructor,
  written: StoredAmount,
  stored: Unit,
): Unit | undefined {
  try {
    const own = new Unit(written.value, written.unit ?? undefined)
    const [expected, actual] = [stored.toNumeric(), amountIn(context, own, context.make(stored.units, null))]
    const parts = (z: unknown): number[] => (isComplex(z) ? [z.re, z.im] : [Number(z), 0])
    const isNear = (a: number, b: number): boolean =>
      Object.is(a, b) || Math.abs(a - b) <= 1e-13 * Math.abs(a)
    return parts(expected).every((part, i) => isNear(part, parts(actual)[i])) ? own : undefined
  } catch {
    return undefined
  }
}

export function unitFromJSON(context: UnitContext, Unit: UnitConstructor, json: UnitJSON): Unit {
  const { value, unit, fixPrefix = false, skipSimp = true, written, si } = checked('Unit', json, FIELDS)
  if (!written && !si) return withFlags(new Unit(value, unit ?? undefined), fixPrefix, skipSimp)
  const portable = checked('Unit', si ?? json, FIELDS)
  // Naming a unit makes it the preferred one, which is for the written units to be.
  const stored = new Unit(portable.value, portable.unit ? context.peek(portable.unit) : undefined)
  return withFlags(asWritten(context, Unit, written ?? json, stored) ?? stored, fixPrefix, skipSimp)
}
