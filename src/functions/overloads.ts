/**
 * Overloads that many functions have in common. A generic one gives a union, or a caller's type parameter, back as it
 * came. Those for `number` and `bigint` stand before it, or it would give a literal type back too.
 */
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
  Unchecked,
  Unit,
} from '../core/types.js'

type Operand = MathType | boolean | string

/** The scalars that are objects, and so have no literal types. */
export type Boxed = BigNumber | Fraction | Complex | Unit

/** The scalar that comes of a matrix. As in mathjs it is a number, unless the entries are known to be something else. */
export type ScalarOf<Entry> = unknown extends Entry ? number : [Entry] extends [Boxed] ? Entry : number

type Table = MathScalarType[] | MathScalarType[][]
type EntryOf<X> = X extends (infer Row)[] ? (Row extends (infer Entry)[] ? Entry : Row) : X
type Promoted<A, B> = [A | B] extends [bigint]
  ? bigint
  : [A | B] extends [number | bigint]
    ? number
    : [A] extends [number | bigint]
      ? B
      : [B] extends [Complex | Unit]
        ? B
        : [A] extends [Complex | Unit]
          ? A
          : A | Exclude<B, number | bigint>

/** An array with the dimensions of the deeper operand, and entries of the type that both convert to. */
export type Broadcast<X, Y> = unknown extends X | Y
  ? Unchecked
  : Deeper<X, Y, Promoted<EntryOf<X>, EntryOf<Y>>>
type Deeper<X, Y, Entry> = [X] extends [unknown[][]]
  ? Entry[][]
  : [Y] extends [unknown[][]]
    ? Entry[][]
    : [X | Y] extends [MathScalarType | MathScalarType[]]
      ? Entry[]
      : MathArray

interface OfKnownOperands {
  (x: bigint, y: bigint): bigint
  (x: BigNumber, y: BigNumber | number | bigint): BigNumber
  (x: Fraction, y: Fraction | number | bigint): Fraction
  (x: Complex, y: MathNumericType): Complex
  (x: Matrix, y: Operand): Matrix
  (x: Operand, y: Matrix): Matrix
  (x: number[][], y: number[][] | number[] | number): number[][]
  (x: number[], y: number[] | number): number[]
  (x: number | number[], y: number[][]): number[][]
  (x: number, y: number[]): number[]
  <X extends Table, Y extends Boxed | Boxed[] | Boxed[][]>(x: X, y: Y): Broadcast<X, Y>
  <X extends MathScalarType, Y extends Table>(x: X, y: Y): Broadcast<X, Y>
}

interface OfLikeOperands {
  <T extends MathType>(x: T, y: T): T
  <X extends Table, Y extends Table | MathScalarType>(x: X, y: Y): Broadcast<X, Y>
}

interface OfAnyOperands {
  (x: MathArray, y: MathArray | MathScalarType): MathArray
  (x: MathScalarType, y: MathArray): MathArray
  (x: number | BigNumber, y: number | BigNumber): number | BigNumber
  (x: MathNumericType, y: MathNumericType): MathNumericType
  (x: MathCollection, y: Operand): MathCollection
  (x: Operand, y: MathCollection): MathCollection
  (x: Operand, y: Operand): MathType
}

/** A function of two values that keeps their type, and works entry by entry on collections. */
export interface Arithmetic extends OfKnownOperands, OfLikeOperands, OfAnyOperands {}

interface LikeTheCollection {
  <T extends MathCollection>(x: T, y: MathType): T
  <T extends MathCollection>(x: MathType, y: T): T
  (x: Unit, y: MathType): Unit
  (x: MathType, y: Unit): Unit
}

/** The same, where one value scales the other. If its type is a union, that of the collection is assumed. */
export interface Scaling extends OfKnownOperands, LikeTheCollection, OfLikeOperands, OfAnyOperands {}

interface LikeTheFirst {
  (x: number | bigint, y: BigNumber): BigNumber
  (x: number | bigint, y: Fraction): Fraction
  (x: number, y: Complex): Complex
  (x: MathScalarType, y: MathCollection): MathCollection
  (x: number, y: MathType): number
  (x: bigint, y: MathType): bigint
  <T extends MathType>(x: T, y: MathType): T
}

/** The same, where the second value only modifies the first. If its type is a union, that of the first is assumed. */
export interface Modification extends OfKnownOperands, LikeTheFirst, OfAnyOperands {}

/** A function of one value that keeps its type, and works entry by entry on collections. */
export interface Entrywise {
  (x: bigint): bigint
  <T extends MathType>(x: T): T
  (x: Operand): MathType
}

/** A function that is defined on the complex plane. */
export interface Analytic {
  <T extends number | BigNumber | Complex>(x: T): T
  (x: number | bigint | BigNumber | Complex | boolean | string): number | BigNumber | Complex
}

/** A test of two values, made entry by entry on collections. */
export interface Relation {
  (x: Date, y: Date): boolean
  (x: Matrix, y: Operand): Matrix
  (x: Operand, y: Matrix): Matrix
  (x: Operand, y: Operand): boolean | MathCollection<Unchecked>
}
