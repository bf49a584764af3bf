/** The same quantity in other units: given ones, SI units, or those that read best. */
import { isComplex, isUnit } from '../core/is.js'
import type { MathNumericType } from '../core/types.js'
import { type FormatArgument, formatValue } from '../scalars/format.js'
import { raised, sizeOf, type UnitContext, withFlags } from './context.js'
import { bestPrefix, formatComponents, inBaseUnits, simplestUnits, withPowerUnit } from './display.js'
import { logMagnitude } from './magnitude.js'
import type { Unit, UnitComponent } from './types.js'

type Value = MathNumericType

/** A quantity in other units of the same dimensions and zero point, which are then fixed. */
const restated = ({ make }: UnitContext, x: Unit, units: UnitComponent[], value: unknown): Unit =>
  withFlags(make(units, value, x.dimensions.slice()), true, true)

export function asUnit(
  { parse }: UnitContext,
  target: unknown,
  complaint = 'String or Unit expected as parameter',
): Unit {
  if (typeof target === 'string') return parse(target)
  if (isUnit(target)) return target
  throw new Error(complaint)
}

function checkedTarget(context: UnitContext, x: Unit, target: Unit | string): Unit {
  const other = asUnit(context, target)
  if (!x.equalBase(other)) throw new Error(`Units do not match ('${other}' != '${x}')`)
  if (other.value !== null) throw new Error('Cannot convert to a unit with a value')
  return other
}

const valueIn = (context: UnitContext, x: Unit, { units }: Unit): Value =>
  x.value === null ? sizeOf(context, x) : context.scaling.shift(x.value, x.units, units)

function withBestPrefix(units: UnitComponent[], value: Value | null, ideal?: number): UnitComponent[] {
  return units.length === 1 && value !== null
    ? [{ ...units[0], prefix: bestPrefix(value, units[0], ideal) }]
    : raised(units, 1)
}

export function convert(context: UnitContext, x: Unit, target: Unit | string): Unit {
  const other = checkedTarget(context, x, target)
  return restated(context, other, raised(other.units, 1), valueIn(context, x, other))
}

/** How many of `target`, or else of its own units, a quantity is. */
export function amountIn(context: UnitContext, x: Unit, target?: Unit | string): Value {
  const { scaling } = context
  if (target) {
    const other = checkedTarget(context, x, target)
    return scaling.scale(valueIn(context, x, other), other.units, -1)
  }
  // A bare unit has no amount. mathjs gives null for it, but declares a number, and so do we.
  return x.value === null ? x.value : scaling.scale(x.value, x.units, -1)
}

export function inSI(context: UnitContext, x: Unit): Unit {
  const { table, scaling } = context
  const units = inBaseUnits(table, table.UNIT_SYSTEMS.si, x.dimensions)
  if (typeof units === 'string') throw new Error(`Cannot express custom unit ${units} in SI units`)
  return restated(context, x, units, x.value === null ? null : scaling.shift(x.value, x.units, units))
}

/** With the prefix, or in the one of `candidates`, that brings the amount nearest to 10 ^ `ideal`. */
export function inBest(context: UnitContext, x: Unit, candidates: (string | Unit)[], ideal: number): Unit {
  const complaint = 'Invalid unit type. Expected string or Unit.'
  if (!Array.isArray(candidates)) throw new Error(complaint)
  if (candidates.length === 0) return restated(context, x, withBestPrefix(x.units, x.value, ideal), x.value)
  const targets = candidates.map((candidate) => asUnit(context, candidate, complaint))
  if (!targets.every((target) => x.equalBase(target)))
    throw new Error('Invalid unit type. Expected compatible string or Unit.')
  const distance = (y: Unit): number => Math.abs(logMagnitude(y.toNumeric()) - ideal)
  return targets
    .map((target) => x.to(target))
    .reduce((best, next) => (distance(next) < distance(best) ? next : best))
}

/** As text, in the simplest units and with the best prefix, unless those are fixed. */
export function inText({ table, scaling }: UnitContext, x: Unit, options?: FormatArgument): string {
  const value: Value | null = x.value
  if (value === null) return x.formatUnits()
  const isImaginary = isComplex(value) && Math.abs(value.re) <= 1e-14 * Math.abs(value.im)
  const simple = withPowerUnit(
    table,
    x.skipAutomaticSimplification ? x.units : simplestUnits(table, x),
    isImaginary,
  )
  const units = x.fixPrefix ? simple : withBestPrefix(simple, value)
  const amount = formatValue(scaling.scale(value, units, -1), options)
  return [isComplex(value) ? `(${amount})` : amount, formatComponents(units)].filter(Boolean).join(' ')
}
