import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Complex } from '../../core/types.js'
import { reserve, spend } from '../../kernels/budget.js'
import * as complex from '../../kernels/complex/exponential.js'
import { listOf } from '../../matrices/dense/nested.js'
import { createComplexClass } from '../../scalars/complex.js'
import { complexLike } from '../../scalars/complex-bridge.js'

function allRoots(z: Complex, root: number): Complex[] {
  if (root < 0) throw new Error('Root must be greater than zero')
  if (root === 0) throw new Error('Root must be non-zero')
  if (!Number.isInteger(root)) throw new Error('Root must be an integer')
  if (z.isZero()) return [complexLike(z, { re: 0, im: 0 })]
  reserve(root)
  const rootAt = complex.nthRoots(z, root)
  return listOf(root, (k) => {
    spend(100)
    return complexLike(z, rootAt(k))
  })
}

export interface NthRoots {
  /**
   * All complex roots of a given degree, 2 by default, counterclockwise from the principal one.
   * @example nthRoots(16, 4) // [2, 2i, -2, -2i]
   * @see nthRoot, sqrt, cbrt
   */
  (x: number | BigNumber | Complex, root?: number): Complex[]
}

export const createNthRoots: Factory<'nthRoots', NthRoots> = defineFunction(
  'nthRoots',
  [createComplexClass],
  () => signatures({ Complex: (z) => allRoots(z, 2), 'Complex, number': allRoots }),
)
export const nthRoots: NthRoots = bind(createNthRoots)
export const nthRootsDependencies: Dependencies = { createNthRoots }
