import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Fraction, MathCollection, Unit } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import { createFractionClass } from '../../scalars/fraction.js'
import { shortRatio } from '../../scalars/fraction-arithmetic.js'
import type { Real } from '../../scalars/literal.js'

export interface ToFraction {
  /**
   * Converts to an exact Fraction, or makes one from a numerator and a denominator.
   * @example fraction(0.125) // 1/8
   * @example fraction(2, 6) // 1/3
   * @see number, bignumber
   */
  (x: Real | string | boolean | null): Fraction
  (numerator: number | bigint, denominator: number | bigint): Fraction
  (parts: { n: number | bigint; d: number | bigint }): Fraction
  (x: Unit): Unit
  (x: MathCollection<unknown>): MathCollection
  (x: Real | Unit | string): Fraction
}

export const createFraction: Factory<'fraction', ToFraction> = defineFunction(
  'fraction',
  [createFractionClass],
  ({ Fraction }, { self }) =>
    signatures(
      {
        'number | bigint | string': Fraction.from,
        'number, number': (n, d) =>
          Number.isSafeInteger(n) && Number.isSafeInteger(d) && d > 0 ? shortRatio(n, d) : new Fraction(n, d),
        'bigint, bigint': (n, d) => new Fraction(n, d),
        'Fraction, Fraction': (n, d) => n.div(d),
        'BigNumber, BigNumber': (n, d) => Fraction.from(String(n)).div(Fraction.from(String(d))),
        Object: (x) => Reflect.construct(Fraction, [x]),
        null: () => new Fraction(0),
        BigNumber: (x) => Fraction.from(x.toString()),
        Fraction: (x) => x,
        Unit: (x) => x._mapAmount((amount) => self(amount)),
      },
      entrywise(self),
    ),
)
export const fraction: ToFraction = bind(createFraction)
export const fractionDependencies: Dependencies = { createFraction }
