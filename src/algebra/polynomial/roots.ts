import { log2Of, magnitude } from '../../kernels/big/integer.js'
import { type Rational, ZERO } from '../../kernels/big/rational.js'
import { spend } from '../../kernels/budget.js'
import { divide, modulus, multiply, type Point, point, reciprocal } from '../../kernels/complex/arithmetic.js'
import { ratioToNumber } from '../../kernels/real/ratio.js'
import { combine, type DensePolynomial, leading, times } from './dense-polynomial.js'

const MOST_SWEEPS = 500
const ROUGH_SWEEPS = 60

/** `f(z) / f'(z)`, in fixed point with as many bits as it takes for roots that lie close together to lose no digits. */
function newtonStep(f: DensePolynomial, z: Point): Point {
  const scale = Math.log2(modulus(z))
  const shift = BigInt(Math.max(0, 64 - Math.floor(scale)))
  const [x, y] = [z.re, z.im].map((part) => BigInt(Math.round(part * 2 ** Number(shift))))
  /** The bits that truncation may spoil, and those that the step needs. */
  const needed = 100 + 2 * Math.log2(f.length) + Math.max(f.length * scale, -scale)
  for (let bits = BigInt(Math.ceil(needed)) + 32n; ; bits *= 2n) {
    spend(f.length * Number(bits))
    let [a, b, c, d] = [0n, 0n, 0n, 0n]
    for (let i = f.length - 1; i >= 0; i--) {
      ;[c, d] = [((c * x - d * y) >> shift) + a, ((c * y + d * x) >> shift) + b]
      ;[a, b] = [((a * x - b * y) >> shift) + (f[i] << bits), (a * y + b * x) >> shift]
    }
    const norm = c * c + d * d || 1n
    if (log2Of(norm) > 2 * needed || bits > shift * BigInt(f.length))
      return point(ratioToNumber(a * c + b * d, norm), ratioToNumber(b * c - a * d, norm))
  }
}

/** The same step in doubles. Outside the unit circle the reversed polynomial serves, so that no power overflows. */
function roughStep(f: number[], z: Point): Point {
  spend(10 * f.length)
  const degree = f.length - 1
  const isOutside = modulus(z) > 1
  const w = isOutside ? reciprocal(z) : z
  let [a, b, c, d] = [0, 0, 0, 0]
  for (let i = 0; i <= degree; i++) {
    const [slope, value] = [c * w.re - d * w.im + a, a * w.re - b * w.im + f[isOutside ? i : degree - i]]
    d = c * w.im + d * w.re + b
    b = a * w.im + b * w.re
    c = slope
    a = value
  }
  if (!isOutside || (a === 0 && b === 0)) return divide(point(a, b), point(c, d))
  const share = multiply(w, divide(point(c, d), point(a, b)))
  return divide(z, point(degree - share.re, -share.im))
}

/** Aberth's iteration, in place. Whether every root came to rest. */
function settle(roots: Point[], stepAt: (z: Point) => Point, sweeps: number): boolean {
  const moving = new Set(roots.keys())
  for (let sweep = 0; sweep < sweeps && moving.size > 0; sweep++) {
    for (const i of moving) {
      const z = roots[i]
      if (!(Math.abs(Math.log2(modulus(z))) < 900)) return false
      const step = stepAt(z)
      let [re, im] = [0, 0]
      for (const w of roots) {
        if (w === z) continue
        const inverse = reciprocal(point(z.re - w.re, z.im - w.im))
        re += inverse.re
        im += inverse.im
      }
      const repulsion = multiply(step, point(re, im))
      const move = divide(step, point(1 - repulsion.re, -repulsion.im))
      roots[i] = point(z.re - move.re, z.im - move.im)
      if (modulus(step) < 1e-15 * modulus(z)) moving.delete(i)
    }
  }
  return moving.size === 0
}

/** Starting points, from the iteration in doubles on the polynomial as it is about `center`. */
function roughRoots(f: DensePolynomial, center: Rational): Point[] {
  const degree = f.length - 1
  let [g, scale]: [DensePolynomial, bigint] = [[], 1n]
  for (let i = degree; i >= 0; i--, scale *= center.d)
    g = combine(times(g, [center.n, center.d]), f[i], [scale])
  const sizes = g.map((c) => (c ? log2Of(magnitude(c)) : -Infinity))
  const logRadius = g[0] ? (sizes[0] - log2Of(magnitude(leading(g)))) / degree : 0
  const scaled = sizes.map((size, i) => size + i * logRadius)
  const largest = Math.max(...scaled)
  const coefficients = scaled.map((size, i) => (g[i] < 0n ? -1 : 1) * 2 ** (size - largest))
  const circle = f.slice(1).map((_, i) => {
    const angle = (2 * Math.PI * i + 1) / degree + 0.1
    return point(Math.cos(angle), Math.sin(angle))
  })
  const roots = [...circle]
  settle(roots, (z) => roughStep(coefficients, z), ROUGH_SWEEPS)
  const isUsable = roots.every((z) => Math.abs(Math.log2(modulus(z))) < 900)
  // A slight turn parts the conjugate pairs that stand for two real roots.
  return (isUsable ? roots : circle).map((z) => {
    const { re, im } = multiply(z, point(2 ** logRadius, 2 ** logRadius * 1e-13))
    return point(re + center.toNumber(), im)
  })
}

/**
 * The roots of a polynomial without repeated roots or a root at 0, by Aberth's iteration: in doubles, and then with long
 * residuals. `center` is a point that they may lie around. Undefined if the iteration does not settle.
 */
export function complexRoots(f: DensePolynomial, center: Rational = ZERO): Point[] | undefined {
  const roots = roughRoots(f, center)
  if (!settle(roots, (z) => newtonStep(f, z), MOST_SWEEPS)) return undefined
  const clean = (part: number, z: Point): number => (Math.abs(part) < 1e-17 * modulus(z) ? 0 : part)
  return roots.map((z) => point(clean(z.re, z), clean(z.im, z)))
}
