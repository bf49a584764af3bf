/** The same quantity in other units: given ones, SI units, or those that read best. */

import { isComplex, isUnit } from '../core/is.js'
import type { MathNumericType } from '../core/types.js'
import { type FormatArgument, type FormatOptions, formatValue } from '../scalars/format.js'
import { amountAs, amountOf, keeping, withAmount } from './amount.js'
import { raised, type UnitContext, withFlags } from './context.js'
import { bestPrefix, formatComponents, inBaseUnits, simplestUnits, withPowerUnit } from './display.js'
import { logMagnitude } from './magnitude.js'
import { rescale } from './rescale.js'
import { sameDimensions } from './table.js'
import type { Unit, UnitComponent } from './types.js'
import { type Zeros, zerosBetween } from './zero-points.js'

type Value = MathNumericType

/** A quantity in other units of the same dimensions. */
function restated({ make }: UnitContext, x: Unit, units: UnitComponent[], zeros?: Zeros): Unit {
  const made = make(units, x.value, x.dimensions.slice())
  if (x.value === null) return made
  const amount = amountAs(x, units, zeros)
  return zeros ? withAmount(made, amount) : keeping(made, amount)
}

const fixed = (x: Unit): Unit => withFlags(x, true, true)

export function asUnit(
  { parse }: UnitContext,
  target: unknown,
  complaint = 'String or Unit expected as parameter',
): Unit {
  if (typeof target === 'string') return parse(target)
  if (isUnit(target)) return target
  throw new Error(complaint)
}

/** The units with a full turn for each rpm among them, which alone counts revolutions as a frequency does. */
const withTurns = ({ table }: UnitContext, { units }: Unit): UnitComponent[] =>
  units.flatMap((each) => (each.unit.name === 'rpm' ? [each, { ...table.turn, power: each.power }] : [each]))

function matchByTurns(context: UnitContext, x: Unit, y: Unit): boolean {
  const [from, to] = [x, y].map((each) => withTurns(context, each))
  const { table } = context
  return (
    from.length + to.length > x.units.length + y.units.length &&
    sameDimensions(table.dimensionsOf(from), table.dimensionsOf(to))
  )
}

function checkedTarget(context: UnitContext, x: Unit, target: Unit | string): Unit {
  const other = asUnit(context, target)
  if (!x.equalBase(other) && !matchByTurns(context, x, other))
    throw new Error(`Units do not match ('${other}' != '${x}')`)
  if (other.value !== null) throw new Error('Cannot convert to a unit with a value')
  return other
}

/** The amount in a checked target. A bare unit counts as one of it, with no zero point. */
function amountInTarget(context: UnitContext, x: Unit, target: Unit): Value {
  const isBare = x.value === null
  const isAlike = x.equalBase(target)
  if (isAlike && !isBare) return amountAs(x, target.units, zerosBetween(x.units, target.units))
  const [from, to] = [x, target].map((y) => (isAlike ? y.units : withTurns(context, y)))
  return rescale(isBare ? context.held(1, x.units) : amountOf(x), from, to)
}

function withBestPrefix(units: UnitComponent[], value: Value | null, ideal?: number): UnitComponent[] {
  return units.length === 1 && value !== null
    ? [{ ...units[0], prefix: bestPrefix(value, units[0], ideal) }]
    : raised(units, 1)
}

export function convert(context: UnitContext, x: Unit, target: Unit | string): Unit {
  const other = checkedTarget(context, x, target)
  const units = raised(other.units, 1)
  if (x.value !== null && x.equalBase(other))
    return fixed(restated(context, x, units, zerosBetween(x.units, units)))
  return fixed(withAmount(context.make(units, null), amountInTarget(context, x, other)))
}

/** How many of `target`, or else of its own units, a quantity is. */
export function amountIn(context: UnitContext, x: Unit, target?: Unit | string): Value {
  if (target) return amountInTarget(context, x, checkedTarget(context, x, target))
  // A bare unit has no amount. mathjs gives null for it, but declares a number, and so do we.
  return x.value === null ? x.value : amountOf(x)
}

export function inSI(context: UnitContext, x: Unit): Unit {
  const { table } = context
  const units = inBaseUnits(table, table.UNIT_SYSTEMS.si, x.dimensions)
  if (typeof units === 'string') throw new Error(`Cannot express custom unit ${units} in SI units`)
  return fixed(restated(context, x, units, zerosBetween(x.units, units)))
}

/** In the first of the preferred units that fits, unless its own are fixed. */
function inPreferred(context: UnitContext, x: Unit, options?: FormatArgument): Unit | undefined {
  const { preferredUnits = context.config.preferredUnits }: FormatOptions = Object(options)
  if (!preferredUnits || x.fixPrefix || x.value === null) return undefined
  const target = [preferredUnits.valueOf()]
    .flat()
    .map((text) => context.peek(String(text)))
    .find((unit) => x.equalBase(unit))
  return target && convert(context, x, target)
}

export function inSimplest(context: UnitContext, x: Unit): Unit {
  const preferred = inPreferred(context, x)
  if (preferred) return preferred
  const units = raised(simplestUnits(context.table, x), 1)
  return withFlags(restated(context, x, units), x.fixPrefix, x.skipAutomaticSimplification)
}

/** With the prefix, or in the one of `candidates`, that brings the amount nearest to 10 ^ `ideal`. */
export function inBest(context: UnitContext, x: Unit, candidates: (string | Unit)[], ideal: number): Unit {
  const complaint = 'Invalid unit type. Expected string or Unit.'
  if (!Array.isArray(candidates)) throw new Error(complaint)
  if (candidates.length === 0) return fixed(restated(context, x, withBestPrefix(x.units, x.value, ideal)))
  const targets = candidates.map((candidate) => asUnit(context, candidate, complaint))
  if (!targets.every((target) => x.equalBase(target)))
    throw new Error('Invalid unit type. Expected compatible string or Unit.')
  const distance = (y: Unit): number => Math.abs(logMagnitude(y.toNumeric()) - ideal)
  return targets
    .map((target) => x.to(target))
    .reduce((best, next) => (distance(next) < distance(best) ? next : best))
}

/** As text, in the simplest units and with the best prefix, unless those are fixed. */
export function inText(context: UnitContext, given: Unit, options?: FormatArgument): string {
  const { table } = context
  const x = inPreferred(context, given, options) ?? given
  const value: Value | null = x.value
  if (value === null) return x.formatUnits()
  const isImaginary = isComplex(value) && Math.abs(value.re) <= 1e-14 * Math.abs(value.im)
  const simple = withPowerUnit(
    table,
    x.skipAutomaticSimplification ? x.units : simplestUnits(table, x),
    isImaginary,
  )
  const units = x.fixPrefix ? simple : withBestPrefix(simple, value)
  const amount = formatValue(amountAs(x, units), options)
  const number = isComplex(value) ? `(${amount})` : amount
  const names = formatComponents(units)
  return number && names ? `${number} ${names}` : number || names
}
