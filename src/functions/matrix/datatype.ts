import type { Registry } from '../../core/instance/registry.js'
import type { SparseMatrix } from '../../core/types.js'

const CONVERTED = ['BigNumber', 'Fraction', 'Complex']

/** Converts the plain numbers of a new sparse matrix to the datatype that it declares. */
export function conformed(matrix: SparseMatrix, registry: Registry): SparseMatrix {
  const { _datatype: datatype, _values: values } = matrix
  if (datatype && CONVERTED.includes(datatype))
    matrix._values = values?.map((x) => (typeof x === 'number' ? registry.typed.convert(x, datatype) : x))
  return matrix
}
