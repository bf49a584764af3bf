import { brand, requireNew } from '../core/classes.js'
import { deepCopy } from '../core/deep-copy.js'
import { bind, type Dependencies, defineValue, type Factory } from '../core/define.js'
import { UNIT_KEY } from '../core/dispatch/dispatch-key.js'
import { isComplex, isFraction, isUnit } from '../core/is.js'
import { typeName } from '../core/type-name.js'
import type { Collection, MathNumericType } from '../core/types.js'
import { entriesOf } from '../matrices/dense/nested.js'
import { createAddScalar } from '../scalars/add-scalar.js'
import { createComplexClass } from '../scalars/complex.js'
import { createDivideScalar } from '../scalars/divide-scalar.js'
import { createEqualScalar } from '../scalars/equal-scalar.js'
import type { FormatArgument } from '../scalars/format.js'
import { literalType, parseReal } from '../scalars/literal.js'
import { createMultiplyScalar } from '../scalars/multiply-scalar.js'
import { createSubtractScalar } from '../scalars/subtract-scalar.js'
import { amountOf, SI, withAmount } from './amount.js'
import { absolute, comparands, negated, power, product, sum } from './arithmetic.js'
import { raised, sizeOf, type UnitContext, withFlags } from './context.js'
import { amountIn, asUnit, convert, inBest, inSI, inSimplest, inText } from './conversion.js'
import { formatComponents, IDEAL_MAGNITUDE } from './display.js'
import { agreeOnBases, ownFactor } from './foreign.js'
import { isValue, unitFromJSON, unitToJSON } from './json.js'
import { UnitReader } from './reader.js'
import { rescale } from './rescale.js'
import { splitUnit } from './split.js'
import { tableStatics } from './statics.js'
import { sameDimensions, UnitTable } from './table.js'
import type { BaseUnit, UnitComponent, UnitConstructor, UnitJSON, UnitMembers } from './types.js'

/** It stands beside the class, so that a program which adds to the prototype can declare that under the one name. */
export interface Unit extends UnitMembers {}
type UnitValue = Unit
type Value = MathNumericType

/** Asks the constructor for a unit whose fields the caller will fill. */
const BLANK = Symbol()
const NO_UNITS: UnitComponent[] = []
const NO_DIMENSIONS: number[] = []

