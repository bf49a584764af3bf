import { isBigNumber, isComplex, isFraction, isMatrix, isObject, isResultSet } from '../../core/is.js'
import type { Matrix } from '../../core/types.js'
import { reserve, spend } from '../../kernels/budget.js'
import { LANE } from '../../kernels/lanes/lanes.js'
import { lastOf } from '../../kernels/lists.js'
import { type LaneMachine, withLaneMachine } from './lane-machine.js'
import { OP } from './opcodes.js'
import { decode, type Program } from './program.js'
import { numericScope, type PlainScope, type Read } from './reads.js'

/** A column of values for each variable. Any other value is the same in every row. */
export type Columns = Record<string, unknown>

const isColumn = (x: unknown): x is ArrayLike<unknown> =>
  Array.isArray(x) || (ArrayBuffer.isView(x) && 'length' in x)

/** A matrix of one column is that column. Of a wider one, each row is a value. */
function columnOf(matrix: Matrix): unknown[] {
  const [, width, ...more] = matrix.size()
  return width === 1 && more.length === 0 ? matrix.valueOf().flat() : matrix.valueOf()
}

function fillLane(data: Float64Array, register: number, column: ArrayLike<unknown>, first: number): void {
  if (column instanceof Float64Array) data.set(column.subarray(first, first + LANE), register * LANE)
  else {
    for (let i = Math.min(LANE, column.length - first) - 1; i >= 0; i--) {
      const value = column[first + i]
      data[register * LANE + i] = typeof value === 'number' ? value : Number.NaN
    }
  }
}

/** A value that is the same in every row. Behind a getter it is NaN, which leaves it to the rows that do read it. */
function sharedValue(values: PlainScope, { name, properties, fallback }: Read): number {
  let value = name in values ? values[name] : fallback
  for (const key of properties)
    value =
      isObject(value) && Object.getOwnPropertyDescriptor(value, key)?.value !== undefined
        ? value[key]
        : undefined
  return typeof value === 'number' ? value : Number.NaN
}

/** Fills the results, and gives the rows that are left unanswered. */
function runRows(
  { data, prepare, nextNaN }: LaneMachine,
  program: Program,
  values: PlainScope,
  columns: Map<string, ArrayLike<unknown>>,
  results: Float64Array,
): number[] {
  const open: number[] = []
  const initial = [...program.registers]
  const lanes = [...initial.keys()]
  /** All reads of a column share the lane of the first. */
  const inputs = new Map<ArrayLike<unknown>, number>()
  for (const [opcode, x, , register] of program.code.map(decode)) {
    if (opcode !== OP.read) continue
    const read = program.reads[x]
    const column = read.properties.length === 0 && columns.get(read.name)
    if (column) {
      lanes[register] = inputs.get(column) ?? register
      inputs.set(column, lanes[register])
    } else initial[register] = sharedValue(values, read)
  }
  initial.forEach((value, i) => {
    data.fill(value, i * LANE, (i + 1) * LANE)
  })
  const result = lanes[program.result]
  const output = data.subarray(result * LANE, (result + 1) * LANE)
  const steps = prepare(program, (register) => lanes[register])
  for (let first = 0; first < results.length; first += LANE) {
    spend(LANE * steps.length)
    for (const [column, lane] of inputs) fillLane(data, lane, column, first)
    for (const step of steps) step()
    const count = Math.min(LANE, results.length - first)
    results.set(count < LANE ? output.subarray(0, count) : output, first)
    for (let i = nextNaN(result, 0); i < count; i = nextNaN(result, i + 1)) open.push(first + i)
  }
  return open
}

function toReal(value: unknown): number {
  if (isResultSet(value)) return toReal(lastOf(value.entries))
  if (isComplex(value)) return value.im === 0 ? value.re : Number.NaN
  return ['number', 'boolean', 'bigint'].includes(typeof value) || isBigNumber(value) || isFraction(value)
    ? Number(value)
    : Number.NaN
}

/** A formula's value in each row. Rows that the program cannot answer, or all without one, go to `evaluateRow`. */
export function evaluateColumns(
  program: Program | undefined,
  given: Columns,
  evaluateRow: (scope: Record<string, unknown>) => unknown,
): Float64Array {
  if (typeof given !== 'object' || given === null)
    throw new TypeError('evaluateColumns expects an object of columns')
  const values = { ...given }
  const columns = new Map<string, ArrayLike<unknown>>()
  let length: number | undefined
  for (const [name, value] of Object.entries(values)) {
    const column = isMatrix(value) ? columnOf(value) : value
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
  const open =
    program && numericScope(values, program.functions)
      ? withLaneMachine((machine) => runRows(machine, program, values, columns, results))
      : results.keys()
  for (const i of open) {
    const row = { ...values }
    for (const [name, column] of columns) row[name] = column[i]
    results[i] = toReal(evaluateRow(row))
  }
  return results
}
