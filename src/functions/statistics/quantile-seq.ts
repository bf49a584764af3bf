import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type {
  BigNumber,
  MathArray,
  MathCollection,
  MathScalarType,
  NoLiteralType,
  Unchecked,
} from '../../core/types.js'
import type { Real } from '../../scalars/literal.js'
import { createAdd } from '../arithmetic/add.js'
import { createMultiply } from '../arithmetic/multiply.js'
import { createSubtract } from '../arithmetic/subtract.js'
import type { Boxed } from '../overloads.js'
import { createCompare } from '../relational/compare.js'
import { quantileSignatures } from './quantiles.js'

export interface QuantileSeq {
  /**
   * Quantiles, by linear interpolation between ranks: for one probability, for a list of them, or for a count
   * above 1 of evenly spaced ones. Pass `true` for values that are already sorted, and last a dimension to work
   * along.
   * @example quantileSeq([1, 2, 3, 4, 5], 0.9) // 4.6
   * @example quantileSeq([1, 2, 3, 4, 5], 3) // [2, 3, 4]
   * @see median, sort
   */
  (values: number[] | number[][], probability: number, isSorted?: boolean): number
  <T extends Boxed = Unchecked>(values: (T | T[])[], probability: number | BigNumber, isSorted?: boolean): T
  <T extends MathScalarType>(
    values: T[] | T[][],
    probabilityOrCount: Real[],
    isSorted?: boolean,
  ): NoLiteralType<T>[]
  (
    values: MathCollection,
    probabilityOrCount: Real | MathArray,
    isSorted?: boolean,
  ): MathScalarType | MathArray
  (
    values: MathCollection,
    probabilityOrCount: Real | MathCollection,
    isSorted?: boolean,
    dimension?: number,
  ): MathScalarType | MathCollection
  (
    values: MathCollection,
    probabilityOrCount: Real | MathCollection,
    dimension: number,
  ): MathScalarType | MathCollection
}

export const createQuantileSeq: Factory<'quantileSeq', QuantileSeq> = defineFunction(
  'quantileSeq',
  [createAdd, createSubtract, createMultiply, createCompare],
  quantileSignatures,
)
export const quantileSeq: QuantileSeq = bind(createQuantileSeq)
export const quantileSeqDependencies: Dependencies = { createQuantileSeq }
