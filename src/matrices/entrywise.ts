/** The signatures that lift a scalar function to arrays and matrices. They bundle no matrix class. */
import { signatures } from '../core/signatures.js'
import type { Signatures } from '../core/typed-function.js'
import type { Collection, Operation } from '../core/types.js'
import { reserve } from '../kernels/budget.js'
import { checkedSize, countOf, entriesOf, mapNested } from './nested.js'

/** The entries in the container of `model`: an array, or a matrix of its storage. */
export function like(model: Collection, entries: unknown[]): Collection {
  return Array.isArray(model) ? entries : model.create(entries)
}

export function mapEntries(collection: Collection, change: (entry: unknown) => unknown): Collection {
  return like(collection, mapNested(entriesOf(collection), change))
}

/** For a function of one argument: applies `fn` to each entry. */
export function entrywise(fn: Operation): Signatures {
  return signatures({ 'Array | Matrix': (x) => mapEntries(x, fn) })
}

/** The size that both stretch to, where sizes are aligned at their ends and a length of 1 repeats. */
function broadcastSize(...sizes: number[][]): number[] {
  const rank = Math.max(...sizes.map((size) => size.length))
  const result = Array.from({ length: rank }, (_, depth) =>
    Math.max(...sizes.map((size) => size[depth - rank + size.length] ?? 0)),
  )
  for (const size of sizes) {
    size.forEach((length, depth) => {
      const target = result[rank - size.length + depth]
      if (length === 1 || length === target) return
      throw new Error(
        `shape mismatch: mismatch is found in arg with shape (${size}) not possible to broadcast dimension ${size.length} with size ${length} to size ${target}`,
      )
    })
  }
  return result
}

export function broadcast(x: Collection, y: Collection, fn: Operation): Collection {
  const [left, right] = [checkedSize(x), checkedSize(y)]
  const size = broadcastSize(left, right)
  reserve(countOf(size))
  const step = (level: unknown, own: number[], depth: number, i: number): unknown =>
    Array.isArray(level) && depth >= size.length - own.length ? level[level.length === 1 ? 0 : i] : level
  const combine = (a: unknown, b: unknown, depth: number): unknown[] =>
    Array.from({ length: size[depth] }, (_, i) => {
      const [p, q] = [step(a, left, depth, i), step(b, right, depth, i)]
      return depth + 1 < size.length ? combine(p, q, depth + 1) : fn(p, q)
    })
  return like(Array.isArray(x) ? y : x, combine(entriesOf(x), entriesOf(y), 0))
}

/** For a function of two arguments: applies `fn` between a scalar and each entry. */
export function withScalar(fn: Operation): Signatures {
  return signatures({
    'Array | Matrix, any': (x, y) => mapEntries(x, (entry) => fn(entry, y)),
    'any, Array | Matrix': (x, y) => mapEntries(y, (entry) => fn(x, entry)),
  })
}

/** For a function of two arguments: applies `fn` entry by entry, with broadcasting. */
export function pairwise(fn: Operation): Signatures {
  return signatures({ 'Array | Matrix, Array | Matrix': (x, y) => broadcast(x, y, fn) }, withScalar(fn))
}
