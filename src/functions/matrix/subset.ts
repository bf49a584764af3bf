import { getProperty, setProperty } from '../../core/access.js'
import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Collection, Index, MathCollection } from '../../core/types.js'
import { readSubset, writeSubset } from '../../matrices/dense-subset.js'
import { copyNested, sizeOf } from '../../matrices/nested.js'

function propertyName(index: Index): string {
  const name = index.getObjectProperty()
  if (name === null) throw new TypeError('Cannot apply a numeric index as object property')
  return name
}

function replace(x: Collection, index: Index, replacement: unknown, defaultValue?: unknown): unknown {
  if (!Array.isArray(x)) return x.clone().subset(index, replacement, defaultValue)
  return writeSubset(copyNested(x), index._positions(), replacement, defaultValue)
}

function replaceText(text: string, index: Index, replacement: string, defaultValue = ' '): string {
  return writeSubset(text.split(''), index._positions(), replacement.split(''), defaultValue).join('')
}

export interface Subset {
  /**
   * Reads a part of a collection, a string or an object. With a replacement, returns a copy in which that part is replaced.
   * @example subset([10, 20, 30], index(2)) // 20
   * @example subset([1, 2], index(3), 9) // [1, 2, 9]
   * @see index
   */
  (value: MathCollection<unknown> | string | object, index: Index): unknown
  <T extends MathCollection<unknown> | string | object>(
    value: T,
    index: Index,
    replacement: unknown,
    defaultValue?: unknown,
  ): T
}

export const createSubset: Factory<'subset', Subset> = defineFunction('subset', [], () =>
  signatures({
    'Matrix, Index': (x, index) => x.subset(index),
    'Array, Index': (x, index) => readSubset(x, sizeOf(x), index),
    'string, Index': (text, index) => [readSubset(text.split(''), [text.length], index)].flat().join(''),
    'Object, Index': (object, index) => getProperty(object, propertyName(index)),
    'Array | Matrix, Index, any': replace,
    'Array | Matrix, Index, any, any': replace,
    'string, Index, string': replaceText,
    'string, Index, string, string': replaceText,
    'Object, Index, any': (object, index, replacement) => {
      const copy = { ...object }
      setProperty(copy, propertyName(index), replacement)
      return copy
    },
  }),
)
export const subset: Subset = bind(createSubset)
export const subsetDependencies: Dependencies = { createSubset }
