import { deepCopy } from '../../core/deep-copy.js'
import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { DimensionError } from '../../core/errors.js'
import { getProperty, setProperty } from '../../core/guard/access.js'
import { isMatrix, isPackedMatrix, isRange } from '../../core/is.js'
import type { Collection, Index, MathCollection, Unchecked } from '../../core/types.js'
import { checkedSize, copyNested, entriesOf, sizeOf } from '../../matrices/dense/nested.js'
import { createIndexClass } from '../../matrices/factories/index-class.js'
import { positionsToRead, readSubset, writeSubset } from '../../matrices/indexing/dense-subset.js'

function propertyName(index: Index): string {
  if (index.size().length !== 1) throw new DimensionError(index.size(), 1)
  const name = index.getObjectProperty()
  if (name === null) throw new TypeError('String expected as index to retrieve an object property')
  return name
}

function replace(x: Collection, index: Index, replacement: unknown, defaultValue?: unknown): unknown {
  if (Array.isArray(x))
    return writeSubset(
      { data: copyNested(x, deepCopy), size: checkedSize(x) },
      index,
      replacement,
      defaultValue,
    ).data
  const needsDense = isPackedMatrix(x) ? !x._holds([replacement, defaultValue ?? 0]) : isRange(x)
  const copy = needsDense ? x.createDenseMatrix({ data: x.toArray(), size: x.size() }) : x.clone()
  return copy.subset(index, replacement, defaultValue)
}

function readText(text: string, index: Index): string {
  if (index.getObjectProperty() === '') return ''
  return positionsToRead(index, [text.length])[0]
    .map((position) => text[position])
    .join('')
}

function replaceText(text: string, index: Index, replacement: string, defaultValue = ' '): string {
  if (index.getObjectProperty() === '') return text
  const lists = index._positions([text.length])
  if (lists.some((list) => list.length === 0)) return text
  if (lists.length !== 1) throw new DimensionError(lists.length, 1)
  if (defaultValue.length !== 1) throw new TypeError('Single character expected as defaultValue')
  if (lists[0].length !== replacement.length) throw new DimensionError(lists[0].length, replacement.length)
  const characters = index.isScalar() ? replacement : replacement.split('')
  return writeSubset(
    { data: text.split(''), size: [text.length] },
    index,
    characters,
    defaultValue,
  ).data.join('')
}

export interface Subset {
  /**
   * Reads a part of a collection, a string or an object. With a replacement, returns a copy in which that part is replaced. In place of an Index, a list gives its dimensions, and a number selects a layer.
   * @example subset([10, 20, 30], index(2)) // 20
   * @example subset([1, 2], index(3), 9) // [1, 2, 9]
   * @example subset([1, 2; 3, 4], 2) // [3, 4]
   * @see index, row, column
   */
  (value: MathCollection<unknown> | string | object, index: Index | number | unknown[]): Unchecked
  <T extends MathCollection<unknown> | string | object>(
    value: T,
    index: Index | number | unknown[],
    replacement: unknown,
    defaultValue?: unknown,
  ): T
}

export const createSubset: Factory<'subset', Subset> = defineFunction(
  'subset',
  [createIndexClass],
  ({ Index: IndexClass }, { config, self }) => {
    function indexFor(x: unknown, where: number | Collection): Index {
      if (typeof where !== 'number') return new IndexClass(...entriesOf(where))
      const rank = isMatrix(x) ? x.size().length : sizeOf(x).length
      return new IndexClass(where, ...new Array(Math.max(0, rank - 1)).fill(':'))
    }
    return signatures({
      'Matrix, Index': (x, index) => x.subset(index._under(config.legacySubset)),
      'Array, Index': (x, index) => {
        const { data, size } = readSubset({ data: x, size: sizeOf(x) }, index._under(config.legacySubset))
        return size.length > 0 ? data : data[0]
      },
      'string, Index': readText,
      'Object, Index': (object, index) => getProperty(object, propertyName(index)),
      'Array | Matrix, Index, any': replace,
      'Array | Matrix, Index, any, any': replace,
      'string, Index, string': replaceText,
      'string, Index, string, string': replaceText,
      'Object, Index, any': (object, index, replacement) => {
        const copy = { ...object }
        if (propertyName(index) !== '') setProperty(copy, propertyName(index), replacement)
        return copy
      },
      'Array | Matrix | string, number': (x, position) => self(x, indexFor(x, position)),
      'Array | Matrix | string | Object, Array': (x, dimensions) => self(x, indexFor(x, dimensions)),
      'Array | Matrix | string, number, ...any': (x, position, rest) =>
        self(x, indexFor(x, position), ...rest),
      'Array | Matrix | string | Object, Array, ...any': (x, dimensions, rest) =>
        self(x, indexFor(x, dimensions), ...rest),
    })
  },
)
export const subset: Subset = bind(createSubset)
export const subsetDependencies: Dependencies = { createSubset }
