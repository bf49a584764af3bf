/** Choosing and writing the units that a quantity is shown in. */

import { hasOwn } from '../core/has-own.js'
import type { MathNumericType } from '../core/types.js'
import { systemFor } from './choices.js'
import { logMagnitude } from './magnitude.js'
import { POWER_TOLERANCE, sameDimensions, type UnitTable } from './table.js'
import type { Unit, UnitComponent, UnitPrefix, UnitSystem } from './types.js'

const componentText = ({ unit, prefix }: UnitComponent, power: number): string =>
  prefix.name + unit.name + (Math.abs(power - 1) < 1e-15 ? '' : `^${power}`)

export function formatComponents(components: readonly UnitComponent[]): string {
  if (components.length === 1 && components[0].power) return componentText(components[0], components[0].power)
  const show = (list: UnitComponent[], sign: number): string[] =>
    list.map((component) => componentText(component, sign * component.power))
  const above = components.filter(({ power }) => power > 0)
  const below = components.filter(({ power }) => power < 0)
  if (above.length === 0 || below.length === 0) return show([...above, ...below], 1).join(' ')
  const group = (names: string[]): string => (names.length > 1 ? `(${names.join(' ')})` : names[0])
  return `${group(show(above, 1))} / ${group(show(below, -1))}`
}

/** The dimensions in a system's base units, or the name of a dimension that it has no unit for. */
export function inBaseUnits(
  table: UnitTable,
  system: UnitSystem,
  dimensions: readonly number[],
): UnitComponent[] | string {
  const components: UnitComponent[] = []
  for (const [i, power] of dimensions.entries()) {
    if (Math.abs(power) <= POWER_TOLERANCE) continue
    const key = table.BASE_DIMENSIONS[i]
    if (!hasOwn(system, key)) return key
    components.push({ ...system[key], power })
  }
  return components
}

/** The current system's unit for these dimensions, or else its base units where that is shorter. */
export function simplestUnits(table: UnitTable, x: Unit): UnitComponent[] {
  const { units, dimensions } = x
  const { BASE_UNITS } = table
  const system = systemFor(x, table.system)
  const key = Object.keys(system).find(
    (name) => name in BASE_UNITS && sameDimensions(BASE_UNITS[name].dimensions, dimensions),
  )
  if (key) return key === 'NONE' ? [] : [{ ...system[key], power: 1 }]
  const base = inBaseUnits(table, system, dimensions)
  return typeof base !== 'string' && base.length < units.length ? base : units
}

/** Amounts near 10^1.2 read best. */
export const IDEAL_MAGNITUDE = 1.2

/** A prefix is kept for amounts from 0.1 to 1000. Otherwise the one that comes nearest to the ideal wins. */
export function bestPrefix(
  value: MathNumericType,
  { unit, prefix, power }: UnitComponent,
  ideal: number = IDEAL_MAGNITUDE,
): UnitPrefix {
  const magnitude = logMagnitude(value) - power * logMagnitude(unit.value)
  const excess = (candidate: UnitPrefix): number => magnitude - power * Math.log10(candidate.value) - ideal
  if (
    !Number.isFinite(magnitude) ||
    !Number.isInteger(power) ||
    (excess(prefix) > -2.200001 && excess(prefix) < 1.800001)
  )
    return prefix
  let best = prefix
  for (const candidate of Object.values(unit.prefixes)) {
    const gain = Math.abs(excess(best)) - Math.abs(excess(candidate))
    if (candidate.scientific && (gain > 0 || (gain === 0 && candidate.name.length < best.name.length)))
      best = candidate
  }
  return best
}

/** Apparent power is written in VA where it is real, and in VAR where it is imaginary. */
export function withPowerUnit(
  table: UnitTable,
  units: UnitComponent[],
  isImaginary: boolean,
): UnitComponent[] {
  const [wrong, right] = isImaginary ? ['VA', 'VAR'] : ['VAR', 'VA']
  return units.map((component) =>
    component.unit.name === wrong && table.UNITS[right]
      ? { ...component, unit: table.UNITS[right] }
      : component,
  )
}
