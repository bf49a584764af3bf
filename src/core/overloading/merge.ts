/** Reads the arguments of `typed(...)`: a name, then maps of signatures and functions that have signatures. */

import { isTypedFunction, type Signatures } from '../dispatch/typed-function.js'
import { isFunction } from '../is.js'
import type { Unchecked } from '../types.js'
import { withData } from './mismatch.js'

export const isPlainObject = (x: unknown): x is Record<string, Unchecked> =>
  typeof x === 'object' && x?.constructor === Object

function signaturesIn(source: Unchecked): Signatures {
  if (typeof source !== 'function') return isPlainObject(source) ? source : {}
  return typeof source.signature === 'string'
    ? { [source.signature]: source }
    : isTypedFunction(source)
      ? source.signatures
      : {}
}

export function merge(args: unknown[]): [name: string, signatures: Signatures] {
  const isNamed = typeof args[0] === 'string'
  let name = isNamed ? String(args[0]) : ''
  const merged: Signatures = {}
  args.forEach((argument, index) => {
    if (isNamed && !index) return
    const entries = Object.entries(signaturesIn(argument))
    if (!entries.length)
      throw withData(
        new TypeError(
          `Argument to 'typed' at index ${index} is not a (typed) function, nor an object with signatures as keys and functions as values.`,
        ),
        { index, argument },
      )
    const namesakes = isFunction(argument)
      ? [argument]
      : entries.map(([, fn]) => fn).filter((fn) => isFunction(fn) && Object.keys(signaturesIn(fn)).length)
    for (const { name: actual } of isNamed ? [] : namesakes) {
      name ||= actual
      if (actual && actual !== name)
        throw withData(new Error(`Function names do not match (expected: ${name}, actual: ${actual})`), {
          actual,
          expected: name,
        })
    }
    for (const [signature, sourceFunction] of entries) {
      const destFunction = merged[signature]
      if (signature in merged && sourceFunction !== destFunction)
        throw withData(new Error(`Signature "${signature}" is defined twice`), {
          signature,
          sourceFunction,
          destFunction,
        })
      merged[signature] = sourceFunction
    }
  })
  return [name, merged]
}
