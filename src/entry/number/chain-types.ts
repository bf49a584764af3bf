/** The methods of a chain, derived from the overloads of `mathwright/number` as ../chain-types.ts does for the main entry. */
import type { MathArray, Unchecked } from '../../core/types.js'
import type { Chain } from '../../expression/chain.js'
import type { Callback, Excluded, FunctionName, Overloads, Taking } from '../chain-types.js'
import type { MathJsInstance } from './instance.js'

type Method<List, Made = unknown> = List extends [
  [infer Args extends unknown[], infer Result],
  ...infer Others,
]
  ? Method<Others, Made & ((...args: Args) => MathJsChain<Result>)>
  : Made

type OrUnchecked<Fn> = unknown extends Fn ? (...args: unknown[]) => MathJsChain<Unchecked> : Fn

export type MathJsFunctionName = FunctionName<MathJsInstance>

type Methods<Value> = {
  [Name in Exclude<MathJsFunctionName, Excluded>]: OrUnchecked<
    Method<Taking<Value, Overloads<MathJsInstance[Name]>>>
  >
}

/** A chain, whose type follows its value from call to call. */
export interface MathJsChain<out TValue = Unchecked> extends Chain<TValue>, Methods<TValue> {
  map<Result>(
    callback: Callback<TValue, Result>,
  ): MathJsChain<TValue extends unknown[][] ? MathArray<Result> : Result[]>
  filter(test: Callback<TValue, unknown> | RegExp): MathJsChain<TValue>
  forEach(callback: Callback<TValue, void>): MathJsChain<undefined>
}

export interface ChainStart {
  /** Starts a chain of calls on a value: `chain(3).add(4).multiply(2).done()` is 14. */
  (value: number): MathJsChain<number>
  <Value>(value?: Value): MathJsChain<Value>
}
