import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathType } from '../../core/types.js'
import { sizeOf } from '../../matrices/dense/nested.js'

export interface Size {
  /**
   * The length of each dimension of a collection or a string. A scalar has none.
   * @example size([1, 2, 3; 4, 5, 6]) // [2, 3]
   * @see subset
   */
  (x: MathType | string | boolean | null): number[]
}

export const createSize: Factory<'size', Size> = defineFunction('size', [], () =>
  signatures({
    Matrix: (x) => x.size(),
    Array: sizeOf,
    string: (x) => [x.length],
    'number | Complex | BigNumber | Unit | boolean | null': () => [],
  }),
)
export const size: Size = bind(createSize)
export const sizeDependencies: Dependencies = { createSize }
