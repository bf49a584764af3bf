import { spend } from '../budget.js'
import { type Blas, MAX_DEPTH } from './blas.js'
import { blankLike, isNumberRow, rowTemplate } from './number-rows.js'
import { portableBlas } from './portable.js'
import { simdBlas } from './simd.js'

/** A window on a BLAS's data: entry (i, j) is at `offset + i * rowStep + j * columnStep`. */
export interface Block {
  readonly blas: Blas
  readonly offset: number
  readonly rows: number
  readonly columns: number
  readonly rowStep: number
  readonly columnStep: number
}

export type Shape = readonly [rows: number, columns: number]
export type BlasMaker = (size: number) => Blas

const fastestBlas: BlasMaker = (size) => simdBlas(size) ?? portableBlas(size)

function blockAt(blas: Blas, offset: number, rows: number, columns: number): Block {
  return { blas, offset, rows, columns, rowStep: columns, columnStep: 1 }
}

/** Zeroed row-major blocks in one BLAS. They are valid until the next call, so ask for all at once. */
export function allocate(shapes: readonly Shape[], makeBlas: BlasMaker = fastestBlas): Block[] {
  const blas = makeBlas(shapes.reduce((total, [rows, columns]) => total + rows * columns, 0))
  let next = 0
  return shapes.map(([rows, columns]) => {
    const offset = next
    next += rows * columns
    return blockAt(blas, offset, rows, columns)
  })
}

/** The blocks of a product: two factors, which the caller must fill, and a zeroed result. Valid like those of `allocate`. */
export function allocateProduct(rows: number, depth: number, columns: number): Block[] {
  const factors = (rows + columns) * depth
  const size = factors + rows * columns
  const blas = simdBlas(size, factors) ?? portableBlas(size)
  return [
    blockAt(blas, 0, rows, depth),
    blockAt(blas, rows * depth, depth, columns),
    blockAt(blas, factors, rows, columns),
  ]
}

export function part(block: Block, top: number, left: number, rows: number, columns: number): Block {
  const { blas, offset, rowStep, columnStep } = block
  return { blas, offset: offset + top * rowStep + left * columnStep, rows, columns, rowStep, columnStep }
}

export function transpose({ blas, offset, rows, columns, rowStep, columnStep }: Block): Block {
  return { blas, offset, rows: columns, columns: rows, rowStep: columnStep, columnStep: rowStep }
}

/** From this length on, `set` copies a row sooner than a loop does. */
const LONG_ROW = 32

/** Copies nested arrays into a row-major block. */
export function loadNumbers(
  { blas, offset, rows, rowStep }: Block,
  entries: readonly (readonly number[])[],
): void {
  const { data } = blas
  for (let i = 0, at = offset; i < rows; i++, at += rowStep) {
    const row = entries[i]
    if (row.length >= LONG_ROW) data.set(row, at)
    else for (let j = 0; j < row.length; j++) data[at + j] = row[j]
  }
}

/** Nested arrays, or doubles that lie row by row. */
export type Entries = readonly (readonly unknown[])[] | Float64Array

/** The same for any entries, and a whole block. False if one is not a number. */
export function load(block: Block, entries: Entries): boolean {
  if (ArrayBuffer.isView(entries)) block.blas.data.set(entries, block.offset)
  else if (entries.every(isNumberRow)) loadNumbers(block, entries)
  else return false
  return true
}

export function unload({ blas, offset, rows, columns, rowStep, columnStep }: Block): number[][] {
  const { data } = blas
  const template = rowTemplate(columns)
  const entries: number[][] = new Array(rows)
  for (let i = 0; i < rows; i++) {
    const row = blankLike(template)
    for (let j = 0, at = offset + i * rowStep; j < columns; j++, at += columnStep) row[j] = data[at]
    entries[i] = row
  }
  return entries
}

/** The entries of a whole row-major block. */
export const unloadFlat = ({ blas, offset, rows, columns }: Block): Float64Array =>
  blas.data.slice(offset, offset + rows * columns)

/** C += alpha A B, for a row-major C. The error is within depth × eps × |A| |B|, entry by entry. */
export function multiplyAdd(c: Block, alpha: number, a: Block, b: Block): void {
  for (let k = 0; k < a.columns; k += MAX_DEPTH) {
    const depth = Math.min(MAX_DEPTH, a.columns - k)
    spend(c.rows * c.columns * depth)
    c.blas.multiplyAdd(
      c.rows,
      c.columns,
      depth,
      alpha,
      a.offset + k * a.columnStep,
      a.rowStep,
      a.columnStep,
      b.offset + k * b.rowStep,
      b.rowStep,
      b.columnStep,
      c.offset,
      c.rowStep,
    )
  }
}
