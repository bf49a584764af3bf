/** Calling a user's callback on entries. */

import { dispatcherOf } from '../core/dispatch/dispatcher.js'
import { isTypedFunction, type TypedFunction } from '../core/dispatch/typed-function.js'
import { typeName } from '../core/type-name.js'
import type { Operation } from '../core/types.js'
import { LimitError, paced, spend } from '../kernels/budget.js'
import { blankLike, finishMap, isNumberRow, isNumberTable } from '../kernels/dense/number-rows.js'
import { itemAt } from '../kernels/lists.js'
import { extended, listOf } from './dense/nested.js'

export type Callback = (...args: never[]) => unknown
export type Visitor = (value: unknown, index: number[], collection: unknown) => unknown

/**
 * How many of `args` a typed function is given: all that it can take. A function of the library gets the
 * values alone where it can, so that `log` does not take the index for its base.
 */
function arityFor(fn: TypedFunction, args: unknown[], values: number): number {
  const accepts = (count: number): boolean => {
    const given = args.slice(0, count)
    return fn._typedFunctionData.signatures.some(({ params, test }) => params.length <= count && test(given))
  }
  if (dispatcherOf(fn) && accepts(values)) return values
  const takesValues = fn._typedFunctionData.signatures.some(({ params }) => params.length <= values)
  return [args.length, values + 1].find(accepts) ?? (takesValues ? values : args.length)
}

export function explain(error: unknown, caller: string, callee: string, args: unknown[]): unknown {
  if (!(error instanceof Error) || error instanceof LimitError) return error
  const { data }: Error & { data?: { category?: string } } = error
  const lead = `Function ${caller} cannot apply callback arguments`
  if (data?.category !== 'wrongType') return new TypeError(`${lead} to function ${callee}: ${error.message}`)
  const types = ['value', 'index', 'array']
    .slice(0, args.length)
    .map((role, i) => `${role}: ${typeName(args[i])}`)
  return new TypeError(`${lead} ${callee}(${types.join(', ')}) at index ${JSON.stringify(args[1])}`)
}

/** Makes a callback fit to be called with `values` entries, their index and their collections. */
export function adaptCallback(callback: Callback, caller: string, values = 1): Operation {
  if (!isTypedFunction(callback)) return callback as Operation
  let arity = 0
  return paced((...args) => {
    arity ||= arityFor(callback, args, values)
    try {
      return arity === 1 ? callback(args[0]) : callback(...args.slice(0, arity))
    } catch (error) {
      throw values > 1 ? error : explain(error, caller, callback.name, args)
    }
  })
}

/** A function with one required parameter, no rest and no `arguments` gets no index: its defaults stand. */
export const takesValueOnly = (visit: Callback): boolean =>
  visit.length === 1 && !/\barguments\b|^[^)>]*\.\.\./.test(Function.prototype.toString.call(visit))

/** `mapNumberRow` for the callbacks of programs. With a call of their own, V8 can inline the one that a program repeats. */
function callOnNumbers(row: readonly number[], callback: (value: number) => unknown): unknown[] {
  spend(row.length)
  const results = blankLike(row)
  for (let i = 0; i < results.length; i++) {
    const result = callback(row[i])
    if (typeof result !== 'number') return finishMap(results, i, result, row, callback)
    results[i] = result
  }
  return results
}

function mapValues(entries: unknown[], change: (value: unknown) => unknown, rank: number): unknown[] {
  spend(entries.length)
  const numbers: readonly unknown[] = entries
  if (rank > 1 && isNumberTable(numbers)) return numbers.map((row) => callOnNumbers(row, change))
  if (isNumberRow(numbers)) return callOnNumbers(numbers, change)
  const mapped = entries.slice()
  for (let i = 0; i < mapped.length; i++) {
    const entry = entries[i]
    mapped[i] = rank > 1 && Array.isArray(entry) ? mapValues(entry, change, rank - 1) : change(entry)
  }
  return mapped
}

/** Row `i` of a table of numbers. */
function mapTableRow(row: readonly number[], i: number, visit: Visitor, owner: unknown): unknown[] {
  const results = blankLike(row)
  for (let j = 0; j < results.length; j++) {
    const result = visit(row[j], [i, j], owner)
    if (typeof result !== 'number')
      return finishMap(results, j, result, row, visitorAfter(i, j, visit, owner))
    results[j] = result
  }
  return results
}

/** Visits the entries that follow (i, j) in its row, one with each call. */
function visitorAfter(i: number, j: number, visit: Visitor, owner: unknown): (entry: number) => unknown {
  let column = j
  return (entry) => visit(entry, [i, ++column], owner)
}

/** Nested arrays of what `visit` gives for each entry. Arrays below `rank` levels are entries. */
export function mapIndexed(
  data: unknown[],
  visit: Visitor,
  owner: unknown,
  rank: number = Infinity,
): unknown[] {
  if (takesValueOnly(visit)) return mapValues(data, visit as Operation, rank)
  const level = (entries: unknown[], path: number[]): unknown[] => {
    spend(entries.length)
    if (isNumberRow(entries)) {
      if (path.length === 1) return mapTableRow(entries, path[0], visit, owner)
      const row: unknown[] = entries.slice()
      for (let i = 0; i < row.length; i++) row[i] = visit(entries[i], extended(path, i), owner)
      return row
    }
    return listOf(entries.length, (i) => {
      const entry = itemAt(entries, i)
      return Array.isArray(entry) && path.length + 1 < rank
        ? level(entry, extended(path, i))
        : visit(entry, extended(path, i), owner)
    })
  }
  return level(data, [])
}

/** Row `i` of a table of numbers. Entries that the visits add are left out, as in `Array.prototype.forEach`. */
function visitTableRow(
  row: readonly number[],
  i: number,
  visit: Operation,
  isValueOnly: boolean,
  owner: unknown,
): void {
  for (let j = 0, count = row.length; j < count && j < row.length; j++) {
    if (isValueOnly) visit(row[j])
    else visit(row[j], [i, j], owner)
  }
}

export function forEachIndexed(
  data: unknown[],
  visit: Visitor,
  owner: unknown,
  rank: number = Infinity,
): void {
  const valueOnly = takesValueOnly(visit) && (visit as Operation)
  const level = (entries: unknown[], path: number[]): void => {
    spend(entries.length)
    const numbers: readonly unknown[] = entries
    if (path.length === 1 && isNumberRow(numbers))
      visitTableRow(numbers, path[0], visit as Operation, !!valueOnly, owner)
    else
      entries.forEach((entry, i) => {
        if (Array.isArray(entry) && path.length + 1 < rank) level(entry, extended(path, i))
        else if (valueOnly) valueOnly(entry)
        else visit(entry, extended(path, i), owner)
      })
  }
  level(data, [])
}
