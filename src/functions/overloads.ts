/** Overloads that many functions have in common. */
import type {
  BigNumber,
  Complex,
  Fraction,
  MathArray,
  MathCollection,
  MathNumericType,
  MathScalarType,
  MathType,
  Matrix,
} from '../core/types.js'

type Operand = MathType | boolean | string

/** A function of two values that keeps their type, and works entry by entry on collections. */
export interface Arithmetic {
  (x: bigint, y: bigint): bigint
  (x: BigNumber, y: BigNumber | number | bigint): BigNumber
  (x: Fraction, y: Fraction | number | bigint): Fraction
  (x: Complex, y: Complex | number): Complex
  (x: Matrix, y: Operand): Matrix
  (x: Operand, y: Matrix): Matrix
  (x: number[][], y: number[][] | number): number[][]
  (x: number[], y: number[] | number): number[]
  (x: number, y: number[][]): number[][]
  (x: number, y: number[]): number[]
  (x: MathArray, y: MathArray | MathScalarType): MathArray
  (x: MathScalarType, y: MathArray): MathArray
  (x: number | BigNumber, y: number | BigNumber): number | BigNumber
  (x: MathNumericType, y: MathNumericType): MathNumericType
  (x: MathCollection, y: Operand): MathCollection
  (x: Operand, y: Operand): MathType
}

/** A function of one value that keeps its type, and works entry by entry on collections. */
export interface Entrywise {
  (x: bigint): bigint
  <T extends Exclude<MathType, number | bigint>>(x: T): T
  (x: number | BigNumber): number | BigNumber
  (x: MathNumericType): MathNumericType
  (x: Operand): MathType
}

/** A function that is defined on the complex plane. */
export interface Analytic {
  (x: Complex): Complex
  (x: number | BigNumber): number | BigNumber
  (x: number | bigint | BigNumber | Complex | boolean | string): number | BigNumber | Complex
}

/** A test of two values, made entry by entry on collections. */
export interface Relation {
  (x: Matrix, y: Operand): Matrix
  (x: Operand, y: Matrix): Matrix
  (x: Operand, y: Operand): boolean | MathCollection<boolean>
}
