import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isSparseMatrix } from '../../core/is.js'
import type {
  BigNumber,
  Collection,
  MathArray,
  MathCollection,
  MathScalarType,
  Matrix,
} from '../../core/types.js'
import { itemAt } from '../../kernels/lists.js'
import { isInteger, plainNumber } from '../../matrices/checks.js'
import { checkedSize } from '../../matrices/dense/nested.js'
import { diagonalEntries } from '../../matrices/layout.js'
import { createMatrix } from './matrix.js'
import { diagonalIn } from './storage.js'

export interface Diag {
  /**
   * Makes a diagonal matrix from a vector, or takes the diagonal of a matrix. `k` counts diagonals above the main one.
   * @example diag([1, 2]) // [[1, 0], [0, 2]]
   * @example diag([1, 2, 3; 4, 5, 6], 1) // [2, 6]
   * @see identity, trace
   */
  (x: Matrix, k?: number | BigNumber): Matrix
  (x: number[], k?: number | BigNumber): number[][]
  <T extends MathScalarType>(x: T[][], k?: number | BigNumber): T[]
  (x: MathArray, k?: number | BigNumber): MathArray
  (x: MathCollection, k?: number | BigNumber): MathCollection
  (x: MathCollection, storage: string): Matrix
  (x: MathCollection, k: number | BigNumber, storage: string): Matrix
}

export const createDiag: Factory<'diag', Diag> = defineFunction('diag', [createMatrix], ({ matrix }) => {
  function make(
    x: Collection,
    offset: unknown,
    storage = Array.isArray(x) ? undefined : isSparseMatrix(x) ? 'sparse' : 'dense',
  ): Collection {
    const k = plainNumber(offset)
    if (!isInteger(k)) throw new TypeError('Second parameter in function diag must be an integer')
    const size = checkedSize(x, Array.isArray(x) && Array.isArray(itemAt(x, 0)))
    if (size.length === 1)
      return diagonalIn(storage, [size[0] + Math.max(0, -k), size[0] + Math.max(0, k)], x, k)
    if (size.length !== 2) throw new RangeError('Matrix for function diag must be 2 dimensional')
    if (Array.isArray(x)) {
      const entries = diagonalEntries(x, size, k)
      // As in mathjs, any name of a storage but 'sparse' stands for the dense one here.
      return storage === undefined
        ? entries
        : matrix(entries, ['sparse', 'packed', 'range'].includes(storage) ? storage : 'dense')
    }
    const diagonal = x.diagonal(k)
    return storage === diagonal.storage() ? diagonal : matrix(diagonal, storage)
  }
  return signatures({
    'Array | Matrix': (x) => make(x, 0),
    'Array | Matrix, number | BigNumber': (x, k) => make(x, k),
    'Array | Matrix, string': (x, storage) => make(x, 0, storage),
    'Array | Matrix, number | BigNumber, string': make,
  })
})
export const diag: Diag = bind(createDiag)
export const diagDependencies: Dependencies = { createDiag }
