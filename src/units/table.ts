import { hasOwn } from '../core/has-own.js'
import { choicesFor } from './choices.js'
import { DEFINITIONS, type Definition, SOFT_DEFINITIONS } from './data/definitions.js'
import { makePrefixes, type Prefixes, typedPrefixes } from './data/prefixes.js'
import { BASE_DIMENSIONS, QUANTITIES, SOFT_QUANTITIES, SYSTEMS } from './data/quantities.js'
import { readSize } from './exact.js'
import type { BaseUnit, PrefixedUnit, UnitComponent, UnitEntry, UnitSystem } from './types.js'

/** Powers that differ by less are equal: they may be sums of thirds. */
export const POWER_TOLERANCE = 1e-12

/** Lists of dimensions differ in length once a program has added a base unit. */
export function sameDimensions(a: readonly number[], b: readonly number[]): boolean {
  for (let i = Math.max(a.length, b.length) - 1; i >= 0; i--) {
    if (Math.abs((i < a.length ? a[i] : 0) - (i < b.length ? b[i] : 0)) > POWER_TOLERANCE) return false
  }
  return true
}

const REMEMBERED_NAMES = 1000

/** One instance's units. Programs may edit the public tables, so nothing is remembered without a check. */
export class UnitTable {
  readonly BASE_DIMENSIONS: string[] = [...BASE_DIMENSIONS]
  readonly BASE_UNITS: Record<string, BaseUnit> = {}
  readonly PREFIXES: Record<string, Prefixes> = makePrefixes()
  readonly UNITS: Record<string, UnitEntry> = {}
  readonly UNIT_SYSTEMS: Record<string, UnitSystem> = {}
  /** One revolution, whatever a program makes of the name `cycle`. */
  readonly turn: PrefixedUnit
  systemName = 'auto'
  /** No dimensions, to copy from. */
  private none: number[] = []
  private readonly standard: ReadonlySet<UnitEntry>
  private readonly soft = new WeakSet<UnitEntry>()
  private readonly remembered = new Map<string, { found: PrefixedUnit; key: string; prefixKey: string }>()

  constructor(imaginaryUnit: UnitEntry['value']) {
    const baseOf = (key: string, powers: number[]): BaseUnit => ({
      dimensions: BASE_DIMENSIONS.map((_, i) => powers[i] ?? 0),
      key,
    })
    for (const [key, powers] of Object.entries(QUANTITIES)) this.BASE_UNITS[key] = baseOf(key, powers)

    const typed = typedPrefixes()
    const define = (definitions: Record<string, Definition[]>): UnitEntry[] =>
      Object.entries(definitions).flatMap(([key, rows]) => {
        const base = this.BASE_UNITS[key] ?? baseOf(key, SOFT_QUANTITIES[key])
        return rows.flatMap(([size, names, offset = 0]) => {
          const value = size === 'i' ? imaginaryUnit : readSize(size)
          return Object.entries(names).flatMap(([set, list]) =>
            list.split(' ').map((name) => ({
              name,
              base,
              prefixes: this.PREFIXES[set] ?? typed,
              value,
              offset,
              dimensions: base.dimensions,
            })),
          )
        })
      })
    const softUnits = define(SOFT_DEFINITIONS)
    this.standard = new Set(define(DEFINITIONS))
    for (const unit of [...this.standard, ...softUnits]) this.UNITS[unit.name] = unit
    for (const unit of softUnits) this.soft.add(unit)

    this.turn = { unit: { ...this.UNITS.cycle }, prefix: this.PREFIXES.NONE[''] }

    const base = this.BASE_UNITS.NONE
    const none = {
      unit: {
        name: '',
        base,
        prefixes: this.PREFIXES.NONE,
        value: 1,
        offset: 0,
        dimensions: base.dimensions,
      },
      prefix: this.PREFIXES.NONE[''],
    }
    for (const [name, choices] of Object.entries(SYSTEMS)) {
      this.UNIT_SYSTEMS[name] = Object.fromEntries(
        Object.entries(choices).map(([key, unit]) => [key, this.find(unit) ?? none]),
      )
    }
  }

  get system(): UnitSystem {
    return this.UNIT_SYSTEMS[this.systemName]
  }

  isBuiltIn(unit: UnitEntry): boolean {
    return unit.name === '' || this.standard.has(unit) || this.isSoft(unit)
  }

  /** Whether mathjs has this unit, with this prefix. */
  isPortable({ unit, prefix }: PrefixedUnit): boolean {
    return unit.name === '' || (this.standard.has(unit) && /^[a-zA-Z]*$/.test(prefix.name))
  }

  isSoft(unit: UnitEntry): boolean {
    return this.soft.has(unit)
  }

  /** The unit and prefix that a name such as `cm` stands for. A whole name wins over a prefixed one, and any over a soft one. */
  find(name: string): PrefixedUnit | undefined {
    const { UNITS, remembered } = this
    const known = remembered.get(name)
    if (
      known &&
      UNITS[known.key] === known.found.unit &&
      known.found.unit.prefixes[known.prefixKey] === known.found.prefix
    ) {
      if (known.prefixKey === '' || UNITS[name] === undefined) return known.found
    }
    let soft: PrefixedUnit | undefined
    for (let split = 0; split < Math.min(name.length, 20); split++) {
      const [prefixKey, key] = [name.slice(0, split), name.slice(split)]
      if (!hasOwn(UNITS, key) || !hasOwn(UNITS[key].prefixes, prefixKey)) continue
      const found = { unit: UNITS[key], prefix: UNITS[key].prefixes[prefixKey] }
      // A soft unit is not remembered, since any unit that a program adds may take its name over.
      if (this.isSoft(found.unit)) {
        soft ??= found
        continue
      }
      if (remembered.size > REMEMBERED_NAMES) remembered.clear()
      // The tables' own strings are interned, which makes them quicker keys than slices of the name.
      const { unit, prefix } = found
      remembered.set(name, {
        found,
        key: unit.name === key ? unit.name : key,
        prefixKey: prefix.name === prefixKey ? prefix.name : prefixKey,
      })
      return found
    }
    return soft
  }

  /** Makes the `auto` system prefer a unit that a program has just named. */
  noteUse(used: PrefixedUnit): void {
    const auto = choicesFor(this.UNIT_SYSTEMS.auto)
    const { key } = used.unit.base
    if (auto[key] !== used && key !== 'NONE' && key in this.BASE_UNITS) auto[key] = used
  }

  dimensionsOf(components: readonly UnitComponent[]): number[] {
    const count = this.BASE_DIMENSIONS.length
    if (
      components.length === 1 &&
      components[0].power === 1 &&
      components[0].unit.dimensions.length === count
    ) {
      return components[0].unit.dimensions.slice()
    }
    if (this.none.length !== count) this.none = this.BASE_DIMENSIONS.map(() => 0)
    const dimensions = this.none.slice()
    for (let k = 0; k < components.length; k++) {
      const { unit, power } = components[k]
      const own = unit.dimensions
      for (let i = Math.min(count, own.length) - 1; i >= 0; i--)
        if (own[i] !== 0) dimensions[i] += own[i] * power
    }
    return dimensions
  }
}
