import fc from 'fast-check'
import { expect, test } from 'vitest'
import { areNumberRows, isNumberRow, isNumberTable } from '../../src/kernels/dense/number-rows.js'

const entry = fc.oneof(
  { weight: 12, arbitrary: fc.oneof(fc.double(), fc.integer()) },
  { weight: 1, arbitrary: fc.constantFrom('1', 1n, null, undefined, [1], {}) },
)
const tables = fc
  .nat(5)
  .chain((columns) =>
    fc.array(fc.array(entry, { minLength: columns, maxLength: columns + 1 }), { maxLength: 3 }),
  )

const isRow = (row) => Array.isArray(row) && row.length > 0 && row.every((x) => typeof x === 'number')
const isTable = (rows) => rows.length > 0 && rows.every((row) => isRow(row) && row.length === rows[0].length)

test('rows and tables of numbers are told from all others', () => {
  fc.assert(
    fc.property(tables, (rows) => {
      expect(isNumberRow(rows[0] ?? [])).toBe(isRow(rows[0] ?? []))
      expect([isNumberTable(rows), areNumberRows(rows)]).toEqual([isTable(rows), isTable(rows)])
    }),
    { numRuns: 1000 },
  )
})
