import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { checked, decimal } from '../../core/json-fields.js'
import type { MathCollection, Unit } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import { parseNumber, type Real } from '../../scalars/literal.js'

export interface ToNumber {
  /**
   * Converts to a number. With a unit as second argument, gives the amount of that unit in a quantity.
   * @example number("2.5") // 2.5
   * @example number(2 km, m) // 2000
   * @see bignumber, fraction
   */
  (x?: Real | string | boolean | null): number
  (x: Unit, unit: Unit | string): number
  (x: Unit): Unit
  (x: MathCollection<unknown>): MathCollection
  (x: Real | Unit | string | boolean | null): number
  (x: Real | Unit | MathCollection<unknown> | string | boolean | null): number | MathCollection
}

export const createNumber: Factory<'number', ToNumber> = defineFunction(
  'number',
  [],
  (_, { self }) =>
    signatures(
      {
        '': () => 0,
        'number | BigNumber | bigint | null': (x) => Number(x),
        Fraction: (x) => x.valueOf(),
        string: parseNumber,
        Unit: (x) => x._mapAmount((amount) => self(amount)),
        'Unit, string | Unit': (x, unit) => x.toNumber(unit),
      },
      entrywise(self),
    ),
  {
    statics: {
      fromJSON: (json: { value: string }): number =>
        Number(checked('number', json, { value: decimal }).value),
    },
  },
)
export const number: ToNumber = bind(createNumber)
export const numberDependencies: Dependencies = { createNumber }
