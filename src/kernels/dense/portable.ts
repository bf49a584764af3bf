import type { Blas } from './blas.js'

/** The JavaScript twin of simd.as.ts. It adds in the same order, so its results are the same to the bit. */
export function portableBlas(size: number): Blas {
  const data = new Float64Array(size)
  return {
    data,
    multiplyAdd(rows, columns, depth, alpha, a, aRow, aColumn, b, bRow, bColumn, c, cRow) {
      const panel = new Float64Array(4 * depth)
      for (let j = 0; j < columns; j += 4) {
        const width = Math.min(4, columns - j)
        for (let k = 0; k < depth; k++) {
          for (let t = 0; t < width; t++) panel[4 * k + t] = data[b + k * bRow + (j + t) * bColumn]
        }
        for (let i = 0; i < rows; i++) {
          let sum0 = 0
          let sum1 = 0
          let sum2 = 0
          let sum3 = 0
          for (let k = 0, at = a + i * aRow; k < panel.length; k += 4, at += aColumn) {
            const entry = data[at]
            sum0 += entry * panel[k]
            sum1 += entry * panel[k + 1]
            sum2 += entry * panel[k + 2]
            sum3 += entry * panel[k + 3]
          }
          const at = c + i * cRow + j
          data[at] += alpha * sum0
          if (width > 1) data[at + 1] += alpha * sum1
          if (width > 2) data[at + 2] += alpha * sum2
          if (width > 3) data[at + 3] += alpha * sum3
        }
      }
    },
    addMultiple(count, alpha, x, y) {
      for (let i = 0; i < count; i++) data[y + i] += alpha * data[x + i]
    },
    dot(count, x, y) {
      const sums = [0, 0, 0, 0]
      const whole = count & ~3
      for (let i = 0; i < whole; i++) sums[i & 3] += data[x + i] * data[y + i]
      let sum = sums[0] + sums[2] + (sums[1] + sums[3])
      for (let i = whole; i < count; i++) sum += data[x + i] * data[y + i]
      return sum
    },
    swap(count, x, y) {
      for (let i = 0; i < count; i++) {
        const held = data[x + i]
        data[x + i] = data[y + i]
        data[y + i] = held
      }
    },
  }
}
