import type { Kernel } from '../../core/dispatcher.js'
import { isBigNumber, isComplex, isFraction, isMatrix, isResultSet } from '../../core/is.js'
import { reserve, spend } from '../../kernels/budget.js'
import { powNumbers } from '../../kernels/real/arithmetic.js'
import { load } from './load.js'
import * as op from './program.js'

/** A column of values for each variable. Any other value is the same in every row. */
export type Columns = Record<string, unknown>

/** Rows at a time: enough to hide the cost of decoding, and few enough to stay in the cache. */
const CHUNK = 256

const isColumn = (x: unknown): x is ArrayLike<unknown> =>
  Array.isArray(x) || (ArrayBuffer.isView(x) && 'length' in x)

type Loop = (out: Float64Array, x: Float64Array, y: Float64Array) => void

/** By opcode. Each is a function of its own, so that V8 optimizes it early and alone. */
const LOOPS: Loop[] = [
  (out, x, y) => {
    for (let i = 0; i < CHUNK; i++) out[i] = x[i] + y[i]
  },
  (out, x, y) => {
    for (let i = 0; i < CHUNK; i++) out[i] = x[i] - y[i]
  },
  (out, x, y) => {
    for (let i = 0; i < CHUNK; i++) out[i] = x[i] * y[i]
  },
  (out, x, y) => {
    for (let i = 0; i < CHUNK; i++) out[i] = x[i] / y[i]
  },
  (out, x) => {
    for (let i = 0; i < CHUNK; i++) out[i] = -x[i]
  },
  (out, x, y) => {
    for (let i = 0; i < CHUNK; i++) out[i] = x[i] === x[i] ? powNumbers(x[i], y[i]) : x[i]
  },
  (out, x) => {
    for (let i = 0; i < CHUNK; i++) out[i] = Math.sqrt(x[i])
  },
  (out, x) => {
    for (let i = 0; i < CHUNK; i++) out[i] = Math.abs(x[i])
  },
  (out, x) => {
    for (let i = 0; i < CHUNK; i++) out[i] = Math.sin(x[i])
  },
  (out, x) => {
    for (let i = 0; i < CHUNK; i++) out[i] = Math.cos(x[i])
  },
  (out, x) => {
    for (let i = 0; i < CHUNK; i++) out[i] = Math.exp(x[i])
  },
  (out, x) => {
    for (let i = 0; i < CHUNK; i++) out[i] = Math.log(x[i])
  },
  (out, _, y) => out.set(y),
  (out, x, y) => {
    for (let i = 0; i < CHUNK; i++) if (x[i] !== 0) out[i] = x[i] === x[i] ? y[i] : x[i]
  },
]

const calling =
  (kernel: Kernel): Loop =>
  (out, x, y) => {
    for (let i = 0; i < CHUNK; i++) out[i] = x[i] === x[i] && y[i] === y[i] ? +kernel(x[i], y[i]) : Number.NaN
  }

function nextUnanswered(results: Float64Array, from: number): number {
  let i = from
  while (i < results.length && results[i] === results[i]) i++
  return i
}

function copyChunk(target: Float64Array, column: ArrayLike<unknown>, first: number): void {
  if (column instanceof Float64Array) target.set(column.subarray(first, first + CHUNK))
  else {
    for (let i = Math.min(CHUNK, column.length - first) - 1; i >= 0; i--) {
      const value = column[first + i]
      target[i] = typeof value === 'number' ? value : Number.NaN
    }
  }
}

function runChunks(
  program: op.Program,
  columns: Map<string, ArrayLike<unknown>>,
  results: Float64Array,
): void {
  const all = new Float64Array(program.registers.length * CHUNK)
  const registers = program.registers.map((value, i) => all.subarray(i * CHUNK, (i + 1) * CHUNK).fill(value))
  const code = program.code.map(op.decode).map(([opcode, left, right, result]) => {
    const loop = LOOPS[opcode] ?? calling(program.kernels[opcode - op.CALL])
    return () => loop(registers[result], registers[left], registers[right])
  })
  for (let first = 0; first < results.length; first += CHUNK) {
    spend(CHUNK * code.length)
    program.variables.forEach((name, i) => {
      const column = columns.get(name)
      if (column) copyChunk(registers[i], column, first)
    })
    for (const step of code) step()
    results.set(registers[program.result].subarray(0, results.length - first), first)
  }
}

function toReal(value: unknown): number {
  if (isResultSet(value)) return toReal(value.entries.at(-1))
  if (isComplex(value)) return value.im === 0 ? value.re : Number.NaN
  return ['number', 'boolean', 'bigint'].includes(typeof value) || isBigNumber(value) || isFraction(value)
    ? Number(value)
    : Number.NaN
}

/** A formula's value in each row. Rows that the program cannot answer, or all without one, go to `evaluateRow`. */
export function evaluateColumns(
  program: op.Program | undefined,
  given: Columns,
  evaluateRow: (scope: Record<string, unknown>) => unknown,
): Float64Array {
  if (typeof given !== 'object' || given === null)
    throw new TypeError('evaluateColumns expects an object of columns')
  const columns = new Map<string, ArrayLike<unknown>>()
  let length: number | undefined
  for (const [name, value] of Object.entries(given)) {
    const column = isMatrix(value) ? value.valueOf() : value
    if (!isColumn(column)) continue
    length ??= column.length
    if (column.length !== length) {
      throw new RangeError(
        `Columns must be of equal length: "${name}" has ${column.length} rows, and "${[...columns.keys()][0]}" has ${length}`,
      )
    }
    columns.set(name, column)
  }
  reserve(length ?? 1)
  const results = new Float64Array(length ?? 1)
  if (program && load(program, { ...given })) runChunks(program, columns, results)
  else results.fill(Number.NaN)
  for (let i = nextUnanswered(results, 0); i < results.length; i = nextUnanswered(results, i + 1)) {
    const row = { ...given }
    for (const [name, column] of columns) row[name] = column[i]
    results[i] = toReal(evaluateRow(row))
  }
  return results
}
