import type { Field, Rows } from './field.js'
import { vectorOf, work } from './rows.js'

/**
 * Replaces A by D⁻¹ A D, in which each row is about as long as its column, and returns D. Its entries are
 * powers of two, so doubles are not rounded. The diagonal counts, which avoids the harm that James,
 * Langou and Lowery found in balancing nearly triangular matrices.
 */
export function balance<T, R>(f: Field<T, R>, a: Rows<T>): R[] {
  const { real } = f
  const scales = vectorOf(a.length, () => real.one)
  for (let changed = true; changed; ) {
    changed = false
    work(f, 4 * a.length ** 2)
    for (let i = 0; i < a.length; i++) {
      const column = real.toNumber(
        f.norm(
          vectorOf(a.length, (k) => a[k][i]),
          0,
        ),
      )
      const row = real.toNumber(f.norm(a[i], 0))
      const factor = 2 ** Math.round((Math.log2(row) - Math.log2(column)) / 2)
      if (!(column * factor + row / factor < 0.95 * (column + row))) continue
      const [up, down] = [real.of(factor), real.div(real.one, real.of(factor))]
      for (let k = 0; k < a.length; k++) {
        if (k === i) continue
        a[k][i] = f.scale(a[k][i], up)
        a[i][k] = f.scale(a[i][k], down)
      }
      scales[i] = real.mul(scales[i], up)
      changed = true
    }
  }
  return scales
}
