import { brand, requireNew } from '../core/classes.js'
import { bind, type Dependencies, defineValue, type Factory } from '../core/define.js'
import { UNIT_KEY } from '../core/dispatch-key.js'
import { isBigNumber, isComplex, isFraction, isUnit } from '../core/is.js'
import type { MathNumericType } from '../core/types.js'
import { createAddScalar } from '../scalars/add-scalar.js'
import { createDivideScalar } from '../scalars/divide-scalar.js'
import { type FormatArgument, formatValue } from '../scalars/format.js'
import { literalType, parseReal } from '../scalars/literal.js'
import { createMultiplyScalar } from '../scalars/multiply-scalar.js'
import { createSubtractScalar } from '../scalars/subtract-scalar.js'
import { dimensionsOf, findUnit, makeUnits } from './table.js'
import type { BaseUnit, UnitComponent, UnitConstructor, Unit as UnitValue } from './types.js'
import { formatComponents, parseComponents } from './unit-text.js'

export type Unit = UnitValue

const scaleOf = (units: UnitComponent[]): number =>
  units.reduce((scale, { unit, prefix, power }) => scale * (unit.value * prefix.value) ** power, 1)

const offsetOf = (units: UnitComponent[]): number =>
  units.length === 1 && units[0].power === 1 ? units[0].unit.offset * units[0].unit.value : 0

const raised = (units: UnitComponent[], exponent: number): UnitComponent[] =>
  units.map((component) => ({ ...component, power: component.power * exponent }))

