/** The methods of a chain, derived from the overloads of the instance's functions. */

import type { CoreInstance } from '../core/instance/instance.js'
import type { MathArray, Matrix, Unchecked } from '../core/types.js'
import type { Chain } from '../expression/chain.js'
import type { MathJsInstance } from './create.js'

/** TypeScript can list overloads only by matching a fixed number of them. Fewer are repeated. */
export type Overloads<Fn> = Fn extends {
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
    ]
  : []

/** A generic `(x: T): T` is listed with T's constraint on both sides, and stands for "as it came". */
export type Following<Value, First, Result> = [First, Result] extends [Result, First]
  ? Value extends object
    ? Value
    : Value extends number
      ? number
      : Result
  : Result

export type Rest<Args> = Args extends readonly []
  ? never
  : Args extends [unknown?, ...infer Others]
    ? Others
    : never

/** The overloads whose first parameter takes `Value`, as one method. */
type Method<List, Value> = List extends [[infer Args extends unknown[], infer Result], ...infer Others]
  ? ([Value] extends [Args[0]]
      ? (...args: Rest<Args>) => MathJsChain<Following<Value, Args[0], Result>>
      : unknown) &
      Method<Others, Value>
  : unknown

/** Where no one overload takes all of a union, the result is not known. */
type OrUnchecked<Fn> = unknown extends Fn ? (...args: unknown[]) => MathJsChain<Unchecked> : Fn

type Entry<Value> = Value extends MathArray<infer Item> ? Item : Unchecked
export type Callback<Value, Result> = (value: Entry<Value>, index: number[], collection: Value) => Result

/** Listing loses the type parameters that these need. */
interface CallbackMethods<Value> {
  map<Result>(
    callback: Callback<Value, Result>,
  ): MathJsChain<Value extends Matrix ? Matrix : Value extends unknown[][] ? MathArray<Result> : Result[]>
  filter(test: Callback<Value, unknown> | RegExp): MathJsChain<Value>
  forEach(callback: Callback<Value, void>): MathJsChain<undefined>
}

export type Excluded =
  keyof CoreInstance | keyof CallbackMethods<unknown> | keyof Chain | 'create' | Capitalize<string>

export type MathJsFunctionName = {
  [Name in keyof MathJsInstance]: MathJsInstance[Name] extends (...args: never[]) => unknown ? Name : never
}[keyof MathJsInstance]

type Methods<Value> = {
  [Name in Exclude<MathJsFunctionName, Excluded>]: OrUnchecked<Method<Overloads<MathJsInstance[Name]>, Value>>
}

/** A chain, whose type follows its value from call to call. */
export interface MathJsChain<Value = Unchecked>
  extends Chain<Value>,
    CallbackMethods<Value>,
    Methods<Value> {}

export interface ChainStart {
  /** Starts a chain of calls on a value: `chain(3).add(4).multiply(2).done()` is 14. */
  (value: number): MathJsChain<number>
  <Value>(value?: Value): MathJsChain<Value>
}
