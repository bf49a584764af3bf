import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isSparseMatrix } from '../../core/is.js'
import type { MathArray, MathCollection, Matrix } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { adopt } from '../../matrices/dense/dense-matrix.js'
import { checkedSize, countOf, entriesOf, reserveSize } from '../../matrices/dense/nested.js'
import { columnsOf } from '../../matrices/sparse/sparse-conversion.js'
import { kroneckerColumns, staysSparse } from '../../matrices/sparse/sparse-joins.js'
import { isExactZero } from '../../matrices/zero.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'

const nested = (data: unknown[], levels: number): unknown[] =>
  levels > 0 ? nested([data], levels - 1) : data

export interface Kron {
  /**
   * The Kronecker product: each entry of `x` times the whole of `y`.
   * @example kron([1, 2; 3, 4], [1, 10]) // [[1, 10, 2, 20], [3, 30, 4, 40]]
   * @see multiply, dot, cross
   */
  (x: MathArray, y: MathArray): MathArray
  (x: MathCollection, y: MathCollection): Matrix
}

export const createKron: Factory<'kron', Kron> = defineFunction(
  'kron',
  [createMultiplyScalar],
  ({ multiplyScalar }) => {
    function product(a: unknown[], b: unknown[], rank: number): unknown[] {
      const entries: unknown[] = []
      for (const p of a) {
        spend(b.length)
        for (const q of b)
          entries.push(rank > 1 ? product(p as unknown[], q as unknown[], rank - 1) : multiplyScalar(p, q))
      }
      return entries
    }
    return signatures({
      'Array | Matrix, Array | Matrix': (x, y) => {
        const [left, right] = [checkedSize(x), checkedSize(y)]
        const rank = Math.max(left.length, right.length)
        const sparse = [x, y].find(isSparseMatrix)
        if (sparse && rank === 2 && staysSparse(countOf(left) * countOf(right))) {
          const [a, b] = [x, y].map((z, i) => columnsOf([left, right][i].length === 2 ? z : [entriesOf(z)]))
          if ([a, b].every(({ values }) => values.every((value) => isExactZero(multiplyScalar(value, 0)))))
            return sparse.create(kroneckerColumns(a, b, multiplyScalar))
        }
        reserveSize(
          Array.from(
            { length: rank },
            (_, depth) => (left[left.length + depth - rank] ?? 1) * (right[right.length + depth - rank] ?? 1),
          ),
        )
        const data = product(
          nested(entriesOf(x), rank - left.length),
          nested(entriesOf(y), rank - right.length),
          rank,
        )
        return Array.isArray(x) && Array.isArray(y) ? data : adopt(data)
      },
    })
  },
)
export const kron: Kron = bind(createKron)
export const kronDependencies: Dependencies = { createKron }
