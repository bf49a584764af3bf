import { brand, requireNew } from '../core/classes.js'
import { bind, type Dependencies, defineValue, type Factory } from '../core/define.js'
import { UNIT_KEY } from '../core/dispatch/dispatch-key.js'
import { isBigNumber, isComplex, isFraction, isUnit } from '../core/is.js'
import { typeName } from '../core/type-name.js'
import type { Collection, MathNumericType } from '../core/types.js'
import { createAddScalar } from '../scalars/add-scalar.js'
import { createComplexClass } from '../scalars/complex.js'
import { createDivideScalar } from '../scalars/divide-scalar.js'
import { createEqualScalar } from '../scalars/equal-scalar.js'
import { type FormatArgument, formatValue } from '../scalars/format.js'
import { literalType, parseReal } from '../scalars/literal.js'
import { createMultiplyScalar } from '../scalars/multiply-scalar.js'
import { createSubtractScalar } from '../scalars/subtract-scalar.js'
import {
  bestPrefix,
  formatComponents,
  IDEAL_MAGNITUDE,
  inBaseUnits,
  simplestUnits,
  withPowerUnit,
} from './display.js'
import { enlarged, logMagnitude } from './magnitude.js'
import { UnitReader } from './reader.js'
import { Scaling } from './scaling.js'
import { splitUnit } from './split.js'
import { administration } from './statics.js'
import { sameDimensions, UnitTable } from './table.js'
import type { BaseUnit, UnitComponent, UnitConstructor, UnitJSON, Unit as UnitValue } from './types.js'
import { absoluteValue, valuePower } from './value-math.js'

export type Unit = UnitValue
type Value = MathNumericType

/** Asks the constructor for a unit whose fields the caller will fill. */
const BLANK = Symbol()
const NO_UNITS: UnitComponent[] = []
const NO_DIMENSIONS: number[] = []

const raised = (units: readonly UnitComponent[], exponent: number): UnitComponent[] =>
  units.map(({ unit, prefix, power }) => ({ unit, prefix, power: power * exponent }))

const isValue = (x: unknown): x is Value =>
  typeof x === 'number' || typeof x === 'bigint' || isBigNumber(x) || isFraction(x) || isComplex(x)

