/** In expressions, positions start at 1 and ranges include their end. */
import type { Dependencies } from '../../core/define.js'
import { createIndex } from '../../functions/matrix/index.js'
import { createRange } from '../../functions/matrix/range.js'
import { createSubset } from '../../functions/matrix/subset.js'
import { Index } from '../../matrices/index-class.js'
import { oneBased } from '../evaluation/indexing.js'
import { defineTransform, type Transform } from './define.js'

export const createIndexTransform: Transform<'index'> = defineTransform(
  createIndex,
  () =>
    (...dimensions) =>
      Index._fromOneBased(dimensions),
)
export const indexTransformDependencies: Dependencies = { createIndexTransform }

export const createRangeTransform: Transform<'range'> = defineTransform(
  createRange,
  (range) =>
    (...args) =>
      typeof args.at(-1) === 'boolean' ? range(...args) : range(...args, true),
)
export const rangeTransformDependencies: Dependencies = { createRangeTransform }

export const createSubsetTransform: Transform<'subset'> = defineTransform(
  createSubset,
  (subset) =>
    (...args) => {
      try {
        return subset(...args)
      } catch (error) {
        throw oneBased(error)
      }
    },
)
export const subsetTransformDependencies: Dependencies = { createSubsetTransform }
