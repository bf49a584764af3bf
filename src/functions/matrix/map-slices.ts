import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, MathCollection, Unchecked } from '../../core/types.js'
import { columnOf } from '../../kernels/dense/transpose.js'
import { checkPosition } from '../../matrices/checks.js'
import { checkedSize, entriesOf, entryAt, listOf, tabulate } from '../../matrices/dense/nested.js'
import { like } from '../../matrices/entrywise.js'

/** Gives a copy of the entries along `depth`, for an index of the other dimensions. */
function sliceReader(entries: unknown[], size: number[], depth: number): (at: number[]) => unknown[] {
  const rows = entries as unknown[][]
  if (size.length === 2) return depth === 0 ? (at) => columnOf(rows, at[0]) : (at) => rows[at[0]].slice()
  return (at) => listOf(size[depth], (i) => entryAt(entries, [...at.slice(0, depth), i, ...at.slice(depth)]))
}

export interface MapSlices {
  /**
   * Applies a function to each vector that runs along a dimension, which the result then lacks.
   * @example mapSlices([1, 2; 3, 4], 2, f(v) = v[1] * v[2]) // [2, 12]
   * @see map, filter
   */
  <T extends MathCollection<unknown>>(
    x: T,
    dimension: number | BigNumber,
    callback: (slice: Unchecked) => unknown,
  ): T
}

export const createMapSlices: Factory<'mapSlices', MapSlices> = defineFunction(
  'mapSlices',
  [],
  () =>
    signatures({
      'Array | Matrix, number | BigNumber, function': (x, dimension, callback) => {
        const depth = Number(dimension)
        if (!Number.isInteger(depth)) throw new TypeError('Integer number expected for dimension')
        const size = checkedSize(x)
        checkPosition(depth, size.length)
        const entries = entriesOf(x)
        if (size.length === 1) {
          const result = callback(entries.slice())
          return Array.isArray(result) ? like(x, result) : result
        }
        const slice = sliceReader(entries, size, depth)
        return like(
          x,
          tabulate(
            size.filter((_, other) => other !== depth),
            (at) => callback(slice(at)),
          ),
        )
      },
    }),
  { formerly: 'apply' },
)
export const mapSlices: MapSlices = bind(createMapSlices)
export const mapSlicesDependencies: Dependencies = { createMapSlices }

/** @deprecated The former name of `mapSlices`. */
export const apply: MapSlices = mapSlices
