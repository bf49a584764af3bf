import fc from 'fast-check'
import { expect, test } from 'vitest'
import { create } from '../../../src/index.js'
import { certifiedSolve } from '../../../src/kernels/linalg/balls.js'
import { determinantByCofactors, invertByCofactors } from '../../../src/kernels/linalg/cofactors.js'
import {
  exactIdentity,
  exactSolve,
  nearestDouble,
  toDoubles,
  toRatios,
  wholeDeterminant,
} from '../../../src/kernels/linalg/exact.js'
import { refinedInverse } from '../../../src/kernels/linalg/refined-inverse.js'
import { simpleEigenvalues } from '../../../src/kernels/linalg/simple-eigenvalues.js'

const math = create()
const square = (order, entry) =>
  Array.from({ length: order }, (_, i) => Array.from({ length: order }, (_, j) => entry(i, j)))
const four = (item) => fc.array(item, { minLength: 4, maxLength: 4 })
const wholes = fc.integer({ min: -3, max: 3 })
const entries = [
  wholes,
  wholes.map((n) => n / 10),
  wholes.map((n) => 1 + n / 3e3),
  fc.integer().map(Math.sin),
]
const text = (expression) => math.format(math.evaluate(expression))

test('cofactors and balls give the inverse and the determinant that whole numbers give, to the bit', () => {
  const anyDouble = fc.double({ noNaN: true, noDefaultInfinity: true })
  let served = 0
  fc.assert(
    fc.property(
      fc.oneof(...[...entries, anyDouble].map((entry) => four(four(entry)))),
      fc.constantFrom(2, 3, 4, 4),
      (given, order) => {
        const a = square(order, (i, j) => given[i][j])
        const { entries: whole, divisor } = toRatios(a)
        const determinant = determinantByCofactors(a)
        if (determinant !== undefined)
          expect(determinant).toBe(nearestDouble(wholeDeterminant(whole), divisor ** BigInt(order)))
        const exact = exactSolve(toRatios(a), exactIdentity(order))
        for (const found of [invertByCofactors(a), certifiedSolve(a)].filter(Boolean)) {
          served++
          expect(found).toEqual(toDoubles(exact).map((row) => row.map((x) => x + 0)))
        }
      },
    ),
    { numRuns: 2000 },
  )
  expect(served).toBeGreaterThan(1500)
})

test('refinement gives the inverse that whole numbers give, to the bit', () => {
  const eleven = (item) => fc.array(item, { minLength: 11, maxLength: 11 })
  let served = 0
  fc.assert(
    fc.property(fc.oneof(...entries.map((entry) => eleven(eleven(entry)))), (a) => {
      const found = refinedInverse(a)
      if (!found) return
      served++
      expect(found).toEqual(toDoubles(exactSolve(toRatios(a), exactIdentity(11))))
    }),
    { numRuns: 80 },
  )
  expect(served).toBeGreaterThan(40)
})

test('one step in pairs of doubles gives the eigenvalues that whole numbers give, to the bit', () => {
  let served = 0
  fc.assert(
    fc.property(
      four(four(fc.integer({ min: -9, max: 9 }))),
      fc.integer({ min: 2, max: 4 }),
      (entries, order) => {
        const a = square(order, (i, j) => entries[Math.min(i, j)][Math.max(i, j)])
        // Entries that are not whole take the way of BigInt.
        const exact = math.eigs(math.divide(a, 32)).values.map((x) => 32 * x)
        const found = simpleEigenvalues(
          a,
          exact.map((x) => ({ re: x * (1 + 4e-15), im: 0 })),
        )
        if (!found) return
        served++
        expect(found.map(({ re }) => re)).toEqual(exact)
      },
    ),
  )
  expect(served).toBeGreaterThan(150)
})

test('a matrix that is singular as it was written is refused, and a whole one that is not is inverted', () => {
  expect(() => math.evaluate('inv([0.1, 0.2, 0.3; 0.4, 0.5, 0.6; 0.7, 0.8, 0.9])')).toThrow(
    /determinant is zero/,
  )
  expect(text('inv([1e8 + 1, 1e8; 1e8, 1e8 - 1]) - [1 - 1e8, 1e8; 1e8, -1 - 1e8]')).toBe('[[0, 0], [0, 0]]')
})

test('whole determinants are exact at any order', () => {
  expect(math.det(square(25, (i, j) => math.combinations(i + j, i)))).toBe(1)
  expect(math.det(square(60, (i, j) => (i === j ? 2 : -(Math.abs(i - j) === 1))))).toBe(61)
  expect(math.det(square(36, (i, j) => Math.min(i, j) + (i === j ? 2 : 1)))).toBe(806515533049393)
})

test('BigNumbers and complex values are rounded once', () => {
  expect(text('inv(bignumber([1, 2; 3, 4]))')).toBe('[[-2, 1], [1.5, -0.5]]')
  expect(text('det([1 + i, 2, 3; 3, 4, 1; 7, 1, 5])')).toBe('-72 + 19i')
  expect(text('inv([1 + i, 2; 3, 5 - 3i])')).toBe('[[0.5 - 2i, -0.5 + 0.5i], [-0.75 + 0.75i, 0.5]]')
})

test('a dependent column beside a small one leaves the solution of least norm', () => {
  const rows = [1, 2, 4, 7].map((x) => [0.1, 0.1, x * 1e-18])
  const [p, q, r] = math.lstsq(rows, [3, 5, 9, 15])
  for (const ratio of [p / 5, q / 5, r / 2e18]) expect(ratio).toBeCloseTo(1, 12)
})

test('matrix functions are exact where that is simple, and refuse where there is no answer', () => {
  expect(text('sqrtm([5, 4; 4, 5])')).toBe('[[2, 1], [1, 2]]')
  expect(text('lyap([-1, 1; 0, -2], [1, 0; 0, 4])')).toBe(
    '[[0.8333333333333334, 0.3333333333333333], [0.3333333333333333, 1]]',
  )
  expect(() => math.evaluate('sqrtm([0, 1, 0; 1, 0, 1; 0, -1, 0] / 10)')).toThrow(/no square root/)
  expect(() => math.evaluate('lyap([1, 2, 3; 4, 5, 6; 7, 8, 9] / 10, identity(3))')).toThrow(/singular/)
})

test('polynomialRoot finds zero, imaginary and tiny roots', () => {
  expect(math.polynomialRoot(0, -1, 0, 1).sort()).toEqual([-1, 0, 1])
  expect(math.polynomialRoot(-9, 9, -1, 1).map(String).sort()).toEqual(['-3i', '1', '3i'])
  expect(math.polynomialRoot(1, 1e200, 1)).toEqual([-1e-200, -1e200])
})

test('the pseudoinverse of fractions at full rank is exact', () => {
  expect(text('pinv(fraction([1, 0.5]))')).toBe('[4/5, 2/5]')
})
