import { deepCopy } from '../../core/deep-copy.js'
import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { DimensionError } from '../../core/errors.js'
import { isCollection, isMatrix, isRange, isSparseMatrix, lazyRangeOf } from '../../core/is.js'
import type { BigNumber, Collection, MathCollection, Range } from '../../core/types.js'
import { reserve } from '../../kernels/budget.js'
import {
  areNumberRows,
  blankLike,
  copyNumberTable,
  isNumberRow,
  rowTemplate,
  SHORT_ROW,
} from '../../kernels/dense/number-rows.js'
import { lastOf } from '../../kernels/lists.js'
import type { Columns } from '../../kernels/sparse/columns.js'
import { checkPosition } from '../../matrices/checks.js'
import {
  checkedSize,
  countOf,
  entriesOf,
  numbersSize,
  sizeOf,
  storedEntriesOf,
} from '../../matrices/dense/nested.js'
import { type DenseMaker, denseMaker } from '../../matrices/dense/own-prototype.js'
import { columnsOf } from '../../matrices/sparse/sparse-conversion.js'
import { joinColumns, staysSparse } from '../../matrices/sparse/sparse-joins.js'

const ENTRIES_PER_PUSH = 2000

/** Appends `b` to `a`, in place. */
function join(a: unknown[], b: unknown[], depth: number): unknown[] {
  if (depth > 0 && a.length !== b.length) throw new DimensionError(a.length, b.length)
  if (depth > 0) for (let i = 0; i < a.length; i++) join(a[i] as unknown[], b[i] as unknown[], depth - 1)
  else if (!Array.isArray(b)) a.push(b)
  else if (b.length <= ENTRIES_PER_PUSH) a.push(...b)
  else for (let i = 0; i < b.length; i += ENTRIES_PER_PUSH) a.push(...b.slice(i, i + ENTRIES_PER_PUSH))
  return a
}

function joinSparse(parts: Collection[], sizes: number[][], depth: number): Columns {
  const across = sizes.map((size) => size[1 - depth])
  for (const length of across) if (length !== across[0]) throw new DimensionError(across[0], length)
  const joined = joinColumns(parts.map(columnsOf), depth)
  return { ...joined, values: deepCopy(joined.values) }
}

function joinRanges(collections: Collection[]): Collection | undefined {
  const parts = collections.map(lazyRangeOf)
  if (!parts.every(isRange)) return undefined
  const [first] = parts
  const continues = (part: Range, i: number): boolean =>
    part._isExact() && (i === 0 || (part.step === first.step && part.start === parts[i - 1].end))
  const length = parts.reduce((sum, part) => sum + part.length, 0)
  return parts.every(continues) ? first._with(first.start, first.step, length)._shown() : undefined
}

/** Undefined unless all arguments are Arrays of numbers. */
function joinNumbers(args: readonly unknown[]): number[] | undefined {
  let count = 0
  for (const part of args) {
    if (!Array.isArray(part) || !isNumberRow(part)) return undefined
    count += part.length
  }
  reserve(count)
  const joined: number[] = count <= SHORT_ROW ? rowTemplate(count) : new Array(count)
  let next = 0
  for (const part of args as number[][]) for (let j = 0; j < part.length; j++) joined[next++] = part[j]
  return joined
}

/** Undefined unless all parts are dense tables of numbers that fit together. */
function joinTables(parts: Collection[], depth: number): number[][] | undefined {
  const tables = parts.map(storedEntriesOf)
  const areNumbers = (rows?: readonly unknown[]): rows is number[][] => !!rows && areNumberRows(rows)
  if (!tables.every(areNumbers)) return undefined
  const [first] = tables
  if (depth === 0)
    return tables.every((rows) => rows[0].length === first[0].length)
      ? ([] as number[][]).concat(...tables.map(copyNumberTable))
      : undefined
  if (!tables.every((rows) => rows.length === first.length)) return undefined
  const template = rowTemplate(tables.reduce((width, rows) => width + rows[0].length, 0))
  return first.map((_, i) => {
    const joined = blankLike(template)
    for (let t = 0, next = 0; t < tables.length; t++) {
      const row = tables[t][i]
      for (let j = 0; j < row.length; j++) joined[next++] = row[j]
    }
    return joined
  })
}

function joinAll(args: (Collection | number | BigNumber)[], makeDense: DenseMaker): Collection {
  const parts = args.filter(isCollection)
  if (!args.slice(0, -1).every(isCollection)) throw new Error('Dimension must be specified as last argument')
  if (parts.length === 0) throw new SyntaxError('At least one matrix expected')
  const sizes = parts.map((part) => (Array.isArray(part) ? sizeOf(part) : part.size()))
  const rank = sizes[0].length
  for (const size of sizes) if (size.length !== rank) throw new DimensionError(rank, size.length)
  const depth = parts.length < args.length ? Number(lastOf(args)) : rank - 1
  if (!Number.isInteger(depth)) throw new TypeError('Integer number expected for dimension')
  checkPosition(depth, rank)
  const range = joinRanges(parts)
  if (range) return range
  const count = sizes.reduce((total, size) => total + countOf(size), 0)
  const sparse = parts.find(isSparseMatrix)
  if (sparse && staysSparse(count)) return sparse.create(joinSparse(parts, sizes, depth))
  reserve(count)
  const table = rank === 2 && joinTables(parts, depth)
  if (table) return parts.some(isMatrix) ? makeDense({ data: table, size: numbersSize(table, true) }) : table
  const data = parts.map((part) => deepCopy(entriesOf(part))).reduce((a, b) => join(a, b, depth))
  if (!parts.some(isMatrix)) return data
  checkedSize(data)
  return makeDense({ data, size: sizeOf(data) })
}

export interface Concat {
  /**
   * Joins collections along a dimension, which is the last by default. Also joins strings.
   * @example concat([1, 2], [3]) // [1, 2, 3]
   * @example concat([1, 2; 3, 4], [5, 6; 7, 8], 1) // [[1, 2], [3, 4], [5, 6], [7, 8]]
   * @see size, squeeze, subset
   */
  (...texts: string[]): string
  (...parts: (MathCollection<unknown> | number | BigNumber)[]): MathCollection
}

export const createConcat: Factory<'concat', Concat> = defineFunction('concat', [], (_, { registry }) => {
  const makeDense = denseMaker(registry)
  return signatures({
    '...Array | Matrix | number | BigNumber': (args) => joinNumbers(args) ?? joinAll(args, makeDense),
    '...string': (texts) => {
      reserve(texts.reduce((length, text) => length + text.length, 0))
      return texts.join('')
    },
  })
})
export const concat: Concat = bind(createConcat)
export const concatDependencies: Dependencies = { createConcat }
