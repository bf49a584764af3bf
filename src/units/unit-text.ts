import { findUnit } from './table.js'
import type { UnitComponent, UnitEntry } from './types.js'

/** Reads a product such as `kg m / s^2`. A `/` applies to the one unit after it. */
export function parseComponents(units: Record<string, UnitEntry>, text: string): UnitComponent[] {
  const factor = /\s*([*/]?)\s*([^\s*/^]+)(?:\s*\^\s*([+-]?[\d.]+))?\s*/y
  const components: UnitComponent[] = []
  while (factor.lastIndex < text.length) {
    const [, operator, name, power = 1] = factor.exec(text) ?? []
    const found = name === undefined ? undefined : findUnit(units, name)
    if (!found) throw new SyntaxError(`Unit "${name ?? text}" not found.`)
    components.push({ ...found, power: (operator === '/' ? -1 : 1) * Number(power) })
  }
  return components
}

export function formatComponents(components: readonly UnitComponent[]): string {
  const show = (list: UnitComponent[], sign: number): string[] =>
    list.map(
      ({ unit, prefix, power }) => prefix.name + unit.name + (sign * power === 1 ? '' : `^${sign * power}`),
    )
  const above = components.filter(({ power }) => power > 0)
  const below = components.filter(({ power }) => power < 0)
  if (above.length === 0 || below.length === 0) return show([...above, ...below], 1).join(' ')
  const group = (names: string[]): string => (names.length > 1 ? `(${names.join(' ')})` : names[0])
  return `${group(show(above, 1))} / ${group(show(below, -1))}`
}
