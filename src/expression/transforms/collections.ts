/** In expressions, dimensions, rows and columns count from 1, and so do the indexes that callbacks get. */
import type { Dependencies } from '../../core/define.js'
import { isBigNumber, isFraction } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { createColumn } from '../../functions/matrix/column.js'
import { createConcat } from '../../functions/matrix/concat.js'
import { createDiff } from '../../functions/matrix/diff.js'
import { createFilter } from '../../functions/matrix/filter.js'
import { createForEach } from '../../functions/matrix/for-each.js'
import { createMap } from '../../functions/matrix/map.js'
import { createMapSlices } from '../../functions/matrix/map-slices.js'
import { createRow } from '../../functions/matrix/row.js'
import { oneBased } from '../evaluation/indexing.js'
import { withInlineCallback } from './callbacks.js'
import { defineTransform, type Transform } from './define.js'

/** Takes 1 from the argument at `place`, which counts from the end if it is negative. */
function countingFromOne(fn: Operation, place: number): Operation {
  return (...args) => {
    const at = place < 0 ? args.length + place : place
    const given = args[at]
    if (typeof given === 'number' || typeof given === 'bigint' || isBigNumber(given) || isFraction(given))
      args[at] = Number(given) - 1
    try {
      return fn(...args)
    } catch (error) {
      throw oneBased(error)
    }
  }
}

export const createColumnTransform: Transform<'column'> = defineTransform(createColumn, (column) =>
  countingFromOne(column, 1),
)
export const columnTransformDependencies: Dependencies = { createColumnTransform }

export const createConcatTransform: Transform<'concat'> = defineTransform(createConcat, (concat) =>
  countingFromOne(concat, -1),
)
export const concatTransformDependencies: Dependencies = { createConcatTransform }

export const createDiffTransform: Transform<'diff'> = defineTransform(createDiff, (diff) =>
  countingFromOne(diff, 1),
)
export const diffTransformDependencies: Dependencies = { createDiffTransform }

export const createFilterTransform: Transform<'filter'> = defineTransform(
  createFilter,
  (filter, { registry }) => withInlineCallback(filter, registry),
)
export const filterTransformDependencies: Dependencies = { createFilterTransform }

export const createForEachTransform: Transform<'forEach'> = defineTransform(
  createForEach,
  (forEach, { registry }) => withInlineCallback(forEach, registry),
)
export const forEachTransformDependencies: Dependencies = { createForEachTransform }

export const createMapTransform: Transform<'map'> = defineTransform(createMap, (map, { registry }) =>
  withInlineCallback(map, registry),
)
export const mapTransformDependencies: Dependencies = { createMapTransform }

export const createMapSlicesTransform: Transform<'mapSlices'> = defineTransform(
  createMapSlices,
  (mapSlices) => countingFromOne(mapSlices, 1),
)
export const mapSlicesTransformDependencies: Dependencies = { createMapSlicesTransform }

export const createRowTransform: Transform<'row'> = defineTransform(createRow, (row) =>
  countingFromOne(row, 1),
)
export const rowTransformDependencies: Dependencies = { createRowTransform }