export const createUnitClass: Factory<'Unit', UnitConstructor> = defineValue(
  'Unit',
  [createAddScalar, createSubtractScalar, createMultiplyScalar, createDivideScalar],
  ({ addScalar, subtractScalar, multiplyScalar, divideScalar }, { config, registry }) => {
    const UNITS = makeUnits()

    /** A conversion factor in the type of the value that it will meet. */
    const typedLike = (model: unknown, factor: number): unknown =>
      isBigNumber(model) || isFraction(model)
        ? parseReal(String(factor), isFraction(model) ? 'Fraction' : 'BigNumber', registry)
        : factor

    function make(units: UnitComponent[], value: unknown): Unit {
      return Object.assign(new Unit(), { units, dimensions: dimensionsOf(units), value })
    }

    /** Units that cancel leave a plain scalar. */
    const reduce = (result: Unit): UnitValue | MathNumericType =>
      result.value !== null && result.dimensions.every((power) => power === 0) ? result.value : result

    const amount = (x: UnitValue, model?: unknown): unknown => x.value ?? typedLike(model, scaleOf(x.units))
    const absolute = (x: UnitValue): unknown => addScalar(amount(x), typedLike(x.value, offsetOf(x.units)))

    function product(
      x: UnitValue,
      y: UnitValue | MathNumericType,
      sign: 1 | -1,
    ): UnitValue | MathNumericType {
      const other = isUnit(y) ? y : make([], y)
      const combine = sign === 1 ? multiplyScalar : divideScalar
      const value =
        x.value === null && other.value === null
          ? null
          : combine(amount(x, other.value), amount(other, x.value))
      return reduce(make([...x.units, ...raised(other.units, sign)], value))
    }

    function checkSummands(x: UnitValue, y: UnitValue): void {
      if (x.value === null || y.value === null) {
        throw new Error(`Parameter ${x.value === null ? 'x' : 'y'} contains a unit with undefined value`)
      }
      if (!x.equalBase(y)) throw new Error('Units do not match')
    }

    class Unit implements UnitValue {
      static UNITS = UNITS
      declare readonly type: 'Unit'
      declare readonly isUnit: true
      fixPrefix = false
      skipAutomaticSimplification = true
      units: UnitComponent[]
      dimensions: number[]
      value: MathNumericType | null = null

      constructor(value?: MathNumericType | null, unit: string | UnitValue = '') {
        this.units = isUnit(unit) ? raised(unit.units, 1) : parseComponents(UNITS, unit)
        this.dimensions = dimensionsOf(this.units)
        if (value != null)
          Object.assign(this, { value: multiplyScalar(value, typedLike(value, scaleOf(this.units))) })
      }

      static parse(text: string): Unit {
        const [, number, rest] = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)?\s*(.*)$/is.exec(text) ?? []
        if (!number && !rest) throw new SyntaxError(`"${text}" contains no units`)
        return new Unit(number ? parseReal(number, literalType(number, config), registry) : null, rest)
      }

      static fromJSON({ value, unit }: { value: MathNumericType | null; unit: string }): Unit {
        return new Unit(value, unit)
      }

      static isValuelessUnit(name: string): boolean {
        return findUnit(UNITS, name) !== undefined
      }

      clone(): Unit {
        return Object.assign(this._withValue(this.value), { fixPrefix: this.fixPrefix })
      }

      hasBase(base: string | BaseUnit): boolean {
        const found =
          typeof base === 'string' ? Object.values(UNITS).find((unit) => unit.base.key === base) : base
        return String(found?.dimensions) === String(this.dimensions)
      }

      equalBase(other: UnitValue): boolean {
        return this.dimensions.every((power, i) => power === other.dimensions[i])
      }

      multiply(other: UnitValue | MathNumericType): UnitValue | MathNumericType {
        return product(this, other, 1)
      }

      divide(other: UnitValue | MathNumericType): UnitValue | MathNumericType {
        return product(this, other, -1)
      }

      divideInto(numerator: MathNumericType): UnitValue | MathNumericType {
        return product(make([], numerator), this, -1)
      }

      pow(power: MathNumericType): UnitValue | MathNumericType {
        const { value } = this
        const exponent = Number(power)
        const result =
          value === null ? null : typeof value === 'object' ? value.pow(exponent) : Number(value) ** exponent
        return reduce(make(raised(this.units, exponent), result))
      }

      abs(): Unit {
        const { value } = this
        return this._withValue(typeof value === 'object' ? (value?.abs() ?? null) : Math.abs(Number(value)))
      }

      to(target: UnitValue | string): Unit {
        const other = isUnit(target) ? target : Unit.parse(target)
        if (!this.equalBase(other)) throw new Error(`Units do not match ('${other}' != '${this}')`)
        if (other.value !== null) throw new Error('Cannot convert to a unit with a value')
        const shift = offsetOf(this.units) - offsetOf(other.units)
        const value = shift ? addScalar(amount(this), typedLike(this.value, shift)) : amount(this)
        return Object.assign(make(raised(other.units, 1), value), { fixPrefix: true })
      }

      toNumeric(target?: UnitValue | string): MathNumericType {
        const { value, units } = target === undefined ? this : this.to(target)
        return divideScalar(value ?? scaleOf(units), typedLike(value, scaleOf(units))) as MathNumericType
      }

      toNumber(target?: UnitValue | string): number {
        return Number(this.toNumeric(target))
      }

      formatUnits(): string {
        return formatComponents(this.units)
      }

      format(options?: FormatArgument): string {
        if (this.value === null) return this.formatUnits()
        const text = formatValue(this.toNumeric(), options)
        return `${isComplex(this.value) ? `(${text})` : text} ${this.formatUnits()}`.trim()
      }

      toString(): string {
        return this.format()
      }

      _add(other: UnitValue): Unit {
        checkSummands(this, other)
        return this._withValue(addScalar(this.value, other.value))
      }

      _subtract(other: UnitValue): Unit {
        checkSummands(this, other)
        return this._withValue(subtractScalar(this.value, other.value))
      }

      _withValue(value: unknown): Unit {
        return make(raised(this.units, 1), value)
      }

      _comparands(other: UnitValue): [unknown, unknown] {
        if (!this.equalBase(other)) throw new Error('Cannot compare units with different base')
        return [absolute(this), absolute(other)]
      }
    }

    brand(Unit, 'Unit', UNIT_KEY)
    return requireNew(Unit)
  },
  { isClass: true },
)
export const Unit: UnitConstructor = bind(createUnitClass)
export const UnitDependencies: Dependencies = { createUnitClass }