export const createUnitClass: Factory<'Unit', UnitConstructor> = defineValue(
  'Unit',
  [
    createAddScalar,
    createSubtractScalar,
    createMultiplyScalar,
    createDivideScalar,
    createEqualScalar,
    createComplexClass,
  ],
  (
    { addScalar, subtractScalar, multiplyScalar, divideScalar, equalScalar, Complex },
    { config, registry },
  ) => {
    const table = new UnitTable(new Complex(0, 1))
    const reader = new UnitReader(table)
    const scaling = new Scaling(registry, { addScalar, multiplyScalar })

    /** Takes over its arguments, unchecked. */
    function make(units: UnitComponent[], value: unknown, dimensions = table.dimensionsOf(units)): Unit {
      const made = new Unit(BLANK)
      made.units = units
      made.dimensions = dimensions
      made.value = value as Value | null
      return made
    }

    function withFlags(made: Unit, fixPrefix: boolean, skipAutomaticSimplification: boolean): Unit {
      made.fixPrefix = fixPrefix
      made.skipAutomaticSimplification = skipAutomaticSimplification
      return made
    }

    /** A quantity in other units of the same dimensions and zero point, which are then fixed. */
    const restated = (x: UnitValue, units: UnitComponent[], value: unknown): Unit =>
      withFlags(make(units, value, x.dimensions.slice()), true, true)

    /** Units that cancel leave a plain scalar, unless results must be of a predictable type. */
    const reduced = (x: UnitValue): UnitValue | Value =>
      x.value !== null && !config.predictable && sameDimensions(x.dimensions, NO_DIMENSIONS) ? x.value : x

    const sizeOf = (x: UnitValue, model?: unknown): Value => x.value ?? scaling.sizeLike(model, x.units)

    function product(x: UnitValue, y: UnitValue | Value, sign: 1 | -1): UnitValue | Value {
      const combine = sign === 1 ? multiplyScalar : divideScalar
      if (!isUnit(y)) return reduced(x._withValue(combine(sizeOf(x, y), y)))
      const value =
        x.value === null && y.value === null ? null : combine(sizeOf(x, y.value), sizeOf(y, x.value))
      const units = raised(x.units, 1)
      for (const { unit, prefix, power } of y.units) units.push({ unit, prefix, power: power * sign })
      return reduced(withFlags(make(units, value), x.fixPrefix, false))
    }

    function sum(x: UnitValue, y: UnitValue, combine: typeof addScalar): Unit {
      if (x.value === null || y.value === null)
        throw new Error(`Parameter ${x.value === null ? 'x' : 'y'} contains a unit with undefined value`)
      if (!x.equalBase(y)) throw new Error('Units do not match')
      return withFlags(
        make(raised(x.units, 1), combine(x.value, y.value), x.dimensions.slice()),
        false,
        x.skipAutomaticSimplification,
      )
    }

    function bareUnit(target: unknown, complaint: string): UnitValue {
      if (typeof target === 'string') return Unit.parse(target)
      if (isUnit(target)) return target
      throw new Error(complaint)
    }

    function conversionTarget(x: UnitValue, target: UnitValue | string): UnitValue {
      const other = bareUnit(target, 'String or Unit expected as parameter')
      if (!x.equalBase(other)) throw new Error(`Units do not match ('${other}' != '${x}')`)
      if (other.value !== null) throw new Error('Cannot convert to a unit with a value')
      return other
    }

    const valueIn = (x: UnitValue, { units }: UnitValue): Value =>
      x.value === null ? sizeOf(x) : scaling.shift(x.value, x.units, units)

    function withBestPrefix(units: UnitComponent[], value: Value | null, ideal?: number): UnitComponent[] {
      return units.length === 1 && value !== null
        ? [{ ...units[0], prefix: bestPrefix(value, units[0], ideal) }]
        : raised(units, 1)
    }

    class Unit implements UnitValue {
      declare readonly type: 'Unit'
      declare readonly isUnit: true
      fixPrefix = false
      skipAutomaticSimplification = true
      units: UnitComponent[] = NO_UNITS
      dimensions: number[] = NO_DIMENSIONS
      value: Value | null = null

      constructor(value?: Value | null | typeof BLANK, unit?: string | UnitValue) {
        if (value === BLANK) return
        if (value != null && !isValue(value)) {
          throw new TypeError(
            'First parameter in Unit constructor must be number, BigNumber, Fraction, Complex, or undefined',
          )
        }
        if (typeof unit === 'string') {
          this.units = reader.components(reader.syntax(unit, exposed.isValidAlpha))
          if (this.units.length === 0) throw new SyntaxError(`"${unit}" contains no units`)
        } else if (unit === undefined || (isUnit(unit) && unit.value === null))
          this.units = raised(unit?.units ?? [], 1)
        else throw new TypeError('Second parameter in Unit constructor must be a string or valueless Unit')
        this.dimensions = table.dimensionsOf(this.units)
        if (value != null) this.value = scaling.scale(value, this.units, 1)
      }

      static parse(text: string, options?: { allowNoUnits?: boolean }): Unit {
        if (typeof text !== 'string') throw new TypeError('Invalid argument in Unit.parse, string expected')
        const parsed = reader.syntax(text, exposed.isValidAlpha)
        const { number } = parsed
        const units = reader.components(parsed)
        if (units.length === 0 && !options?.allowNoUnits) throw new SyntaxError(`"${text}" contains no units`)
        return make(
          units,
          number ? scaling.scale(parseReal(number, literalType(number, config), registry), units, 1) : null,
        )
      }

      static fromJSON({ value, unit, fixPrefix = false, skipSimp = true }: UnitJSON): Unit {
        return withFlags(new Unit(value, unit ?? undefined), fixPrefix, skipSimp)
      }

      static _of(value: Value, unit?: string | UnitValue): Unit {
        return new Unit(value, unit)
      }

      static _named(name: string): Unit | undefined {
        const found = table.find(name)
        if (!found) return undefined
        table.noteUse(found)
        return make([{ unit: found.unit, prefix: found.prefix, power: 1 }], null)
      }

      static _constant(value: Value, unit: string): Unit {
        const units = reader.components(reader.syntax(unit, exposed.isValidAlpha), false)
        return withFlags(make(units, scaling.scale(value, units, 1)), true, true)
      }

      clone(): Unit {
        return this._withValue(this.value)
      }

      valueType(): string {
        return typeName(this.value)
      }

      hasBase(base: string | BaseUnit | undefined): boolean {
        const dimensions = (typeof base === 'string' ? table.BASE_UNITS[base] : base)?.dimensions
        return !!dimensions && sameDimensions(dimensions, this.dimensions)
      }

      equalBase(other: UnitValue): boolean {
        return sameDimensions(this.dimensions, other.dimensions)
      }

      equals(other: UnitValue): boolean {
        return (
          this.equalBase(other) &&
          (this.value === null) === (other.value === null) &&
          !!equalScalar(...this._comparands(other))
        )
      }

      multiply(other: UnitValue | Value): UnitValue | Value {
        return product(this, other, 1)
      }

      divide(other: UnitValue | Value): UnitValue | Value {
        return product(this, other, -1)
      }

      divideInto(numerator: Value): UnitValue | Value {
        return product(make([], numerator), this, -1)
      }

      pow(power: Value): UnitValue | Value {
        const value =
          this.value === null ? null : valuePower(this.value, power, config.predictable ? undefined : Complex)
        return reduced(withFlags(make(raised(this.units, Number(power)), value), this.fixPrefix, false))
      }

      /** On the absolute scale, so -5 degC stays as it is. */
      abs(): Unit {
        const { value, units } = this
        if (value === null) return this.clone()
        const absolute = scaling.shift(value, units, [])
        const isKept = !isComplex(absolute) && Number(absolute) > 0
        const size = isKept ? value : scaling.shift(absoluteValue(absolute), [], units)
        return withFlags(
          make(withPowerUnit(table, raised(units, 1), false), size),
          this.fixPrefix,
          this.skipAutomaticSimplification,
        )
      }

      to(target: UnitValue | string): Unit {
        const other = conversionTarget(this, target)
        return restated(other, raised(other.units, 1), valueIn(this, other))
      }

      toNumeric(target?: UnitValue | string): Value {
        if (target) {
          const other = conversionTarget(this, target)
          return scaling.scale(valueIn(this, other), other.units, -1)
        }
        const { value, units } = this
        // A bare unit has no amount. mathjs gives null for it, but declares a number, and so do we.
        return (value === null ? null : scaling.scale(value, units, -1)) as Value
      }

      toNumber(target?: UnitValue | string): number {
        const amount = this.toNumeric(target)
        if (typeof amount === 'number') return amount
        if (isComplex(amount)) throw new TypeError('Cannot convert a unit with a complex value to a number')
        return Number(amount)
      }

      toSI(): Unit {
        const units = inBaseUnits(table, table.UNIT_SYSTEMS.si, this.dimensions)
        if (typeof units === 'string') throw new Error(`Cannot express custom unit ${units} in SI units`)
        return restated(
          this,
          units,
          this.value === null ? null : scaling.shift(this.value, this.units, units),
        )
      }

      toBest(
        candidates: (string | UnitValue)[] = [],
        { offset = IDEAL_MAGNITUDE }: { offset?: number } = {},
      ): Unit {
        const complaint = 'Invalid unit type. Expected string or Unit.'
        if (!Array.isArray(candidates)) throw new Error(complaint)
        if (candidates.length === 0)
          return restated(this, withBestPrefix(this.units, this.value, offset), this.value)
        const targets = candidates.map((candidate) => bareUnit(candidate, complaint))
        if (!targets.every((target) => this.equalBase(target)))
          throw new Error('Invalid unit type. Expected compatible string or Unit.')
        const distance = (x: Unit): number => Math.abs(logMagnitude(x.toNumeric()) - offset)
        return targets
          .map((target) => this.to(target))
          .reduce((best, next) => (distance(next) < distance(best) ? next : best))
      }

      simplify(): Unit {
        const simple = this.clone()
        simple.units = simplestUnits(table, simple)
        return simple
      }

      splitUnit(parts: Collection): UnitValue[] {
        const units = (Array.isArray(parts) ? parts : parts.valueOf()).map((part) =>
          bareUnit(part, 'String or Unit expected as parameter'),
        )
        return splitUnit(this, units, exposed, equalScalar)
      }

      formatUnits(): string {
        return formatComponents(this.units)
      }

      format(options?: FormatArgument): string {
        const { value } = this
        if (value === null) return this.formatUnits()
        const isImaginary = isComplex(value) && Math.abs(value.re) <= 1e-14 * Math.abs(value.im)
        const simple = withPowerUnit(
          table,
          this.skipAutomaticSimplification ? this.units : simplestUnits(table, this),
          isImaginary,
        )
        const units = this.fixPrefix ? simple : withBestPrefix(simple, value)
        const amount = formatValue(scaling.scale(value, units, -1), options)
        return [isComplex(value) ? `(${amount})` : amount, formatComponents(units)].filter(Boolean).join(' ')
      }

      toString(): string {
        return this.format()
      }

      valueOf(): string {
        return this.format()
      }

      toJSON(): UnitJSON {
        const unit = this.units.length > 0 ? this.formatUnits() : null
        return {
          mathjs: 'Unit',
          value: this.toNumeric(),
          unit,
          fixPrefix: this.fixPrefix,
          skipSimp: this.skipAutomaticSimplification,
        }
      }

      _add(other: UnitValue): Unit {
        return sum(this, other, addScalar)
      }

      _subtract(other: UnitValue): Unit {
        return sum(this, other, subtractScalar)
      }

      _size(): Value {
        return sizeOf(this)
      }

      _withValue(value: unknown): Unit {
        return withFlags(
          make(raised(this.units, 1), value, this.dimensions.slice()),
          this.fixPrefix,
          this.skipAutomaticSimplification,
        )
      }

      _comparands(other: UnitValue): [unknown, unknown] {
        if (!this.equalBase(other)) throw new Error('Cannot compare units with different base')
        return enlarged(
          scaling.shift(sizeOf(this, other.value), this.units, []),
          scaling.shift(sizeOf(other, this.value), other.units, []),
        )
      }
    }

    brand(Unit, 'Unit', UNIT_KEY)
    const exposed: UnitConstructor = Object.assign(
      Unit,
      administration(table, registry, () => exposed),
    )
    return requireNew(exposed, Error)
  },
  { isClass: true },
)
export const Unit: UnitConstructor = bind(createUnitClass)
export const UnitDependencies: Dependencies = { createUnitClass }
