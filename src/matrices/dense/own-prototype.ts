import type { Registry } from '../../core/instance/registry.js'
import { DenseMatrix, type DenseMatrixData } from './dense-matrix.js'

/**
 * Gives the prototype of an instance's dense matrices, if it has them. Their class stands behind a Proxy, so it is read
 * again only if it was replaced.
 */
export function densePrototypeOf(registry: Registry): () => DenseMatrix | undefined {
  let known: unknown
  let prototype: DenseMatrix | undefined
  let revision = -1
  return () => {
    if (revision === registry.revision) return prototype
    const current = registry.find('DenseMatrix')
    if (current !== known) prototype = current?.prototype
    known = current
    revision = registry.revision
    return prototype
  }
}

export type DenseMaker = (source: DenseMatrixData) => DenseMatrix

/** Makes dense matrices in the instance's own class at once, which spares them a change of class as they leave it. */
export function denseMaker(registry: Registry): DenseMaker {
  const prototype = densePrototypeOf(registry)
  return (source) => prototype()?.createDenseMatrix?.(source) ?? new DenseMatrix(source)
}
