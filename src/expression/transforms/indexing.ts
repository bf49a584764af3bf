/** In expressions, positions start at 1 and ranges include their end. */

import type { Dependencies } from '../../core/define.js'
import { fromTypedArray } from '../../core/dispatch/typed-array.js'
import { isCollection } from '../../core/is.js'
import { createIndex } from '../../functions/matrix/index.js'
import { createRange } from '../../functions/matrix/range.js'
import { createSubset } from '../../functions/matrix/subset.js'
import { lastOf } from '../../kernels/lists.js'
import { plainNumber } from '../../matrices/checks.js'
import { entriesOf } from '../../matrices/dense/nested.js'
import { Index } from '../../matrices/indexing/index-class.js'
import { oneBased } from '../evaluation/indexing.js'
import { defineTransform, type Transform } from './define.js'

export const createIndexTransform: Transform<'index'> = defineTransform(
  createIndex,
  (_, { config }) =>
    (...dimensions) =>
      Index._fromOneBased(dimensions.map(fromTypedArray))._under(config.legacySubset),
)
export const indexTransformDependencies: Dependencies = { createIndexTransform }

export const createRangeTransform: Transform<'range'> = defineTransform(
  createRange,
  (range) =>
    (...args) =>
      typeof lastOf(args) === 'boolean' ? range(...args) : range(...args, true),
)
export const rangeTransformDependencies: Dependencies = { createRangeTransform }

/** What stands in for an Index: a list of dimensions, or the number of a layer. */
function fromOneBased(where: unknown): unknown {
  if (isCollection(where)) return Index._fromOneBased(entriesOf(where))
  const layer = plainNumber(where)
  return typeof layer === 'number' ? layer - 1 : where
}

export const createSubsetTransform: Transform<'subset'> = defineTransform(
  createSubset,
  (subset) =>
    (...args) => {
      try {
        return subset(...args.map((arg, place) => (place === 1 ? fromOneBased(fromTypedArray(arg)) : arg)))
      } catch (error) {
        throw oneBased(error)
      }
    },
)
export const subsetTransformDependencies: Dependencies = { createSubsetTransform }
