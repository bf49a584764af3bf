import { deepCopy } from '../../core/deep-copy.js'
import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { showSize } from '../../core/errors.js'
import { isSparseMatrix } from '../../core/is.js'
import type { MathType, Matrix, NoLiteralType, Unchecked } from '../../core/types.js'
import { checkedSize, entriesOf, withPlainRows } from '../../matrices/dense/nested.js'
import { diagonalEntries } from '../../matrices/layout.js'
import { createAdd } from '../arithmetic/add.js'
import type { Boxed, ScalarOf } from '../overloads.js'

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

export const createTrace: Factory<'trace', Trace> = defineFunction('trace', [createAdd], ({ add }) =>
  signatures({
    'Array | Matrix': (given) => {
      const x = withPlainRows(given)
      const size = checkedSize(x)
      if (size.length > 2) throw new RangeError(`Matrix must be two dimensional (size: ${showSize(size)})`)
      if (size[0] !== (size[1] ?? 1)) throw new RangeError(`Matrix must be square (size: ${showSize(size)})`)
      if (size.length === 1) return deepCopy(entriesOf(x)[0])
      const entries = isSparseMatrix(x)
        ? x.diagonal()._columns().values
        : diagonalEntries(entriesOf(x), size, 0)
      return entries.length > 0 ? deepCopy(entries.reduce((sum, entry) => add(sum, entry))) : 0
    },
    any: (x) => deepCopy(x),
  }),
)
export const trace: Trace = bind(createTrace)
export const traceDependencies: Dependencies = { createTrace }
