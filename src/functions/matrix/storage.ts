import type { Collection } from '../../core/types.js'
import { DenseMatrix } from '../../matrices/dense/dense-matrix.js'
import { diagonalTable, planDiagonal } from '../../matrices/layout.js'

import { PackedMatrix } from '../../matrices/packed/packed-matrix.js'
import { SparseMatrix as Sparse } from '../../matrices/sparse/sparse-matrix.js'

/** mathjs ends this message with a full stop in some functions only. */
export function checkStorage(storage: string, ending = '.'): void {
  if (storage !== 'dense' && !['default', 'sparse', 'packed', 'range'].includes(storage))
    throw new TypeError(`Unknown matrix type ${JSON.stringify(storage)}${ending}`)
}

/** `value`, or a vector, on one diagonal: in a matrix of the given storage, or in arrays without one. */
export function diagonalIn(
  storage: string | undefined,
  size: unknown[],
  value: unknown,
  k: number,
): Collection {
  if (storage === 'sparse') return Sparse.diagonal(size, value, k)
  if (storage === 'packed') return PackedMatrix.diagonal(size, value, k)
  if (storage !== undefined) checkStorage(storage, '')
  const plan = planDiagonal(size, value, k)
  const data = diagonalTable(plan)
  return storage === undefined ? data : new DenseMatrix({ data, size: plan.size })
}
