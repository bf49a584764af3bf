import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type {
  BigNumber,
  Fraction,
  MathArray,
  MathCollection,
  MathNumericType,
  MathScalarType,
  MathType,
  Matrix,
  Unit,
} from '../../core/types.js'
import { pairwise } from '../../matrices/entrywise.js'
import { bigLike, fractionLike } from '../../scalars/exact-conversion.js'
import {
  compareBigInts,
  compareBigNumbers,
  compareFractions,
  compareNumbers,
  orderSignatures,
} from '../../scalars/ordering.js'

type Comparable = MathType | boolean | string

export interface Compare {
  /**
   * 1 if `x` is larger than `y`, -1 if it is smaller, and 0 if they are equal within the tolerance.
   * @example compare(2, 5) // -1
   * @example compare(1 m, 100 cm) // 0
   * @see equal, compareNatural, compareText
   */
  (x: number | string | boolean | Unit, y: number | string | boolean | Unit): number
  (x: Date, y: Date): number
  (x: bigint, y: bigint): bigint
  (x: BigNumber, y: BigNumber | number | bigint): BigNumber
  (x: Fraction, y: Fraction | number | bigint): Fraction
  (x: Matrix, y: Comparable): Matrix
  (x: Comparable, y: Matrix): Matrix
  (x: number[][], y: number[][] | number): number[][]
  (x: number[], y: number[] | number): number[]
  (x: number, y: number[][]): number[][]
  (x: number, y: number[]): number[]
  (x: MathArray, y: MathArray | MathScalarType): MathArray
  (x: MathScalarType, y: MathArray): MathArray
  (x: number | BigNumber, y: number | BigNumber): number | BigNumber
  (x: MathNumericType, y: MathNumericType): number | BigNumber | Fraction
  (x: MathCollection, y: Comparable): MathCollection
  (x: Comparable, y: Comparable): number | BigNumber | Fraction | MathCollection
}

export const createCompare: Factory<'compare', Compare> = defineFunction(
  'compare',
  [],
  (_, { config, self }) =>
    signatures(
      {
        'BigNumber, BigNumber': (x, y) => bigLike(x, compareBigNumbers(x, y, config)),
        'bigint, bigint': (x, y) => BigInt(compareBigInts(x, y, config)),
        'Fraction, Fraction': (x, y) => fractionLike(x, BigInt(compareFractions(x, y, config))),
      },
      orderSignatures(config, self, (order) => order),
      pairwise(self, { scalarDecides: 'either' }),
    ),
  { configuredKernel: (config) => (x, y) => compareNumbers(x, y, config) },
)
export const compare: Compare = bind(createCompare)
export const compareDependencies: Dependencies = { createCompare }
