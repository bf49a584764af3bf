import seedrandom from 'seedrandom'
import { expect, test } from 'vitest'
import { spreadOf } from '../../src/kernels/real/spread.js'

/** The sum of squared deviations in whole numbers, for values that are multiples of 2^-60. */
function exactSquares(values) {
  const wholes = values.map((x) => BigInt(x * 2 ** 60))
  const count = BigInt(values.length)
  const total = wholes.reduce((sum, x) => sum + x)
  const squares = wholes.reduce((sum, x) => sum + x * x, 0n)
  return Number(((count * squares - total * total) << 64n) / count) / 2 ** 184
}

test.each([
  [0.1, 1],
  [1000.1, 1],
  [1e9 + 0.1, 1],
  [1e9 + 0.1, 1e-5],
  [0.1, 1e-16],
  [0.1, 0],
])('a long sample near %d, %d wide, has its spread to the last digits', (offset, width) => {
  const random = seedrandom('spread')
  for (const length of [2048, 5001, 40_003]) {
    const values = Array.from({ length }, () => offset + width * random())
    const wanted = exactSquares(values)
    for (const data of [values, Float64Array.from(values)]) {
      const { squares, scale } = spreadOf(data)
      expect(Math.abs(squares * scale * scale - wanted)).toBeLessThanOrEqual(2 * Number.EPSILON * wanted)
    }
  }
})
