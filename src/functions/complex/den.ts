import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathArray, MathCollection, Matrix } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import type { Real } from '../../scalars/literal.js'
import { createFraction } from '../construction/fraction.js'

export interface Den {
  /**
   * The denominator of a value in lowest terms, which is positive.
   * @example den(fraction(-6, 8)) // 4
   * @see num, fraction
   */
  (x: Real | string): bigint
  (x: Matrix): Matrix
  (x: MathArray): MathArray<bigint>
  (x: MathCollection): MathCollection
}

export const createDen: Factory<'den', Den> = defineFunction(
  'den',
  [createFraction],
  ({ fraction }, { self }) =>
    signatures({ Fraction: (x) => x.d, BigNumber: (x) => self(fraction(x)) }, entrywise(self)),
)
export const den: Den = bind(createDen)
export const denDependencies: Dependencies = { createDen }
