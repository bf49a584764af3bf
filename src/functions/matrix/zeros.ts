import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { type Uniform, uniformSignatures } from './uniform.js'

export interface Zeros extends Uniform {
  /**
   * A matrix of zeros. The size is a list or one length for each dimension, and may be followed by a storage: `'dense'`, `'sparse'`, `'packed'` or `'range'`.
   * @example zeros(3) // [0, 0, 0]
   * @example zeros(2, 2) // [[0, 0], [0, 0]]
   * @see ones, identity, size
   */
  (length: number): MathCollection
}

export const createZeros: Factory<'zeros', Zeros> = defineFunction('zeros', [], (_, { registry }) =>
  uniformSignatures('zeros', 0, registry),
)
export const zeros: Zeros = bind(createZeros)
export const zerosDependencies: Dependencies = { createZeros }
