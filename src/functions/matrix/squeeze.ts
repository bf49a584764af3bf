import { deepCopy } from '../../core/deep-copy.js'
import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection, Unchecked } from '../../core/types.js'
import { sizeOf } from '../../matrices/dense/nested.js'
import { firstEntry } from '../../matrices/layout.js'

function squeezed(data: unknown[], size: number[]): unknown {
  const first = size.findIndex((length) => length !== 1)
  if (first < 0) return firstEntry(data)
  if (!size.includes(1)) return data
  let last = size.length - 1
  while (size[last] === 1) last--
  const squeeze = (level: unknown, depth: number): unknown => {
    if (!Array.isArray(level)) return level
    if (depth < first || depth > last) return squeeze(level[0], depth + 1)
    return level.map((entry) => squeeze(entry, depth + 1))
  }
  return squeeze(data, 0)
}

export interface Squeeze {
  /**
   * Removes the outer and inner dimensions of length 1.
   * @example squeeze([[1, 2, 3]]) // [1, 2, 3]
   * @example squeeze([[5]]) // 5
   * @see flatten, reshape
   */
  (x: MathCollection<unknown>): Unchecked
  <T>(x: T): T
}

export const createSqueeze: Factory<'squeeze', Squeeze> = defineFunction('squeeze', [], () =>
  signatures({
    Array: (x) => squeezed(deepCopy(x), sizeOf(x)),
    Matrix: (x) => {
      if (!x.size().includes(1)) return x.clone()
      const data = squeezed(x.toArray(), x.size())
      return Array.isArray(data) ? x.create(data, x.datatype()) : data
    },
    any: (x) => deepCopy(x),
  }),
)
export const squeeze: Squeeze = bind(createSqueeze)
export const squeezeDependencies: Dependencies = { createSqueeze }
