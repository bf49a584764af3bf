import { brand } from '../../core/classes.js'
import { DENSE_KEY } from '../../core/dispatch/dispatch-key.js'
import { SHARED_AS } from '../../core/instance/claim.js'
import { isMatrix } from '../../core/is.js'
import type { Index } from '../indexing/index-class.js'
import { checkDenseJSON, DenseMatrix, type DenseMatrixData } from './dense-matrix.js'
import { flattened } from './nested.js'

function refuse(method: string): never {
  throw new Error(`Cannot invoke ${method} on an Immutable Matrix instance`)
}

/** A dense matrix whose methods do not change it. An Index keeps its lists of positions in these. */
export class ImmutableDenseMatrix extends DenseMatrix {
  declare readonly isImmutableDenseMatrix: true

  static override fromJSON(json: DenseMatrixData): ImmutableDenseMatrix {
    return new ImmutableDenseMatrix(checkDenseJSON(json, 'ImmutableDenseMatrix'))
  }

  override subset(index: Index, ...replacement: unknown[]): unknown {
    if (replacement.length > 0) refuse('set subset')
    const part = super.subset(index)
    return isMatrix(part) ? new ImmutableDenseMatrix(part) : part
  }

  override set(): never {
    refuse('set')
  }

  override resize(): never {
    refuse('resize')
  }

  override reshape(): never {
    refuse('reshape')
  }

  override swapRows(): never {
    refuse('swapRows')
  }

  override clone(): ImmutableDenseMatrix {
    return new ImmutableDenseMatrix(this)
  }

  /** The smallest entry, if there is one. */
  min(): unknown {
    return this._extreme(-1)
  }

  /** The largest entry, if there is one. */
  max(): unknown {
    return this._extreme(1)
  }

  private _extreme(sign: number): unknown {
    const entries = flattened(this._data)
    return entries.reduce(
      (best, entry) => (sign * Number(entry) > sign * Number(best) ? entry : best),
      entries[0],
    )
  }
}

brand(ImmutableDenseMatrix, 'ImmutableDenseMatrix', DENSE_KEY)
Object.defineProperty(ImmutableDenseMatrix.prototype, SHARED_AS, {
  value: 'ImmutableDenseMatrix',
  configurable: true,
})
