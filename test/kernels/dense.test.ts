import fc from 'fast-check'
import { expect, test } from 'vitest'
import { allocate, load, multiplyAdd, unload } from '../../src/kernels/dense/block.js'
import { factorLu, solveLu } from '../../src/kernels/dense/lu.js'
import { portableBlas } from '../../src/kernels/dense/portable.js'
import { simdBlas } from '../../src/kernels/dense/simd.js'

function matrix(rows, columns, seed, entry) {
  let state = seed
  const random = () => {
    state = (state * 48271) % 2147483647
    return state / 2147483647 - 0.5
  }
  return Array.from({ length: rows }, () => Array.from({ length: columns }, () => entry(random())))
}

const product = (a, b) => a.map((row) => b[0].map((_, j) => row.reduce((sum, x, k) => sum + x * b[k][j], 0)))
const side = (max) => fc.integer({ min: 1, max })
const seed = fc.integer({ min: 1, max: 1e9 })

test.each([simdBlas, portableBlas])('%o multiplies integers exactly, in any shape', (blas) => {
  fc.assert(
    fc.property(side(70), side(300), side(20), seed, (m, k, n, s) => {
      const [a, b] = [
        matrix(m, k, s, (x) => Math.round(99 * x)),
        matrix(k, n, s + 1, (x) => Math.round(99 * x)),
      ]
      const [left, right, result] = allocate(
        [
          [m, k],
          [k, n],
          [m, n],
        ],
        blas,
      )
      load(left, a)
      load(right, b)
      multiplyAdd(result, 1, left, right)
      expect(unload(result)).toEqual(product(a, b))
    }),
    { numRuns: 40 },
  )
})

test('LU leaves a small residual, and both kinds of BLAS agree to the bit', () => {
  fc.assert(
    fc.property(side(90), side(5), seed, (n, width, s) => {
      const [a, b] = [matrix(n, n, s, Number), matrix(n, width, s + 1, Number)]
      const [x, twin] = [simdBlas, portableBlas].map((blas) => {
        const [factors, solution] = allocate(
          [
            [n, n],
            [n, width],
          ],
          blas,
        )
        load(factors, a)
        load(solution, b)
        solveLu(factors, factorLu(factors), solution)
        return unload(solution)
      })
      expect(twin).toEqual(x)
      const largest = (rows) => Math.max(...rows.flat().map(Math.abs))
      const residual = product(a, x).map((row, i) => row.map((entry, j) => entry - b[i][j]))
      expect(largest(residual)).toBeLessThanOrEqual(4 * n * Number.EPSILON * largest(x))
    }),
    { numRuns: 40 },
  )
})
