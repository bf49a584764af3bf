import { spend } from '../budget.js'
import { type Engine, MAX_DEPTH } from './engine.js'
import { isNumberRow } from './number-rows.js'
import { portableEngine } from './portable.js'
import { simdEngine } from './simd.js'

/** A window on an engine's data: entry (i, j) is at `offset + i * rowStep + j * columnStep`. */
export interface Block {
  readonly engine: Engine
  readonly offset: number
  readonly rows: number
  readonly columns: number
  readonly rowStep: number
  readonly columnStep: number
}

export type Shape = readonly [rows: number, columns: number]
export type EngineMaker = (size: number) => Engine

const fastestEngine: EngineMaker = (size) => simdEngine(size) ?? portableEngine(size)

/** Zeroed row-major blocks in one engine. They are valid until the next call, so ask for all at once. */
export function allocate(shapes: readonly Shape[], makeEngine: EngineMaker = fastestEngine): Block[] {
  const engine = makeEngine(shapes.reduce((total, [rows, columns]) => total + rows * columns, 0))
  let next = 0
  return shapes.map(([rows, columns]) => {
    const offset = next
    next += rows * columns
    return { engine, offset, rows, columns, rowStep: columns, columnStep: 1 }
  })
}

export function part(block: Block, top: number, left: number, rows: number, columns: number): Block {
  const { engine, offset, rowStep, columnStep } = block
  return { engine, offset: offset + top * rowStep + left * columnStep, rows, columns, rowStep, columnStep }
}

export function transpose({ engine, offset, rows, columns, rowStep, columnStep }: Block): Block {
  return { engine, offset, rows: columns, columns: rows, rowStep: columnStep, columnStep: rowStep }
}

/** Copies nested arrays into a row-major block. False if an entry is not a number. */
export function load(
  { engine, offset, rows, rowStep }: Block,
  entries: readonly (readonly unknown[])[],
): boolean {
  const { data } = engine
  for (let i = 0; i < rows; i++) {
    const row = entries[i]
    if (!isNumberRow(row)) return false
    data.set(row, offset + i * rowStep)
  }
  return true
}

/** An array that V8 stores as unboxed doubles. Slicing it is the quickest way to make more. */
export function rowTemplate(length: number): number[] {
  const row: number[] = []
  for (let j = 0; j < length; j++) row.push(0.5)
  return row
}

export function unload({ engine, offset, rows, columns, rowStep, columnStep }: Block): number[][] {
  const { data } = engine
  const template = rowTemplate(columns)
  const entries: number[][] = []
  for (let i = 0; i < rows; i++) {
    const row = template.slice()
    for (let j = 0, at = offset + i * rowStep; j < columns; j++, at += columnStep) row[j] = data[at]
    entries.push(row)
  }
  return entries
}

/** C += alpha A B, for a row-major C. The error is within depth × eps × |A| |B|, entry by entry. */
export function multiplyAdd(c: Block, alpha: number, a: Block, b: Block): void {
  for (let k = 0; k < a.columns; k += MAX_DEPTH) {
    const depth = Math.min(MAX_DEPTH, a.columns - k)
    spend(c.rows * c.columns * depth)
    c.engine.multiplyAdd(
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
