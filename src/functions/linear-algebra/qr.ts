import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { realQr } from '../../kernels/dense/qr.js'
import { qr as householderQr } from '../../kernels/linalg/qr.js'
import { mapRows } from '../../kernels/linalg/rows.js'
import { like } from '../../matrices/entrywise.js'
import { createComplexClass } from '../../scalars/complex.js'
import { listing } from './decomposition.js'
import { inDomain } from './domain.js'
import { packedQr } from './packed.js'
import { rowsOf } from './shapes.js'

export interface QRDecomposition<Factor = MathCollection> {
  Q: Factor
  R: Factor
}

export interface Qr {
  /**
   * Factors a matrix into a square unitary `Q` and an upper triangular `R` whose diagonal is not negative.
   * @example qr([3, 0; 4, 5]).R // [[5, 4], [0, 3]]
   * @see lup, svd
   */
  <T extends MathCollection>(a: T): QRDecomposition<T>
}

const LABELS = { Q: 'Q', R: 'R' } as const

export const createQr: Factory<'qr', Qr> = defineFunction('qr', [createComplexClass], (_, { registry }) =>
  signatures({
    'Array | Matrix': (x) => {
      const packed = packedQr(x)
      if (packed) return listing(packed, LABELS)
      const rows = rowsOf(x)
      const { Q, R } =
        realQr(rows) ??
        inDomain(registry, [rows], ({ field, read, write }) => {
          const factors = householderQr(field, read(rows))
          return { Q: mapRows(factors.Q, write), R: mapRows(factors.R, write) }
        })
      const parts = { Q: like(x, Q), R: like(x, R) }
      return Array.isArray(x) ? parts : listing(parts, LABELS)
    },
  }),
)
export const qr: Qr = bind(createQr)
export const qrDependencies: Dependencies = { createQr }
