import type { Field, Pair, RealField } from './field.js'
import { pairsOver } from './pairs.js'

/** Squares of values between these neither overflow nor lose digits. */
const SAFE_LOW = 1e-140
const SAFE_HIGH = 1e140

function dot(x: readonly number[], y: readonly number[], from: number): number {
  let even = 0
  let odd = 0
  let i = from
  for (; i + 1 < x.length; i += 2) {
    even += x[i] * y[i]
    odd += x[i + 1] * y[i + 1]
  }
  return i < x.length ? even + odd + x[i] * y[i] : even + odd
}

function norm(x: readonly number[], from: number): number {
  const plain = Math.sqrt(dot(x, x, from))
  if (plain > SAFE_LOW && plain < SAFE_HIGH) return plain
  const factor = plain < 1 ? 2 ** 600 : 2 ** -600
  const scaled = x.slice(from)
  for (let i = 0; i < scaled.length; i++) scaled[i] *= factor
  return Math.sqrt(dot(scaled, scaled, 0)) / factor
}

export const doubles: RealField<number> = {
  get real(): RealField<number> {
    return doubles
  },
  zero: 0,
  one: 1,
  epsilon: Number.EPSILON,
  digits: 16,
  of: (x) => x,
  toNumber: (x) => x,
  add: (x, y) => x + y,
  sub: (x, y) => x - y,
  mul: (x, y) => x * y,
  div: (x, y) => x / y,
  neg: (x) => -x,
  conj: (x) => x,
  sqrt: Math.sqrt,
  isZero: (x) => x === 0,
  abs: Math.abs,
  re: (x) => x,
  im: () => 0,
  fromReal: (x) => x,
  scale: (x, factor) => x * factor,
  less: (x, y) => x < y,
  hypot(x, y) {
    const plain = Math.sqrt(x * x + y * y)
    return plain > SAFE_LOW && plain < SAFE_HIGH ? plain : Math.hypot(x, y)
  },
  dot,
  norm,
  addMultiple(y, factor, x, from) {
    let i = from
    for (const end = x.length - 3; i < end; i += 4) {
      y[i] += factor * x[i]
      y[i + 1] += factor * x[i + 1]
      y[i + 2] += factor * x[i + 2]
      y[i + 3] += factor * x[i + 3]
    }
    for (; i < x.length; i++) y[i] += factor * x[i]
  },
  rotate(x, y, c, s, from) {
    // Two entries a turn halve the checks that V8 makes on the arrays.
    let i = from
    for (const end = x.length - 1; i < end; i += 2) {
      const p0 = x[i]
      const q0 = y[i]
      const p1 = x[i + 1]
      const q1 = y[i + 1]
      x[i] = c * p0 + s * q0
      y[i] = c * q0 - s * p0
      x[i + 1] = c * p1 + s * q1
      y[i + 1] = c * q1 - s * p1
    }
    if (i < x.length) {
      const p = x[i]
      x[i] = c * p + s * y[i]
      y[i] = c * y[i] - s * p
    }
  },
  rotateColumns(rows, j, c, s, count) {
    for (let i = 0; i < count; i++) {
      const row = rows[i]
      const p = row[j]
      const q = row[j + 1]
      row[j] = c * p + s * q
      row[j + 1] = c * q - s * p
    }
  },
  rotateThree(x, y, z, { c, s }, { c: cUpper, s: sUpper }, from) {
    for (let i = from; i < x.length; i++) {
      const p = x[i]
      const q = y[i]
      const r = z[i]
      const middle = c * q + s * r
      z[i] = c * r - s * q
      y[i] = cUpper * middle - sUpper * p
      x[i] = cUpper * p + sUpper * middle
    }
  },
  rotateThreeColumns(rows, j, { c, s }, { c: cUpper, s: sUpper }, count) {
    for (let i = 0; i < count; i++) {
      const row = rows[i]
      const p = row[j]
      const q = row[j + 1]
      const r = row[j + 2]
      const middle = c * q + s * r
      row[j + 2] = c * r - s * q
      row[j + 1] = cUpper * middle - sUpper * p
      row[j] = cUpper * p + sUpper * middle
    }
  },
}

type Complex = Pair<number>

const turned = (x: Complex, y: Complex, c: number, re: number, im: number): Complex => ({
  re: c * x.re + re * y.re - im * y.im,
  im: c * x.im + re * y.im + im * y.re,
})

export const complexDoubles: Field<Complex, number> = {
  ...pairsOver(doubles),
  dot(x, y, from) {
    let re = 0
    let im = 0
    for (let i = from; i < x.length; i++) {
      re += x[i].re * y[i].re + x[i].im * y[i].im
      im += x[i].re * y[i].im - x[i].im * y[i].re
    }
    return { re, im }
  },
  addMultiple(y, { re, im }, x, from) {
    for (let i = from; i < x.length; i++) y[i] = turned(y[i], x[i], 1, re, im)
  },
  rotate(x, y, c, { re, im }, from) {
    for (let i = from; i < x.length; i++) {
      const p = x[i]
      x[i] = turned(p, y[i], c, re, im)
      y[i] = turned(y[i], p, c, -re, im)
    }
  },
  rotateColumns(rows, j, c, { re, im }, count) {
    for (let i = 0; i < count; i++) {
      const row = rows[i]
      const p = row[j]
      row[j] = turned(p, row[j + 1], c, re, im)
      row[j + 1] = turned(row[j + 1], p, c, -re, im)
    }
  },
}
