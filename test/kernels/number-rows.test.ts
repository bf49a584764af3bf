import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'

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

describe('the tests for rows of numbers', () => {
  it('answer alike before and after they have met other entries', async () => {
    const answersAlike = fc.asyncProperty(tables, fc.nat(3), async (rows, which) => {
      vi.resetModules()
      const { isNumberRow, areNumbers, isNumberTable, areNumberRows } = await import(
        '../../src/kernels/dense/number-rows.js'
      )
      const test = [isNumberRow, areNumbers, isNumberTable, areNumberRows][which]
      const given = which < 2 ? (rows[0] ?? []) : rows
      const expected = which < 2 ? isRow(given) : isTable(given)
      expect(test(given)).toBe(expected)
      expect(areNumbers([1, 'two', 3])).toBe(false)
      expect(test(given)).toBe(expected)
    })
    await fc.assert(answersAlike, { seed: 19, numRuns: 300 })
  })
})
