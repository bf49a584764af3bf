/** Scales, such as those of temperature, whose zero is not the absolute one. */
import type { UnitComponent, UnitEntry } from './types.js'

type Units = readonly UnitComponent[]

/** The units whose zero points an amount moves between. One that is left out has the absolute zero. */
export interface Zeros {
  from: UnitEntry | undefined
  to: UnitEntry | undefined
}

/** What turns a value into a point on the absolute scale. Only a lone unit to the first power has any. */
export const zeroOf = (units: Units): UnitEntry | undefined =>
  units.length === 1 && units[0].power === 1 && units[0].unit.offset ? units[0].unit : undefined

/** The move from the zero point of some units to that of others, if they differ. */
export function zerosBetween(source: Units, target: Units): Zeros | undefined {
  const from = zeroOf(source)
  const to = zeroOf(target)
  return from?.offset === to?.offset && from?.value === to?.value ? undefined : { from, to }
}
