import type { Collection, MathNumericType, Unchecked } from '../core/types.js'
import type { FormatArgument } from '../scalars/format.js'
import type { Unit } from './unit-class.js'

export type { Unit }

export interface UnitPrefix {
  name: string
  value: number
  scientific: boolean
}

export interface BaseUnit {
  key: string
  /** The power of each base dimension. */
  dimensions: number[]
}

/** A unit as `Unit.UNITS` holds it: an amount `x` of it is `(x + offset) × value` in SI units. */
export interface UnitEntry {
  name: string
  base: BaseUnit
  prefixes: Record<string, UnitPrefix>
  value: Unchecked
  offset: number
  dimensions: number[]
}

export interface PrefixedUnit {
  unit: UnitEntry
  prefix: UnitPrefix
}

export interface UnitComponent extends PrefixedUnit {
  power: number
}

/** The preferred unit for each quantity. */
export type UnitSystemName = 'si' | 'cgs' | 'us' | 'auto'
export type UnitSystem = Record<string, PrefixedUnit>

export interface UnitDefinition {
  /** What one of the new unit equals. Without it, the unit has a dimension of its own. */
  definition?: string | Unit
  /** A key of `Unit.PREFIXES`, such as `'short'` or `'long'`. */
  prefixes?: string
  offset?: number
  aliases?: string[]
  /** The name of the new dimension. */
  baseName?: string
}

export type UnitSource = string | Unit | UnitDefinition | undefined

export interface CreateUnitOptions {
  override?: boolean
}

export interface StoredAmount {
  value: MathNumericType | null
  unit: string | null
}

export interface UnitJSON {
  mathjs?: 'Unit'
  value: MathNumericType | null
  unit: string | null
  fixPrefix?: boolean
  skipSimp?: boolean
  /** The quantity as it was written, where `unit` stands in for units that mathjs does not have. */
  written?: StoredAmount
  /** The quantity in SI units, where `unit` names some that a program has defined. */
  si?: StoredAmount
}

/** A quantity with a unit. Members that start with `_` serve the library's own functions. */
export interface UnitMembers {
  readonly type: 'Unit'
  readonly isUnit: true
  /** The amount in SI units, without any offset; null for a bare unit such as `cm`. */
  value: Unchecked
  /** The amount in `units`. It is there only where the rounded `value` would not give it back. */
  written?: MathNumericType
  units: UnitComponent[]
  dimensions: number[]
  fixPrefix: boolean
  skipAutomaticSimplification: boolean

  clone(): Unit
  hasBase(base: string | BaseUnit | undefined): boolean
  equalBase(other: Unit): boolean
  /** Where the units cancel, this and the next three give a plain scalar. */
  multiply(other: Unit | MathNumericType): Unchecked
  divide(other: Unit | MathNumericType): Unchecked
  divideInto(numerator: MathNumericType): Unit | MathNumericType
  pow(power: MathNumericType): Unchecked
  abs(): Unit
  to(target: Unit | string): Unit
  toNumeric(target?: Unit | string): Unchecked
  toNumber(target?: Unit | string): number
  equals(other: Unit): boolean
  valueType(): string
  /** The same quantity in the SI base units. */
  toSI(): Unit
  /** The same quantity with the prefix, or in the one of `candidates`, that reads best. */
  toBest(candidates?: (string | Unit)[], options?: { offset?: number }): Unit
  /** The same quantity in fewer units, taken from the current unit system. */
  simplify(): Unit
  splitUnit(parts: Collection): Unit[]
  toJSON(): UnitJSON & { value: Unchecked; unit: Unchecked }
  valueOf(): string
  formatUnits(): string
  format(options?: FormatArgument): string
  toString(): string

  _add(other: Unit): Unit
  _subtract(other: Unit): Unit
  _negate(): Unit
  /** The SI value, which for a bare unit is that of one of it. */
  _size(): MathNumericType
  /** The same unit with another SI value. */
  _withValue(value: unknown): Unit
  /** The same unit with `change` applied to its amount. */
  _mapAmount(change: (amount: unknown) => unknown): Unit
  /** Two plain scalars that compare as the two quantities do. */
  _comparands(other: Unit): [unknown, unknown]
  /** The SI value of an amount of this unit, without its offset. Programs call it in methods of their own. */
  _normalize(amount: MathNumericType | null): MathNumericType | null
  /** The inverse of `_normalize`. */
  _denormalize(value: MathNumericType | null): MathNumericType | null
}

export interface UnitTableStatics {
  BASE_DIMENSIONS: string[]
  BASE_UNITS: Record<string, BaseUnit>
  PREFIXES: Record<string, Record<string, UnitPrefix>>
  UNITS: Record<string, UnitEntry>
  UNIT_SYSTEMS: Record<string, UnitSystem>
  typeConverters: Record<string, (x: number) => MathNumericType>
  /** Whether a character may stand in the name of a unit. Programs may replace it. */
  isValidAlpha(c: string): boolean
  isValuelessUnit(name: string): boolean
  getUnitSystem(): Unchecked
  setUnitSystem(name: string): void
  createUnit(sources: Record<string, UnitSource>, options?: CreateUnitOptions): Unit | undefined
  createUnitSingle(name: string, source?: UnitSource, options?: CreateUnitOptions): Unit
  deleteUnit(name: string): void
  /** Whether a name is a unit's, and not a soft one. */
  _ownsName(name: string): boolean
}

export interface UnitConstructor extends UnitTableStatics {
  new (value?: MathNumericType | null, unit?: string | Unit): Unit
  readonly prototype: Unit
  parse(text: string, options?: { allowNoUnits?: boolean }): Unit
  fromJSON(json: UnitJSON): Unit
  /** The constructor, without the cost of its guard. */
  _of(value: MathNumericType, unit?: string | Unit): Unit
  /** The bare unit of a name, if it is one. */
  _named(name: string): Unit | undefined
  /** A physical constant: its prefix is fixed, and making it does not sway the `auto` system. */
  _constant(value: MathNumericType, unit: string): Unit
}
