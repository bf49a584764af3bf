import { deepCopy } from '../../core/deep-copy.js'
import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { showSize } from '../../core/errors.js'
import { isPackedMatrix, isSparseMatrix } from '../../core/is.js'
import type { Collection, MathType, Matrix, NoLiteralType, Unchecked } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { itemAt } from '../../kernels/lists.js'
import { checkedSize, entriesOf, withPlainRows } from '../../matrices/dense/nested.js'
import { diagonalEntries } from '../../matrices/layout.js'
import { findEntry } from '../../matrices/sparse/sparse-layout.js'
import { createAdd } from '../arithmetic/add.js'
import type { Boxed, ScalarOf } from '../overloads.js'

/** Undefined unless `x` is a square Matrix with numbers on its diagonal. */
function traceOfNumbers(x: Collection): number | undefined {
  if (Array.isArray(x)) return undefined
  const size = x.size()
  if (size.length !== 2 || size[0] !== size[1] || size[0] === 0) return undefined
  if (isPackedMatrix(x))
    return x
      .diagonal()
      .toFloat64Array()
      .reduce((sum, entry) => sum + entry)
  const sparse = isSparseMatrix(x) && x._columns('get')
  const rows = sparse ? [] : (x.valueOf() as unknown[][])
  // -0 is the neutral element of addition. A sparse matrix has no such entry.
  let sum = sparse ? 0 : -0
  spend(size[0])
  for (let i = 0; i < size[0]; i++) {
    const place = sparse ? findEntry(sparse, i, i) : i
    const entry = place < 0 ? 0 : itemAt(sparse ? sparse.values : rows[i], place)
    if (typeof entry !== 'number') return undefined
    sum += entry
  }
  return sum
}

export interface Trace {
  /**
   * The sum of the main diagonal of a square matrix.
   * @example trace([1, 2; 3, 4]) // 5
   * @see diag, det
   */
  (x: number[][]): number
  <T extends Boxed | bigint = Unchecked>(x: T | T[][]): NoLiteralType<T>
  <Entry>(x: Matrix<Entry>): ScalarOf<Entry>
  (x: MathType): number
}

export const createTrace: Factory<'trace', Trace> = defineFunction(
  'trace',
  [createAdd],
  ({ add }, { registry }) => {
    const isStandard = registry.hasDefaults(createTrace)
    return signatures({
      'Array | Matrix': (given) => {
        const sum = isStandard ? traceOfNumbers(given) : undefined
        if (sum !== undefined) return sum
        const x = withPlainRows(given)
        const size = checkedSize(x)
        if (size.length > 2) throw new RangeError(`Matrix must be two dimensional (size: ${showSize(size)})`)
        if (size[0] !== (size[1] ?? 1))
          throw new RangeError(`Matrix must be square (size: ${showSize(size)})`)
        if (size.length === 1) return deepCopy(entriesOf(x)[0])
        const entries = isSparseMatrix(x)
          ? x.diagonal()._columns().values
          : diagonalEntries(entriesOf(x), size, 0)
        return entries.length > 0 ? deepCopy(entries.reduce((sum, entry) => add(sum, entry))) : 0
      },
      any: (x) => deepCopy(x),
    })
  },
)
export const trace: Trace = bind(createTrace)
export const traceDependencies: Dependencies = { createTrace }
