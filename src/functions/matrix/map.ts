import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isCollection, isFunction } from '../../core/is.js'
import type {
  Collection,
  MathArray,
  MathCollection,
  MathScalarType,
  Matrix,
  Unchecked,
} from '../../core/types.js'
import { lastOf } from '../../kernels/lists.js'
import { adopt } from '../../matrices/dense/dense-matrix.js'
import { checkedSize, entriesOf, entryAt, tabulate } from '../../matrices/dense/nested.js'
import { broadcastSize } from '../../matrices/entrywise.js'
import { adaptCallback, mapIndexed } from '../../matrices/visit.js'

function mapSeveral(collections: unknown[], callback: unknown): Collection {
  if (!isFunction(callback)) throw new Error('Last argument must be a callback function')
  if (!collections.every(isCollection))
    throw new TypeError('Only the last argument of function map may be a function')
  const [first] = collections
  const sizes = collections.map((collection) => checkedSize(collection))
  const size = broadcastSize(...sizes)
  const stretched = collections.map((collection, c) => {
    const [entries, own] = [entriesOf(collection), sizes[c]]
    if (own.join() === size.join()) return entries
    return tabulate(size, (index) =>
      entryAt(
        entries,
        own.map((length, depth) => index[size.length - own.length + depth] % length),
      ),
    )
  })
  const contain = (data: unknown[]): Collection => (Array.isArray(first) ? data : first.create(data))
  const owners = stretched.map((entries, c) =>
    entries === entriesOf(collections[c]) ? collections[c] : contain(entries),
  )
  const visit = adaptCallback(callback, 'map', collections.length)
  return contain(
    tabulate(size, (index) =>
      visit(...stretched.map((entries) => entryAt(entries, index)), index, ...owners),
    ),
  )
}

export interface Map {
  /**
   * Applies a function to each entry, with its index and the collection. Several collections are broadcast to one size, and the function gets an entry of each, then the index, then the collections. In an expression, a function of one collection may be written inline.
   * @example map([1, 4, 9], sqrt) // [1, 2, 3]
   * @example map([1, 2], x + 10) // [11, 12]
   * @example map([1, 2], [10; 20], f(a, b) = a + b) // [[11, 12], [21, 22]]
   * @see filter, forEach, mapSlices
   */
  <T extends MathScalarType | string | boolean, Result>(
    array: T[],
    callback: (value: T, index: number[], array: T[]) => Result,
  ): Result[]
  <T extends MathScalarType | string | boolean, Result>(
    rows: T[][],
    callback: (value: T, index: number[], rows: T[][]) => Result,
  ): Result[][]
  <T, Result>(
    x: MathArray<T>,
    callback: (value: T, index: number[], array: MathArray<T>) => Result,
  ): MathArray<Result>
  <T = Unchecked>(x: Matrix, callback: (value: T, index: number[], matrix: Matrix) => unknown): Matrix
  <T extends MathCollection<unknown>>(
    x: T,
    y: MathCollection<unknown>,
    callback: (x: Unchecked, y: Unchecked, index: number[]) => unknown,
  ): T
  (
    ...collectionsAndCallback: [...MathCollection<unknown>[], (...args: Unchecked[]) => unknown]
  ): MathCollection
}

export const createMap: Factory<'map', Map> = defineFunction('map', [], () =>
  signatures({
    'Array, function': (x, callback) => mapIndexed(x, adaptCallback(callback, 'map'), x),
    'Matrix, function': (x, callback) => {
      const mapped = x.map(callback)
      return Array.isArray(mapped) ? adopt(mapped) : mapped
    },
    'Array | Matrix, Array | Matrix, ...Array | Matrix | function': (x, y, rest) =>
      mapSeveral([x, y, ...rest.slice(0, -1)], lastOf(rest)),
  }),
)
export const map: Map = bind(createMap)
export const mapDependencies: Dependencies = { createMap }
