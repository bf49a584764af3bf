import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { reshaped } from '../../matrices/layout.js'
import type { Real } from '../../scalars/literal.js'

export interface Reshape {
  /**
   * Lays the entries out in another size, row by row. One length may be -1, for whatever is left.
   * @example reshape(1:6, [2, -1]) // [[1, 2, 3], [4, 5, 6]]
   * @see resize, flatten, size
   */
  <T extends MathCollection<unknown>>(x: T, size: MathCollection<Real>): T
}

export const createReshape: Factory<'reshape', Reshape> = defineFunction('reshape', [], (_, { registry }) => {
  const lengths = (size: unknown[]): number[] =>
    size.map((length) =>
      Number(typeof length === 'string' ? registry.typed.convert(length, 'number') : length),
    )
  return signatures({
    'Matrix, Array': (x, size) => x.reshape(lengths(size), true),
    'Array, Array': (x, size) => reshaped(x, lengths(size)).data,
  })
})
export const reshape: Reshape = bind(createReshape)
export const reshapeDependencies: Dependencies = { createReshape }
