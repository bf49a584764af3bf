/** Checks of the positions and sizes that users give. */

import { DimensionError, IndexError } from '../core/errors.js'
import { asText } from '../core/guard/prices.js'
import { isBigNumber, isCollection, isFraction, isIndex } from '../core/is.js'
import { entriesOf, flattened } from './dense/nested.js'

/** An exact type as a plain number. Anything else stays, for a later check to refuse. */
export const plainNumber = (x: unknown): unknown =>
  typeof x !== 'number' && (typeof x === 'bigint' || isBigNumber(x) || isFraction(x)) ? Number(x) : x

export const isInteger = (x: unknown): x is number => Number.isInteger(x)

export const isLength = (x: unknown): x is number => isInteger(x) && x >= 0

export const showList = (list: readonly unknown[]): string =>
  `[${list.map((x) => (typeof x === 'string' ? JSON.stringify(x) : asText(x))).join(', ')}]`

export function checkPosition(position: unknown, length?: number): asserts position is number {
  if (!isInteger(position)) throw new TypeError(`Index must be an integer (value: ${position})`)
  if (position < 0 || (length !== undefined && position >= length)) throw new IndexError(position, 0, length)
}

export const isPosition = (x: unknown, length: number): x is number => isInteger(x) && x >= 0 && x < length

/** Whether an index names an entry that a size has. */
export function isInside(index: readonly unknown[], size: readonly number[]): boolean {
  if (index.length !== size.length) return false
  if (size.length === 2) return isPosition(index[0], size[0]) && isPosition(index[1], size[1])
  for (let depth = 0; depth < size.length; depth++) if (!isPosition(index[depth], size[depth])) return false
  return true
}

/** Checks the index of one entry. */
export function checkIndex(index: readonly number[], size: readonly number[]): void {
  if (!Array.isArray(index)) throw new Error('Array expected for index')
  if (!isInside(index, size)) refuseIndex(index, size)
}

function refuseIndex(index: readonly number[], size: readonly number[]): void {
  if (index.length !== size.length) throw new DimensionError(index.length, size.length)
  for (let depth = 0; depth < size.length; depth++) checkPosition(index[depth], size[depth])
}

export function checkTwoDimensional(size: readonly number[]): void {
  if (size.length !== 2) throw new Error('Only two dimensional matrix is supported')
}

/** A size, from an array or a matrix of any real type. */
export function toSize(size: unknown): number[] {
  if (!isCollection(size)) throw new TypeError('Array expected')
  const lengths = flattened(entriesOf(size)).map(plainNumber)
  if (lengths.every(isLength)) return lengths
  throw new TypeError(`Invalid size, must contain positive integers (size: ${showList(lengths)})`)
}

export function checkDatatype(datatype: unknown): void {
  if (datatype && typeof datatype !== 'string') throw new Error(`Invalid datatype: ${datatype}`)
}

export function checkSubsetArguments(index: unknown, replacement: unknown[]): void {
  if (index === undefined || replacement.length > 2) throw new SyntaxError('Wrong number of arguments')
  if (!isIndex(index)) throw new TypeError('Invalid index')
}
