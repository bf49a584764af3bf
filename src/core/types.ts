/**
 * The datatypes by name. Dispatch and the type tests must speak of classes that are defined in
 * higher layers, so this file alone imports upward, and only types.
 */
import type { Chain } from '../expression/chain.js'
import type { Help } from '../expression/help/help-class.js'
import type { MathNode } from '../expression/nodes/node.js'
import type { NodeClasses, NodesByType } from '../expression/nodes/types.js'
import type { ResultSet } from '../expression/result-set.js'
import type { DenseMatrix } from '../matrices/dense/dense-matrix.js'
import type { Matrix } from '../matrices/factories/matrix.js'
import type { Index } from '../matrices/indexing/index-class.js'
import type { Packing } from '../matrices/matrix.js'
import type { Range, RangeConstructor } from '../matrices/range/range.js'
import type { SparseMatrix } from '../matrices/sparse/sparse-matrix.js'
import type { BigNumber, BigNumberConstructor } from '../scalars/bignumber.js'
import type { Complex, ComplexConstructor } from '../scalars/complex.js'
import type { Fraction, FractionConstructor } from '../scalars/fraction.js'
import type { Unit, UnitConstructor } from '../units/types.js'

export type { BigNumber, Complex, DenseMatrix, Fraction, Index, Matrix, Range, SparseMatrix, Unit }

/**
 * A value whose type only the running program knows, such as the result of an expression. Programs written
 * for mathjs use such values without a cast, so in the public types it cannot be `unknown`.
 */
// biome-ignore lint/suspicious/noExplicitAny: the one place where it is meant
export type Unchecked = any

export type MathNumericType = number | bigint | BigNumber | Fraction | Complex
export type MathScalarType = MathNumericType | Unit
export type MathArray<T = MathScalarType> = (T | MathArray<T>)[]
export type MathCollection<T = MathScalarType> = MathArray<T> | Matrix
export type MathType = MathScalarType | MathCollection

export type NoLiteralType<Value> = Value extends number
  ? number
  : Value extends string
    ? string
    : Value extends bigint
      ? bigint
      : Value extends boolean
        ? boolean
        : Value

/** Anything with these four methods can be a scope. */
export interface MapLike<Key = string, Value = unknown> {
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
  has(key: Key): boolean
  keys(): Iterable<Key>
}

/** A function that checks its own arguments when it is called. */
export type Operation = (...args: unknown[]) => unknown

/** An array or matrix whose entries have not been checked. */
export type Collection = unknown[] | Matrix

/** A packed matrix, as functions see it. */
export type Packed = Matrix & Packing

/** What each type name in a signature stands for. */
export interface Datatypes extends NodesByType {
  any: unknown
  number: number
  Complex: Complex
  BigNumber: BigNumber
  bigint: bigint
  Fraction: Fraction
  Unit: Unit
  string: string
  Chain: Chain
  Array: unknown[]
  Matrix: Matrix
  DenseMatrix: DenseMatrix
  SparseMatrix: SparseMatrix
  Range: Range
  Index: Index
  boolean: boolean
  ResultSet: ResultSet
  Help: Help
  function: Operation
  Date: Date
  RegExp: RegExp
  null: null
  undefined: undefined
  Node: MathNode
  Map: MapLike
  Object: Record<string, unknown>
}

/** Classes that code looks up when it needs them, so that importing it does not bundle them. */
export interface Classes extends NodeClasses {
  BigNumber: BigNumberConstructor
  Complex: ComplexConstructor
  Fraction: FractionConstructor
  Unit: UnitConstructor
  DenseMatrix: typeof DenseMatrix
  SparseMatrix: typeof SparseMatrix
  Range: RangeConstructor
  Index: typeof Index
}
