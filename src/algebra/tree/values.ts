import { isBigNumber, isCollection, isFraction } from '../../core/is.js'
import type { HashedTree } from './hashed-tree.js'

export const isReal = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint' || isBigNumber(value) || isFraction(value)

/** Whether a tree is exactly the constant 0 or 1, in any type of number. */
export function isExactly({ kind, value }: HashedTree, expected: 0 | 1): boolean {
  if (kind !== 'constant') return false
  if (typeof value !== 'object')
    return typeof value !== 'string' && value !== undefined && Number(value) === expected
  return isBigNumber(value) ? value.eq(expected) : isFraction(value) && value.equals(expected)
}

/** The rough value of arithmetic on literals, or NaN for anything else. */
export function estimate(tree: HashedTree): number {
  if (tree.kind === 'constant') return isReal(tree.value) ? Number(tree.value) : Number.NaN
  if (tree.kind !== 'operator') return Number.NaN
  const values = tree.args.map(estimate)
  switch (tree.name) {
    case 'unaryMinus':
      return -values[0]
    case 'add':
      return values.reduce((a, b) => a + b)
    case 'subtract':
      return values[0] - values[1]
    case 'multiply':
      return values.reduce((a, b) => a * b)
    case 'divide':
      return values[0] / values[1]
    case 'pow':
      return values[0] ** values[1]
    default:
      return Number.NaN
  }
}

/** Whether a tree is plainly never negative, for real values of its variables. */
export function isNeverNegative(tree: HashedTree): boolean {
  const { kind, name, args } = tree
  if (kind === 'symbol') return /^(e|E|pi|PI|tau|phi)$/.test(name)
  if (kind === 'call' && /^(abs|exp|cosh)$/.test(name)) return true
  if (tree.is('pow')) return estimate(args[1]) % 2 === 0 || isNeverNegative(args[0])
  return /^(add|multiply|divide|sqrt)$/.test(name) ? args.every(isNeverNegative) : estimate(tree) >= 0
}

export const isArrayLiteral = (tree: HashedTree): boolean =>
  tree.kind === 'other' && tree.name === 'ArrayNode'

export const isMatrixLike = (tree: HashedTree): boolean =>
  isArrayLiteral(tree) || (tree.kind === 'constant' && isCollection(tree.value))
