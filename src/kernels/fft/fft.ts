/**
 * The discrete Fourier transform of any length, on interleaved real and imaginary parts. Powers of two
 * use Stockham's radix-4 steps, and other lengths Bluestein's convolution. The relative error of the
 * whole result is about eps × log2(n).
 */

import { reserve, spend } from '../budget.js'
import { lastOf } from '../lists.js'
import { direct } from './direct.js'
import { simdSteps } from './simd.js'

/** Below this, the definition gives the nearest doubles at little more cost than a convolution. */
const DIRECT_LENGTH = 16
/** From this length on, SIMD repays the copies into its memory and out of it. */
const SIMD_LENGTH = 256
const PLANS_KEPT = 4
const LONGEST_KEPT = 2 ** 20

function remembering<Plan>(make: (n: number) => Plan): (n: number) => Plan {
  const plans = new Map<number, Plan>()
  return (n) => {
    const plan = plans.get(n) ?? make(n)
    if (!plans.has(n) && plans.size >= PLANS_KEPT) plans.clear()
    if (n <= LONGEST_KEPT) plans.set(n, plan)
    return plan
  }
}

/** Fresh memory costs as much as a transform, so up to two buffers are kept for the next one. */
let spares: Float64Array[] = []

/** A buffer whose contents are undefined. */
export function borrow(length: number): Float64Array {
  return lastOf(spares)?.length === length ? (spares.pop() as Float64Array) : new Float64Array(length)
}

export function giveBack(buffer: Float64Array): void {
  if (buffer.length <= LONGEST_KEPT) spares = [...spares.slice(-1), buffer]
}

/** Stores e^(-2πik/n). The angle is reduced to an eighth of a turn in integers, so axes are hit exactly. */
function storeRoot(out: Float64Array, at: number, k: number, n: number): void {
  const quadrant = Math.round((4 * k) / n)
  const angle = ((4 * k - quadrant * n) * Math.PI) / (2 * n)
  const c = Math.cos(angle)
  const s = Math.sin(angle)
  const sign = quadrant & 2 ? -1 : 1
  out[at] = sign * (quadrant & 1 ? -s : c)
  out[at + 1] = sign * (quadrant & 1 ? -c : -s)
}

const rootsOf = remembering((n) => {
  const roots = new Float64Array(2 * n)
  for (let k = 0; k < n; k++) storeRoot(roots, 2 * k, k, n)
  return roots
})

function radix4(x: Float64Array, y: Float64Array, roots: Float64Array, stride: number): void {
  const quarter = x.length >> 2
  for (let p = 0; p < quarter; p += stride) {
    const w1r = roots[p]
    const w1i = roots[p + 1]
    const w2r = roots[2 * p]
    const w2i = roots[2 * p + 1]
    const w3r = roots[3 * p]
    const w3i = roots[3 * p + 1]
    for (let a = p, to = 4 * p; a < p + stride; a += 2, to += 2) {
      const b = a + quarter
      const c = b + quarter
      const d = c + quarter
      const sumR = x[a] + x[c]
      const sumI = x[a + 1] + x[c + 1]
      const gapR = x[a] - x[c]
      const gapI = x[a + 1] - x[c + 1]
      const oddR = x[b] + x[d]
      const oddI = x[b + 1] + x[d + 1]
      const turnR = x[b + 1] - x[d + 1]
      const turnI = x[d] - x[b]
      y[to] = sumR + oddR
      y[to + 1] = sumI + oddI
      y[to + stride] = w1r * (gapR + turnR) - w1i * (gapI + turnI)
      y[to + stride + 1] = w1r * (gapI + turnI) + w1i * (gapR + turnR)
      y[to + 2 * stride] = w2r * (sumR - oddR) - w2i * (sumI - oddI)
      y[to + 2 * stride + 1] = w2r * (sumI - oddI) + w2i * (sumR - oddR)
      y[to + 3 * stride] = w3r * (gapR - turnR) - w3i * (gapI - turnI)
      y[to + 3 * stride + 1] = w3r * (gapI - turnI) + w3i * (gapR - turnR)
    }
  }
}

/** `signal` after all its radix-4 steps, which may be in another buffer. */
function portableSteps(signal: Float64Array, roots: Float64Array): Float64Array {
  let x = signal
  let y = borrow(x.length)
  for (let stride = 2; 4 * stride <= x.length; stride *= 4) {
    spend(4 * x.length)
    radix4(x, y, roots, stride)
    ;[x, y] = [y, x]
  }
  giveBack(y)
  return x
}

function powerOfTwo(signal: Float64Array): Float64Array {
  const n = signal.length / 2
  const roots = rootsOf(n)
  const x = n >= SIMD_LENGTH && simdSteps(signal, roots) ? signal : portableSteps(signal, roots)
  if (Math.clz32(n) % 2 === 1) return x
  // An odd power of two ends in a step of radix 2.
  for (let i = 0; i < n; i++) {
    const gap = x[i] - x[i + n]
    x[i] += x[i + n]
    x[i + n] = gap
  }
  return x
}

/** out = x y over `length` doubles, where `sign` -1 conjugates x. */
function multiply(
  out: Float64Array,
  x: Float64Array,
  y: Float64Array,
  length: number,
  sign: number,
): Float64Array {
  for (let i = 0; i < length; i += 2) {
    const re = x[i]
    const im = sign * x[i + 1]
    out[i] = re * y[i] - im * y[i + 1]
    out[i + 1] = re * y[i + 1] + im * y[i]
  }
  return out
}

const chirpOf = remembering((n) => {
  const padded = 2 ** Math.ceil(Math.log2(2 * n - 1))
  reserve(padded)
  const chirp = new Float64Array(2 * n)
  const filter = new Float64Array(2 * padded)
  for (let k = 0, square = 0; k < n; square = (square + 2 * k + 1) % (2 * n), k++) {
    storeRoot(chirp, 2 * k, square, 2 * n)
    for (const at of [2 * k, 2 * ((padded - k) % padded)]) {
      filter[at] = chirp[2 * k] / padded
      filter[at + 1] = -chirp[2 * k + 1] / padded
    }
  }
  return { chirp, spectrum: powerOfTwo(filter).map((part, i) => (i & 1 ? -part : part)) }
})

/** The inverse transform is done as a forward one between conjugations. */
function bluestein(x: Float64Array): Float64Array {
  const { chirp, spectrum } = chirpOf(x.length / 2)
  const signal = powerOfTwo(multiply(borrow(spectrum.length).fill(0), x, chirp, x.length, 1))
  const convolved = powerOfTwo(multiply(signal, signal, spectrum, signal.length, -1))
  multiply(x, convolved, chirp, x.length, -1)
  giveBack(convolved)
  return x
}

/** The transform of `x`, which it takes over. */
export function fourier(x: Float64Array): Float64Array {
  const n = x.length / 2
  if ((n & (n - 1)) === 0) return powerOfTwo(x)
  return n < DIRECT_LENGTH ? direct(x) : bluestein(x)
}
