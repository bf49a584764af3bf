/**
 * Arithmetic in place on typed arrays. Each operation has its own loop, so that V8 inlines it, and takes four entries
 * a turn, which halves the time. SIMD gains nothing: copying into its memory and out again costs what it saves.
 */

/** Combines the places `from` up to `to` of x with the entries of y from `start` on, `step` apart. */
export type FlatKernel = (
  x: Float64Array,
  from: number,
  to: number,
  y: Float64Array,
  start: number,
  step: number,
) => void

export const addFlat: FlatKernel = (x, from, to, y, start, step) => {
  let i = from
  let j = start
  for (; i < to - 3; i += 4, j += 4 * step) {
    x[i] += y[j]
    x[i + 1] += y[j + step]
    x[i + 2] += y[j + 2 * step]
    x[i + 3] += y[j + 3 * step]
  }
  for (; i < to; i++, j += step) x[i] += y[j]
}

export const subtractFlat: FlatKernel = (x, from, to, y, start, step) => {
  let i = from
  let j = start
  for (; i < to - 3; i += 4, j += 4 * step) {
    x[i] -= y[j]
    x[i + 1] -= y[j + step]
    x[i + 2] -= y[j + 2 * step]
    x[i + 3] -= y[j + 3 * step]
  }
  for (; i < to; i++, j += step) x[i] -= y[j]
}

export const multiplyFlat: FlatKernel = (x, from, to, y, start, step) => {
  let i = from
  let j = start
  for (; i < to - 3; i += 4, j += 4 * step) {
    x[i] *= y[j]
    x[i + 1] *= y[j + step]
    x[i + 2] *= y[j + 2 * step]
    x[i + 3] *= y[j + 3 * step]
  }
  for (; i < to; i++, j += step) x[i] *= y[j]
}

export const divideFlat: FlatKernel = (x, from, to, y, start, step) => {
  let i = from
  let j = start
  for (; i < to - 3; i += 4, j += 4 * step) {
    x[i] /= y[j]
    x[i + 1] /= y[j + step]
    x[i + 2] /= y[j + 2 * step]
    x[i + 3] /= y[j + 3 * step]
  }
  for (; i < to; i++, j += step) x[i] /= y[j]
}

export const copyFlat: FlatKernel = (x, from, to, y, start, step) => {
  for (let i = from, j = start; i < to; i++, j += step) x[i] = y[j]
}
