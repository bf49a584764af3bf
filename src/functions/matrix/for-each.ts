import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathArray, MathCollection } from '../../core/types.js'
import type { EntryCallback } from '../../matrices/matrix.js'
import { adaptCallback, forEachIndexed } from '../../matrices/visit.js'

export interface ForEach {
  /**
   * Calls a function on each entry, with its index and the collection.
   * @example s = { total: 0 }; forEach([1, 2, 3], f(x) = (s.total = s.total + x)); s.total // [6]
   * @see map, filter
   */
  <T>(x: MathArray<T>, callback: (value: T, index: number[], array: MathArray<T>) => void): void
  (x: MathCollection<unknown>, callback: EntryCallback<void>): void
}

export const createForEach: Factory<'forEach', ForEach> = defineFunction('forEach', [], () =>
  signatures({
    'Array, function': (x, callback) => forEachIndexed(x, adaptCallback(callback, 'forEach'), x),
    'Matrix, function': (x, callback) => x.forEach(callback),
  }),
)
export const forEach: ForEach = bind(createForEach)
export const forEachDependencies: Dependencies = { createForEach }
