/** What the functions of `mathwright/number` take and give. */
import type { MathArray } from '../core/types.js'
import type { Normalization } from '../functions/statistics/dispersion.js'
import type { RangeAttributes } from '../matrices/range/progression.js'

/** A number, or what converts to one. */
export type Input = number | bigint | boolean | string
export type Inputs = MathArray<Input>
export type Real = number | bigint
export type Numbers = MathArray<number>
export type Reals = MathArray<Real>

export interface OfOne {
  (x: Input): number
}

export interface OfEach extends OfOne {
  <T extends Numbers>(x: T): T
  (x: Inputs): Numbers
}

/** A bigint gives a bigint. */
export interface ExactOfOne {
  (x: number): number
  (x: bigint): bigint
  (x: Input): Real
}

export interface ExactOfEach extends ExactOfOne {
  <T extends Reals>(x: T): T
  (x: Inputs): Reals
}

export interface ExactOfTwo {
  (x: number, y: number): number
  (x: bigint, y: bigint): bigint
  (x: Input, y: Input): Real
}

/** Between the entries of an array and a scalar. */
export interface Scaling extends ExactOfTwo {
  <T extends Numbers>(x: T, y: number): T
  (x: Inputs, y: Input): Reals
}

/** Entry by entry, with broadcasting. */
export interface Pairwise extends ExactOfTwo {
  (x: number[], y: number[] | number): number[]
  (x: number, y: number[]): number[]
  (x: number[][], y: number[][] | number[] | number): number[][]
  (x: number[] | number, y: number[][]): number[][]
  (x: Inputs, y: Input | Inputs): Reals
  (x: Input, y: Inputs): Reals
  (x: Input | Inputs, y: Input | Inputs): Real | Reals
}

export interface Associative extends Pairwise {
  (x: number, y: number, ...more: number[]): number
  (x: Input | Inputs, y: Input | Inputs, z: Input | Inputs, ...more: (Input | Inputs)[]): Real | Reals
}

export interface Product extends Scaling {
  (x: number, y: number, ...more: number[]): number
  <T extends Numbers>(x: number, y: T): T
  (x: Input, y: Inputs): Reals
  (x: Input | Inputs, y: Input, z: Input, ...more: Input[]): Real | Reals
}

export interface CommonDivisor extends Associative {
  (values: number[]): number
  (values: Inputs): Real
}

export interface Bezout {
  (x: number, y: Input): [divisor: number, a: number, b: number]
  (x: bigint, y: bigint): [divisor: bigint, a: bigint, b: bigint]
  (x: Input, y: Input): [divisor: Real, a: Real, b: Real]
}

export interface Logarithm {
  (x: Input, base?: Input): number
}

export interface LogarithmOfEach extends OfEach {
  (x: Input, base: Input): number
}

export interface OfPairs {
  (x: Input, y: Input): number
  (x: Inputs, y: Input | Inputs): Numbers
  (x: Input, y: Inputs): Numbers
}

export interface Root extends OfPairs, OfEach {}

export interface Length {
  (...values: Input[]): number
  (values: Inputs): number
}

export interface Rounding {
  (x: bigint, decimals?: Real): bigint
  (x: number | boolean | string, decimals?: Input): number
  <T extends Reals>(x: T, decimals?: Input): T
  (x: number, decimals: Inputs): Numbers
  (x: Input | Inputs, decimals?: Input): Real | Reals
}

export interface Arrangements extends ExactOfOne, ExactOfTwo {}

export interface Relation<Operand = Input> {
  (x: Operand, y: Operand): boolean
  (x: MathArray<Operand>, y: Operand | MathArray<Operand>): MathArray<boolean>
  (x: Operand, y: MathArray<Operand>): MathArray<boolean>
}

export type Equality = Relation<Input | null | undefined>

export interface Predicate<Operand = Input> {
  (x: Operand): boolean
  (x: MathArray<Operand>): MathArray<boolean>
}

export type Negation = Predicate<Input | null | undefined>

export interface Steps {
  (start: number, end: number, includeEnd?: boolean): number[]
  (start: number, end: number, step: number, includeEnd?: boolean): number[]
  (start: Input, end: Input, includeEnd?: boolean): Real[]
  (start: Input, end: Input, step: Input, includeEnd?: boolean): Real[]
  (text: string, includeEnd?: boolean): number[]
  (attributes: RangeAttributes): Reals
}

export interface Statistic {
  (...values: number[]): number
  (values: ArrayLike<number> | readonly number[][] | Numbers): number
  (values: number[][], dimension: Real): number[]
  (values: Inputs): Real
  (values: Inputs, dimension: Real): Real | Reals
  (...values: Input[]): Real
}

export interface Deviation {
  (...values: (number | Numbers)[]): number
  (...values: (Input | Inputs)[]): Real
}

export interface Dispersion {
  (...values: Input[]): number
  (values: ArrayLike<number> | readonly number[][] | Inputs, normalization?: Normalization): number
  (values: number[][], dimension: Real, normalization?: Normalization): number[]
  (values: Inputs, dimension: Real, normalization?: Normalization): number | Numbers
}

export interface Correlation {
  (x: number[], y: number[]): number
  (x: Inputs, y: Inputs): number | Numbers
}

export interface Quantiles {
  (values: number[] | number[][], probability: number, isSorted?: boolean): number
  (values: Numbers, probabilities: number[], isSorted?: boolean): number[]
  (values: Inputs, request: number | Numbers, isSorted?: boolean, dimension?: number): Real | Reals
  (values: Inputs, request: number | Numbers, dimension: number): Real | Reals
}

export interface Refusal {
  (...args: unknown[]): never
}
