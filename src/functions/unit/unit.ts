import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection, MathNumericType, MathScalarType, Matrix, Unit } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import { createUnitClass } from '../../units/unit-class.js'

export interface ToUnit {
  /**
   * Makes a quantity with a unit, from text or from a value and the name of a unit.
   * @example unit("5 cm") // 5 cm
   * @example unit(9.8, "m/s^2") // 9.8 m / s^2
   * @see to
   */
  (text: string | Unit): Unit
  (value: MathNumericType, unit?: string | Unit): Unit
  (x: Matrix): Matrix
  (x: (MathScalarType | string)[][]): Unit[][]
  (x: MathCollection<unknown>): Unit[]
}

export const createUnitFunction: Factory<'unit', ToUnit> = defineFunction(
  'unit',
  [createUnitClass],
  ({ Unit: { _of: make, parse } }, { self }) =>
    signatures(
      {
        Unit: (x) => x.clone(),
        string: (text) => parse(text, { allowNoUnits: true }),
        'number | Complex | BigNumber | Fraction, string | Unit': (value, unit) => make(value, unit),
        'number | BigNumber | Fraction': (value) => make(value),
      },
      entrywise(self),
    ),
)
export const unit: ToUnit = bind(createUnitFunction)
export const unitDependencies: Dependencies = { createUnitFunction }
