import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { showSize } from '../../core/errors.js'
import { isSparseMatrix } from '../../core/is.js'
import type { MathCollection } from '../../core/types.js'
import { checkedSize } from '../../matrices/dense/nested.js'
import { like } from '../../matrices/entrywise.js'
import { createComplexClass } from '../../scalars/complex.js'
import { inDomain } from './domain.js'
import { squareRows } from './shapes.js'
import { principalRoot } from './square-root.js'

export interface Sqrtm {
  /**
   * The principal square root of a square matrix. It is complex where the matrix has a negative eigenvalue.
   * @example sqrtm([5, 4; 4, 5]) // [[2, 1], [1, 2]]
   * @see sqrt, expm
   */
  <T extends MathCollection>(a: T): T
}

export const createSqrtm: Factory<'sqrtm', Sqrtm> = defineFunction(
  'sqrtm',
  [createComplexClass],
  (_, { registry }) =>
    signatures({
      'Array | Matrix': (x) => {
        const size = checkedSize(x)
        if (size.length > 2)
          throw new RangeError(`Matrix must be at most two dimensional (size: ${showSize(size)})`)
        const rows = squareRows(x)
        const root = inDomain(registry, [rows], (domain) => principalRoot(domain, rows))
        if (isSparseMatrix(x)) return x.createDenseMatrix({ data: root, size })
        return like(x, size.length === 1 ? root.flat() : root)
      },
    }),
)
export const sqrtm: Sqrtm = bind(createSqrtm)
export const sqrtmDependencies: Dependencies = { createSqrtm }
