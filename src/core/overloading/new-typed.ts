/**
 * The API of typed-function 4.2.1, with its order of dispatch and its messages, in fewer bytes. Functions
 * from either work with the other. Adapted from that library, whose licence ships with the package.
 */

import {
  type Implementation,
  isTypedFunction,
  type ResolvedSignature,
  type Typed,
  type TypedFunction,
} from '../dispatch/typed-function.js'
import * as is from '../is.js'
import type { Unchecked } from '../types.js'
import { compile } from './compile.js'
import { isPlainObject, merge } from './merge.js'
import { mismatchError } from './mismatch.js'
import { namesOf, paramAt, parseParams, typeNamesAt } from './params.js'
import { addTypes, convert, findConversion, findType, type Universe } from './universe.js'

export type TypeTests = Record<string, (x: unknown) => boolean>

const JAVASCRIPT_TYPES: TypeTests = {
  number: is.isNumber,
  string: is.isString,
  boolean: is.isBoolean,
  Function: is.isFunction,
  Array: is.isArray,
  Date: is.isDate,
  RegExp: is.isRegExp,
  Object: isPlainObject,
  null: is.isNull,
  undefined: is.isUndefined,
}

function checkedTyped(fn: unknown): TypedFunction {
  if (!isTypedFunction(fn)) throw new TypeError('Argument is not a typed-function.')
  return fn
}

function findSignature(
  universe: Universe,
  fn: Implementation,
  signature: string | string[],
  options?: { exact?: boolean },
): ResolvedSignature {
  const { signatures: exact, _typedFunctionData: data } = checkedTyped(fn)
  const wanted = parseParams(universe, Array.isArray(signature) ? signature.join() : signature)
  const candidates = options?.exact
    ? Object.keys(exact).flatMap((name) => data.signatureMap.get(name) ?? [])
    : data.signatures
  const covers = ({ params }: ResolvedSignature): boolean =>
    params.length <= wanted.length &&
    wanted.every(({ restParam, types }, index) => {
      const param = paramAt(params, index)
      return (
        param &&
        (param.restParam || !restParam) &&
        (param.hasAny || types.every(({ name }) => typeNamesAt(params, index).includes(name)))
      )
    })
  const key = namesOf(wanted).join()
  const found = candidates.find(({ name }) => name === key) ?? candidates.find(covers)
  if (found) return found
  throw new TypeError(
    `Signature not found (signature: ${fn.name || 'unnamed'}(${namesOf(wanted).join(', ')}))`,
  )
}

function checkedCallback<Callback>(callback: Callback, place: string): Callback {
  if (typeof callback !== 'function') throw new TypeError(`Callback function expected as ${place} argument`)
  return callback
}

/** A `typed` with a universe of its own, which starts with the given types and no conversions. */
export function newTyped(tests: TypeTests): Typed {
  let universe: Universe
  let conversionCount = 0

  const createError: Typed['createError'] = (name, args, signatures) =>
    mismatchError(universe, name, args, signatures)
  const throwMismatchError: Typed['throwMismatchError'] = (name, args, signatures) => {
    throw createError(name, args, signatures)
  }

  const members: Pick<Typed, keyof Typed> = {
    create: () => newTyped(JAVASCRIPT_TYPES),
    createCount: 0,
    onMismatch: throwMismatchError,
    throwMismatchError,
    createError,
    isTypedFunction,
    warnAgainstDeprecatedThis: true,
    clear() {
      universe = []
      addTypes(universe, [{ name: 'any', test: () => true, isAny: true }], false)
    },
    clearConversions() {
      for (const type of universe) type.conversionsTo = []
    },
    addTypes: (types, before = 'any') => addTypes(universe, types, before),
    addType: (type, beforeObject) =>
      typed.addTypes(
        [type],
        beforeObject !== false && namesOf(universe).includes('Object') ? 'Object' : 'any',
      ),
    _findType: (name) => findType(universe, name),
    convert: (value, name) => convert(universe, value, name),
    findSignature: (...args) => findSignature(universe, ...args),
    find: (...args) => findSignature(universe, ...args).implementation,
    referTo: (...args: Unchecked[]): Unchecked => ({
      referTo: {
        references: args.slice(0, -1).map((signature) => namesOf(parseParams(universe, signature)).join()),
        callback: checkedCallback(args.at(-1), 'last'),
      },
    }),
    referToSelf: (callback): Unchecked => ({ referToSelf: { callback: checkedCallback(callback, 'first') } }),
    resolve: (fn, args) =>
      checkedTyped(fn)._typedFunctionData.signatures.find(({ test }) => test(args)) ?? null,
    addConversion(conversion, options) {
      const [known, existing] = findConversion(universe, conversion)
      const { from, to, convert } = conversion
      if (existing) {
        if (!options?.override) throw new Error(`There is already a conversion from "${from}" to "${to}"`)
        typed.removeConversion({ ...existing, to })
      }
      known.push({ from, convert, index: conversionCount++ })
    },
    addConversions(conversions, options) {
      for (const conversion of conversions) typed.addConversion(conversion, options)
    },
    removeConversion(conversion) {
      const [known, existing] = findConversion(universe, conversion)
      const { from, to, convert } = conversion
      if (!existing) throw new Error(`Attempt to remove nonexistent conversion from ${from} to ${to}`)
      if (existing.convert !== convert)
        throw new Error('Conversion to remove does not match existing conversion')
      known.splice(known.indexOf(existing), 1)
    },
  }
  const typed: Typed = Object.assign(
    (...args: unknown[]) => compile(typed, universe, ...merge(args)),
    members,
  )
  typed.clear()
  typed.addTypes(Object.entries(tests).map(([name, test]) => ({ name, test })))
  return typed
}
