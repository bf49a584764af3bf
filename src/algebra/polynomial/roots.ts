import { spend } from '../../kernels/budget.js'
import { divide, modulus, multiply, type Point, point, reciprocal } from '../../kernels/complex/arithmetic.js'
import { ratioToNumber } from '../../kernels/real/ratio.js'
import { type DensePolynomial, derive, leading } from './dense-polynomial.js'

const MOST_SWEEPS = 500

/** `f(z) / f'(z)`. Both are evaluated exactly, so roots that lie close together lose no digits. */
function newtonStep(f: DensePolynomial, z: Point): Point {
  spend(100 * f.length ** 2)
  const shift = Math.max(0, 64 - Math.floor(Math.log2(modulus(z))))
  const [x, y] = [z.re, z.im].map((part) => BigInt(Math.round(part * 2 ** shift)))
  const [[a, b], [c, d]] = [f, derive(f)].map((g) =>
    g.reduceRight(
      ([re, im], coefficient, i) => [
        re * x - im * y + (coefficient << BigInt(shift * (g.length - 1 - i))),
        re * y + im * x,
      ],
      [0n, 0n],
    ),
  )
  const norm = (c * c + d * d) << BigInt(shift) || 1n
  return point(ratioToNumber(a * c + b * d, norm), ratioToNumber(b * c - a * d, norm))
}

/** The roots of a polynomial without repeated roots or a root at 0, by Aberth's iteration. Undefined if it does not settle. */
export function complexRoots(f: DensePolynomial): Point[] | undefined {
  const degree = f.length - 1
  const radius = 2 ** ((f[0].toString(2).length - leading(f).toString(2).length) / degree)
  const roots = f.slice(1).map((_, i) => {
    const angle = (2 * Math.PI * i + 1) / degree + 0.1
    return point(radius * Math.cos(angle), radius * Math.sin(angle))
  })
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    let isSettled = true
    for (const [i, z] of roots.entries()) {
      if (!(Math.abs(Math.log2(modulus(z))) < 900)) return undefined
      const step = newtonStep(f, z)
      const repulsion = roots
        .flatMap((w, j) => (i === j ? [] : multiply(step, reciprocal(point(z.re - w.re, z.im - w.im)))))
        .reduce((a, b) => point(a.re - b.re, a.im - b.im), point(1, 0))
      const { re, im } = divide(step, repulsion)
      roots[i] = point(z.re - re, z.im - im)
      if (!(modulus(step) < 1e-15 * modulus(z))) isSettled = false
    }
    const clean = (part: number, z: Point): number => (Math.abs(part) < 1e-17 * modulus(z) ? 0 : part)
    if (isSettled) return roots.map((z) => point(clean(z.re, z), clean(z.im, z)))
  }
  return undefined
}