/** Each instance has a class of its own, to whose prototype a program may add. */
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

    function make(units: UnitComponent[], value: unknown, dimensions = table.dimensionsOf(units)): Unit {
      const made = new Unit(BLANK)
      made.units = units
      made.dimensions = dimensions
      made.value = value as Value | null
      return made
    }

    /** As in mathjs, an angle is a BigNumber where that is the configured type. */
    const held = (amount: Value, units: readonly UnitComponent[]): Value =>
      typeof amount !== 'object' &&
      config.number === 'BigNumber' &&
      units.some(({ unit }) => unit.base?.key === 'ANGLE')
        ? new (registry.require('BigNumber'))(String(amount))
        : amount

    const parse = (text: string): Unit => Unit.parse(text)
    const context: UnitContext = {
      table,
      held,
      config,
      Complex,
      multiplyScalar,
      divideScalar,
      make,
      parse,
      peek: (text) => make(reader.components(reader.syntax(text, exposed.isValidAlpha), false), null),
    }

    class Unit implements UnitValue {
      declare readonly type: 'Unit'
      declare readonly isUnit: true
      declare written?: Value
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
        if (value != null) withAmount(this, held(value, this.units))
      }

      static parse(text: string, options?: { allowNoUnits?: boolean }): Unit {
        if (typeof text !== 'string') throw new TypeError('Invalid argument in Unit.parse, string expected')
        const parsed = reader.syntax(text, exposed.isValidAlpha)
        const { number } = parsed
        const units = reader.components(parsed)
        if (units.length === 0 && !options?.allowNoUnits) throw new SyntaxError(`"${text}" contains no units`)
        const made = make(units, null)
        return number
          ? withAmount(made, held(parseReal(number, literalType(number, config), registry), units))
          : made
      }

      static fromJSON(json: UnitJSON): UnitValue {
        return unitFromJSON(context, exposed, json)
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
        const units = reader.components(reader.syntax(unit, exposed.isValidAlpha))
        return withFlags(withAmount(make(units, null), value), true, true)
      }

      clone(): Unit {
        const copy = this._withValue(deepCopy(this.value))
        if (this.written !== undefined) copy.written = this.written
        return copy
      }

      valueType(): string {
        return typeName(this.value)
      }

      hasBase(base: string | BaseUnit | undefined): boolean {
        const dimensions = (typeof base === 'string' ? table.BASE_UNITS[base] : base)?.dimensions
        return !!dimensions && sameDimensions(dimensions, this.dimensions)
      }

      equalBase(other: UnitValue): boolean {
        return sameDimensions(this.dimensions, other.dimensions) && agreeOnBases(this, other)
      }

      equals(other: UnitValue): boolean {
        return (
          this.equalBase(other) &&
          (this.value === null) === (other.value === null) &&
          !!equalScalar(...this._comparands(other))
        )
      }

      multiply(other: UnitValue | Value): UnitValue | Value {
        return product(context, this, ownFactor(this, other), 1)
      }

      divide(other: UnitValue | Value): UnitValue | Value {
        return product(context, this, ownFactor(this, other), -1)
      }

      divideInto(numerator: Value): UnitValue | Value {
        return product(context, make([], numerator), this, -1)
      }

      pow(exponent: Value): UnitValue | Value {
        return power(context, this, exponent)
      }

      abs(): Unit {
        return absolute(context, this)
      }

      to(target: UnitValue | string): Unit {
        return convert(context, this, target)
      }

      toNumeric(target?: UnitValue | string): Value {
        return amountIn(context, this, target)
      }

      toNumber(target?: UnitValue | string): number {
        const amount = this.toNumeric(target)
        if (typeof amount === 'number') return amount
        if (isComplex(amount)) throw new TypeError('Cannot convert a unit with a complex value to a number')
        return Number(amount)
      }

      toSI(): Unit {
        return inSI(context, this)
      }

      toBest(
        candidates: (string | UnitValue)[] = [],
        { offset = IDEAL_MAGNITUDE }: { offset?: number } = {},
      ): Unit {
        return inBest(context, this, candidates, offset)
      }

      simplify(): Unit {
        return inSimplest(context, this)
      }

      splitUnit(parts: Collection | string): UnitValue[] {
        const units = (typeof parts === 'string' ? [parts] : entriesOf(parts)).map((part) =>
          asUnit(context, part),
        )
        return splitUnit(this, units, exposed, equalScalar)
      }

      formatUnits(): string {
        return formatComponents(this.units)
      }

      format(options?: FormatArgument): string {
        return inText(context, this, options)
      }

      toString(): string {
        return this.format()
      }

      valueOf(): string {
        return this.format()
      }

      toJSON(): UnitJSON {
        return unitToJSON(context, this)
      }

      _add(other: UnitValue): Unit {
        return sum(context, this, other, addScalar)
      }

      _subtract(other: UnitValue): Unit {
        return sum(context, this, other, subtractScalar)
      }

      _normalize(amount: Value | null): Value | null {
        return amount == null ? amount : rescale(held(amount, this.units), this.units, SI)
      }

      _denormalize(value: Value | null): Value | null {
        return value == null ? value : amountOf(this._withValue(value))
      }

      _negate(): UnitValue {
        return negated(context, this)
      }

      _size(): Value {
        return sizeOf(context, this)
      }

      _withValue(value: unknown): Unit {
        return withFlags(
          make(raised(this.units, 1), value, this.dimensions.slice()),
          this.fixPrefix,
          this.skipAutomaticSimplification,
        )
      }

      _mapAmount(change: (amount: unknown) => unknown): Unit {
        if (this.value === null) return this._withValue(change(null))
        const amount = change(amountOf(this)) as Value
        const made = withAmount(this._withValue(null), amount)
        // No Fraction is the value of an angle in degrees, so the nearest has to do.
        return isFraction(amount) && !isFraction(made.value) ? this._withValue(change(this.value)) : made
      }

      _comparands(other: UnitValue): [unknown, unknown] {
        return comparands(context, this, other)
      }
    }

    brand(Unit, 'Unit', UNIT_KEY)
    const exposed: UnitConstructor = Object.assign(
      Unit,
      tableStatics(table, registry, () => exposed),
    )
    return requireNew(exposed, Error)
  },
  { isClass: true },
)
export const Unit: UnitConstructor = bind(createUnitClass)
export const UnitDependencies: Dependencies = { createUnitClass }
