/** Sums take temperatures for differences, so a statistic first brings them to one scale. */
import { isUnit } from '../../core/is.js'
import type { Unit } from '../../core/types.js'
import { zeroOf } from '../../units/zero-points.js'

const hasZeroPoints = (entries: unknown[]): entries is Unit[] =>
  entries.every((x) => isUnit(x) && x.value !== null && x.equalBase(entries[0] as Unit)) &&
  entries.some((x) => isUnit(x) && zeroOf(x.units))

/** Temperatures on the scale of the first. Other entries stay as they are. */
export function onOneScale(entries: unknown[]): unknown[] {
  if (!hasZeroPoints(entries)) return entries
  const scale = entries[0]._withValue(null)
  return entries.map((x) => x.to(scale))
}

/** Temperatures in a unit without an offset, all moved by the same amount, so that their distances convert as such. */
export function forDistances(entries: unknown[]): unknown[] {
  if (!hasZeroPoints(entries)) return entries
  const scale = entries[0]._withValue(null)
  if (!zeroOf(scale.units) || !scale.hasBase('TEMPERATURE')) return onOneScale(entries)
  const absolute = scale.units[0].unit.value === 5 / 9 ? 'degR' : 'K'
  const one: Unit = Reflect.construct(scale.constructor, [null, absolute])
  return entries.map((x) => one._withValue(x.to(scale).value))
}
