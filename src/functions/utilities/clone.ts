import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isBigNumber, isObject } from '../../core/is.js'
import { isTypedArray } from '../../core/typed-array.js'
import { reserve } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'

function copyOf(x: unknown): unknown {
  if (typeof x !== 'object' || x === null) return x
  if (Array.isArray(x)) {
    reserve(x.length)
    const entries: unknown[] = x
    return isNumberRow(x) ? x.slice() : entries.map(copyOf)
  }
  if ('clone' in x && typeof x.clone === 'function') return x.clone()
  if (isBigNumber(x)) return x
  if (isTypedArray(x)) {
    reserve(x.length)
    // Every kind shares this method, but a Buffer's own makes no copy.
    return Int8Array.prototype.slice.call(x)
  }
  if (x instanceof Date) return new Date(x)
  if (isObject(x)) return Object.fromEntries(Object.entries(x).map(([key, value]) => [key, copyOf(value)]))
  throw new TypeError(`Cannot clone: unknown type of value (value: ${x})`)
}

export interface Clone {
  /**
   * A deep copy of a value.
   * @example clone([1, 2]) // [1, 2]
   * @see deepEqual
   */
  <T>(x: T): T
}

export const createClone: Factory<'clone', Clone> = defineFunction('clone', [], () =>
  signatures({ any: copyOf }),
)
export const clone: Clone = bind(createClone)
export const cloneDependencies: Dependencies = { createClone }
