import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { type Uniform, uniformSignatures } from './uniform.js'

export interface Ones extends Uniform {
  /**
   * A matrix of ones. The size is a list or one length for each dimension, and may be followed by a storage: `'dense'`, `'sparse'`, `'packed'` or `'range'`.
   * @example ones(3) // [1, 1, 1]
   * @example ones(2, 2) // [[1, 1], [1, 1]]
   * @see zeros, identity, size
   */
  (length: number): MathCollection
}

export const createOnes: Factory<'ones', Ones> = defineFunction('ones', [], (_, { registry }) =>
  uniformSignatures('ones', 1, registry),
)
export const ones: Ones = bind(createOnes)
export const onesDependencies: Dependencies = { createOnes }
