import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathType } from '../../core/types.js'
import { createConj } from '../complex/conj.js'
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
  [createTranspose, createConj],
  ({ transpose, conj }) => signatures({ any: (x) => conj(transpose(x)) }),
)
export const ctranspose: Ctranspose = bind(createCtranspose)
export const ctransposeDependencies: Dependencies = { createCtranspose }
