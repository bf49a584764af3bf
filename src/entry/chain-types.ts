/** The methods of a chain, derived from the overloads of the instance's functions. */

import type { CoreInstance } from '../core/instance/instance.js'
import type {
  Complex,
  MathArray,
  MathScalarType,
  MathType,
  Matrix,
  NoLiteralType,
  Unchecked,
} from '../core/types.js'
import type { Chain } from '../expression/chain.js'
import type { Boxed } from '../functions/overloads.js'
import type { MathJsInstance } from './create.js'

/** 32 different overloads that take no value. */
type Padding = AllOf<`${0 | 1 | 2 | 3}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7}`>
type AllOf<Label> = (Label extends unknown ? (overload: (value: never) => Label) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never

/** TypeScript can list overloads only by matching a fixed number of them, from the last, and 4.9 needs that many. */
export type Overloads<Fn> = Padding & Fn extends {
  (...args: infer A0): infer R0
  (...args: infer A1): infer R1
  (...args: infer A2): infer R2
  (...args: infer A3): infer R3
  (...args: infer A4): infer R4
  (...args: infer A5): infer R5
  (...args: infer A6): infer R6
  (...args: infer A7): infer R7
  (...args: infer A8): infer R8
  (...args: infer A9): infer R9
  (...args: infer A10): infer R10
  (...args: infer A11): infer R11
  (...args: infer A12): infer R12
  (...args: infer A13): infer R13
  (...args: infer A14): infer R14
  (...args: infer A15): infer R15
  (...args: infer A16): infer R16
  (...args: infer A17): infer R17
  (...args: infer A18): infer R18
  (...args: infer A19): infer R19
  (...args: infer A20): infer R20
  (...args: infer A21): infer R21
  (...args: infer A22): infer R22
  (...args: infer A23): infer R23
  (...args: infer A24): infer R24
  (...args: infer A25): infer R25
  (...args: infer A26): infer R26
  (...args: infer A27): infer R27
  (...args: infer A28): infer R28
  (...args: infer A29): infer R29
  (...args: infer A30): infer R30
  (...args: infer A31): infer R31
}
  ? [
      [A0, R0],
      [A1, R1],
      [A2, R2],
      [A3, R3],
      [A4, R4],
      [A5, R5],
      [A6, R6],
      [A7, R7],
      [A8, R8],
      [A9, R9],
      [A10, R10],
      [A11, R11],
      [A12, R12],
      [A13, R13],
      [A14, R14],
      [A15, R15],
      [A16, R16],
      [A17, R17],
      [A18, R18],
      [A19, R19],
      [A20, R20],
      [A21, R21],
      [A22, R22],
      [A23, R23],
      [A24, R24],
      [A25, R25],
      [A26, R26],
      [A27, R27],
      [A28, R28],
      [A29, R29],
      [A30, R30],
      [A31, R31],
    ]
  : []

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
type Rest<Args> = Args extends readonly [] ? never : Args extends [unknown?, ...infer Others] ? Others : never

/**
 * Listing puts its constraint in the place of a type parameter, which says nothing of the result. And as in mathjs, a
 * chain takes the root of a number to be real.
 */
type Known<Result> = unknown extends Result
  ? Unchecked
  : [Result] extends [Matrix]
    ? Matrix
    : true extends
          | Same<Result, Boxed>
          | Same<Result, Boxed[]>
          | Same<Result, MathScalarType>
          | Same<Result, MathScalarType[]>
          | Same<Result, unknown[]>
      ? Unchecked
      : Same<Result, number | Complex> extends true
        ? number
        : Result

/**
 * What an overload leaves to pass once it has the chain's value, and what comes of it. One that takes and gives the
 * same type stands for `(x: T): T`, or for `(x: T, y: T): T`, and gives the value's type back.
 */
type Applied<Value, Args extends unknown[], Result> = [Value] extends [Args[0]]
  ? Same<Args[0], Result> extends false
    ? [[Rest<Args>, Known<Result>]]
    : Same<[Args[0], Args[1], Args['length']], [Result, Result, 2]> extends false
      ? [[Rest<Args>, NoLiteralType<Value>]]
      : Same<Result, MathType> extends true
        ? [[[y: NoLiteralType<Value>], NoLiteralType<Value>]]
        : [[[y: NoLiteralType<Value>], NoLiteralType<Value>], [Rest<Args>, Known<Result>]]
  : []

/** The overloads whose first parameter takes `Value`, without that parameter. */
export type Taking<Value, List, Found extends unknown[] = []> = List extends [
  [infer Args extends unknown[], infer Result],
  ...infer Others,
]
  ? Taking<Value, Others, [...Found, ...Applied<Value, Args, Result>]>
  : Found

type Method<List, Made = unknown> = List extends [
  [infer Args extends unknown[], infer Result],
  ...infer Others,
]
  ? Method<Others, Made & ((...args: Args) => MathJsChain<Result>)>
  : Made

/** Where no one overload takes all of a union, the result is not known. */
type OrUnchecked<Fn> = unknown extends Fn ? (...args: unknown[]) => MathJsChain<Unchecked> : Fn

type Entry<Value> = Value extends MathArray<infer Item> ? Item : Unchecked
export type Callback<Value, Result> = (value: Entry<Value>, index: number[], collection: Value) => Result

/** Listing loses the type parameters that these need. */
interface CallbackMethods<Value> {
  map<Result>(
    callback: Callback<Value, Result>,
  ): MathJsChain<
    Value extends Matrix
      ? Matrix
      : Value extends MathScalarType[][]
        ? Result[][]
        : Value extends unknown[][]
          ? MathArray<Result>
          : Result[]
  >
  filter(test: Callback<Value, unknown> | RegExp): MathJsChain<Value>
  forEach(callback: Callback<Value, void>): MathJsChain<undefined>
}

export type Excluded =
  keyof CoreInstance | keyof CallbackMethods<unknown> | keyof Chain | 'create' | Capitalize<string>

/** `chain` is not looked at, since its type is made from this one. */
export type FunctionName<Instance> =
  | 'chain'
  | {
      [Name in Exclude<keyof Instance, 'chain'>]: Instance[Name] extends (...args: never[]) => unknown
        ? Name
        : never
    }[Exclude<keyof Instance, 'chain'>]

export type MathJsFunctionName = FunctionName<MathJsInstance>

type Methods<Value> = {
  [Name in Exclude<MathJsFunctionName, Excluded>]: OrUnchecked<
    Method<Taking<Value, Overloads<MathJsInstance[Name]>>>
  >
}

/**
 * A chain, whose type follows its value from call to call. `out` saves the compiler seconds of finding that out. A
 * program that adds methods must repeat the parameter's name, so it is the one that mathjs has.
 */
export interface MathJsChain<out TValue = Unchecked>
  extends Chain<TValue>,
    CallbackMethods<TValue>,
    Methods<TValue> {}

export interface ChainStart {
  /** Starts a chain of calls on a value: `chain(3).add(4).multiply(2).done()` is 14. */
  (value: number): MathJsChain<number>
  <Value>(value?: Value): MathJsChain<Value>
}
