import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, MathArray, MathCollection, Matrix, Unit } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import { createBigNumberClass } from '../../scalars/bignumber.js'
import { parseReal, type Real } from '../../scalars/literal.js'
import { shortFromNumber, shortFromText } from '../../scalars/short-decimals.js'

export interface ToBigNumber {
  /**
   * Converts to a BigNumber. A number gives its shortest decimal form, and a string keeps all of its digits.
   * @example bignumber(0.1) + bignumber(0.2) // 0.3
   * @see number, fraction
   */
  (x?: Real | string | boolean | null): BigNumber
  (x: Unit): Unit
  (x: Matrix): Matrix
  (x: (Real | string)[]): BigNumber[]
  (x: (Real | string)[][]): BigNumber[][]
  (x: MathArray<unknown>): MathArray<BigNumber>
  (x: MathCollection<unknown>): MathCollection
  (x: Real | Unit | string | boolean | null): BigNumber
}

export const createBignumber: Factory<'bignumber', ToBigNumber> = defineFunction(
  'bignumber',
  [createBigNumberClass],
  ({ BigNumber }, { registry, self }) =>
    signatures(
      {
        '': () => new BigNumber(0),
        null: () => new BigNumber(0),
        number: (x) => shortFromNumber(BigNumber, x + 0) ?? new BigNumber(String(x)),
        bigint: (x) => new BigNumber(String(x)),
        string: (x) => shortFromText(BigNumber, x) ?? parseReal(x, 'BigNumber', registry),
        BigNumber: (x) => x,
        Fraction: (x) => new BigNumber(String(x.s * x.n)).div(String(x.d)),
        Unit: (x) => x._mapAmount((amount) => self(amount)),
      },
      entrywise(self),
    ),
)
export const bignumber: ToBigNumber = bind(createBignumber)
export const bignumberDependencies: Dependencies = { createBignumber }
