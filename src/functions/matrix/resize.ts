import { deepCopy } from '../../core/deep-copy.js'
import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { ArgumentsError, DimensionError } from '../../core/errors.js'
import { isMatrix } from '../../core/is.js'
import type { MathCollection } from '../../core/types.js'
import { reserve } from '../../kernels/budget.js'
import { toSize } from '../../matrices/checks.js'
import { DenseMatrix } from '../../matrices/dense/dense-matrix.js'
import { firstEntry, resized } from '../../matrices/layout.js'
import type { Real } from '../../scalars/literal.js'

function resizeText(text: string, size: number[], filler: unknown = ' '): string {
  if (typeof filler !== 'string' || filler.length !== 1)
    throw new TypeError('Single character expected as defaultValue')
  if (size.length !== 1) throw new DimensionError(size.length, 1)
  reserve(size[0])
  return text.slice(0, size[0]).padEnd(size[0], filler)
}

export interface Resize {
  /**
   * A copy of a collection or a string, cut or padded to a size. The padding is 0 or a space by default.
   * @example resize([1, 2, 3], [2]) // [1, 2]
   * @example resize([1, 2], [2, 2], 9) // [[1, 9], [2, 9]]
   * @see reshape, size, subset
   */
  <T extends MathCollection<unknown> | string>(x: T, size: MathCollection, defaultValue?: unknown): T
  (x: unknown, size: MathCollection<Real>, defaultValue?: unknown): unknown
}

export const createResize: Factory<'resize', Resize> = defineFunction('resize', [], (_, { config }) => {
  function resizeAny(...args: unknown[]): unknown {
    if (args.length < 2 || args.length > 3) throw new ArgumentsError('resize', args.length, 2, 3)
    const [x, wanted, filler] = args
    const size = toSize(wanted)
    if (typeof x === 'string') return resizeText(x, size, filler)
    if (size.length === 0) return deepCopy(firstEntry(isMatrix(x) ? x.valueOf() : x))
    if (isMatrix(x)) return x.resize(size, filler, true)
    const data = resized(deepCopy(Array.isArray(x) ? x : [x]), size, filler)
    return Array.isArray(x) || config.matrix === 'Array' ? data : new DenseMatrix({ data, size })
  }
  return signatures({ '': resizeAny, '...any': (args) => resizeAny(...args) })
})
export const resize: Resize = bind(createResize)
export const resizeDependencies: Dependencies = { createResize }
