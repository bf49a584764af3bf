import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Registry } from '../../core/instance/registry.js'
import { isPackedMatrix, isSparseMatrix, lazyRangeOf } from '../../core/is.js'
import type { Collection, MathArray, MathCollection, Matrix, Unchecked } from '../../core/types.js'
import { lastOf } from '../../kernels/lists.js'
import { flattened } from '../../matrices/dense/nested.js'
import { createDenseMatrixClass } from '../../matrices/factories/dense-matrix.js'
import { createPackedMatrixClass } from '../../matrices/factories/packed-matrix.js'
import { createSparseMatrixClass } from '../../matrices/factories/sparse-matrix.js'
import type { Boxed } from '../overloads.js'
import { conformed } from './datatype.js'

function toRange(entries: unknown[], registry: Registry): Matrix {
  const { length } = entries
  const range = new (registry.require('Range'))({
    start: entries[0],
    last: lastOf(entries),
    length,
  })._listed()
  const equalScalar = registry.operation('equalScalar')
  const given = flattened(entries)
  if (flattened(range.toArray()).every((entry, i) => equalScalar(entry, given[i]))) return range
  throw new Error('The entries of a range must be evenly spaced')
}

export interface ToMatrix {
  /**
   * Makes a matrix from nested arrays or from another matrix. Its storage is `'dense'`, `'sparse'`, `'packed'` for numbers in one Float64Array, or `'range'` for evenly spaced entries.
   * @example matrix((1, 2)) // [1, 2]
   * @example typeOf(matrix([1, 0; 0, 1], "sparse")) // "SparseMatrix"
   * @see sparse, packedMatrix, range, size
   */
  <Entry = Unchecked>(data?: MathArray<number>, storage?: string, datatype?: string): Matrix<Entry>
  <Entry extends Boxed = Unchecked>(
    data: (Entry | Entry[])[],
    storage?: string,
    datatype?: string,
  ): Matrix<Entry>
  <Entry = Unchecked>(data?: MathCollection<unknown>, storage?: string, datatype?: string): Matrix<Entry>
  (storage: string, datatype?: string): Matrix
}

export const createMatrix: Factory<'matrix', ToMatrix> = defineFunction(
  'matrix',
  [createDenseMatrixClass, createSparseMatrixClass, createPackedMatrixClass],
  ({ DenseMatrix, SparseMatrix: Sparse, PackedMatrix: Packed }, { registry }) => {
    // The public class stands behind a Proxy, which costs more than a small matrix.
    const model = registry.hasDefaults(createMatrix) ? DenseMatrix.prototype : undefined
    function make(
      data: Collection,
      storage: string = isSparseMatrix(data) || isPackedMatrix(data) ? data.storage() : 'dense',
      datatype?: string,
    ): Matrix {
      if (storage === 'dense' || storage === 'default')
        return model && Array.isArray(data) ? model.create(data, datatype) : new DenseMatrix(data, datatype)
      if (storage === 'sparse') return conformed(new Sparse(data, datatype), registry)
      if (storage === 'packed') return new Packed(data, datatype)
      if (storage === 'range')
        return lazyRangeOf(data)
          ? (data as Matrix).clone()
          : toRange(new DenseMatrix(data).valueOf(), registry)
      throw new TypeError(`Unknown matrix type ${JSON.stringify(storage)}.`)
    }
    return signatures({
      '': () => make([]),
      string: (storage) => make([], storage),
      'string, string': (storage, datatype) => make([], storage, datatype),
      'Array | Matrix': make,
      'Array | Matrix, string': make,
      'Array | Matrix, string, string': make,
    })
  },
)
export const matrix: ToMatrix = bind(createMatrix)
export const matrixDependencies: Dependencies = { createMatrix }
