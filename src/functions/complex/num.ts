import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathArray, MathCollection, Matrix } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import type { Real } from '../../scalars/literal.js'
import { createFraction } from '../construction/fraction.js'

export interface Num {
  /**
   * The numerator of a value in lowest terms, with its sign.
   * @example num(fraction(-6, 8)) // -3
   * @see den, fraction
   */
  (x: Real | string): bigint
  (x: Matrix): Matrix
  (x: MathArray): MathArray<bigint>
  (x: MathCollection): MathCollection
}

export const createNum: Factory<'num', Num> = defineFunction(
  'num',
  [createFraction],
  ({ fraction }, { self }) =>
    signatures({ Fraction: (x) => x.s * x.n, BigNumber: (x) => self(fraction(x)) }, entrywise(self)),
)
export const num: Num = bind(createNum)
export const numDependencies: Dependencies = { createNum }
