import type { MathNumericType } from '../core/types.js'
import type { FormatArgument } from '../scalars/format.js'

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
  value: number
  offset: number
  dimensions: number[]
}

export interface UnitComponent {
  unit: UnitEntry
  prefix: UnitPrefix
  power: number
}

/** A quantity with a unit. Members that start with `_` serve the library's own functions. */
export interface Unit {
  readonly type: 'Unit'
  readonly isUnit: true
  /** The amount in SI units, without any offset; null for a bare unit such as `cm`. */
  value: MathNumericType | null
  units: UnitComponent[]
  dimensions: number[]
  fixPrefix: boolean
  skipAutomaticSimplification: boolean

  clone(): Unit
  hasBase(base: string | BaseUnit): boolean
  equalBase(other: Unit): boolean
  multiply(other: Unit | MathNumericType): Unit | MathNumericType
  divide(other: Unit | MathNumericType): Unit | MathNumericType
  divideInto(numerator: MathNumericType): Unit | MathNumericType
  pow(power: MathNumericType): Unit | MathNumericType
  abs(): Unit
  to(target: Unit | string): Unit
  toNumeric(target?: Unit | string): MathNumericType
  toNumber(target?: Unit | string): number
  formatUnits(): string
  format(options?: FormatArgument): string
  toString(): string

  _add(other: Unit): Unit
  _subtract(other: Unit): Unit
  /** The same unit with another SI value. */
  _withValue(value: unknown): Unit
  /** Two plain scalars that compare as the two quantities do. */
  _comparands(other: Unit): [unknown, unknown]
}

export interface UnitConstructor {
  new (value?: MathNumericType | null, unit?: string | Unit): Unit
  readonly prototype: Unit
  UNITS: Record<string, UnitEntry>
  parse(text: string): Unit
  isValuelessUnit(name: string): boolean
}
