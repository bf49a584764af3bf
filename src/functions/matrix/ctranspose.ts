import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isCollection } from '../../core/is.js'
import type { MathType } from '../../core/types.js'
import { mapEntries } from '../../matrices/entrywise.js'
import { conjugate } from '../arithmetic/matrix-product.js'
import { createTranspose } from './transpose.js'

export interface Ctranspose {
  /**
   * The conjugate transpose: `x'`.
   * @example [1, 2i; 3, 4]' // [[1, 3], [-2i, 4]]
   * @see transpose
   */
  <T extends MathType>(x: T): T
}

export const createCtranspose: Factory<'ctranspose', Ctranspose> = defineFunction(
  'ctranspose',
  [createTranspose],
  ({ transpose }) =>
    signatures({
      any: (x) => {
        const transposed = transpose(x)
        return isCollection(transposed) ? mapEntries(transposed, conjugate) : conjugate(transposed)
      },
    }),
)
export const ctranspose: Ctranspose = bind(createCtranspose)
export const ctransposeDependencies: Dependencies = { createCtranspose }
