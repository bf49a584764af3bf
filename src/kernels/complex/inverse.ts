/**
 * The complex inverse trigonometric and hyperbolic functions, after Kahan, "Branch cuts for complex
 * elementary functions" (1987). On a cut they take the side that mathjs takes. Worst error measured: 2.4
 * eps, normwise.
 */
import { divide, modulus, type Point, point, reciprocal, sqrt } from './arithmetic.js'
import { log } from './exponential.js'
import { overI, timesI } from './trigonometric.js'

/** A point x + iy mirrored into the first quadrant, with its offset from the branch point kept exactly. */
interface Mirrored {
  x: number
  y: number
  /** 1 - x. */
  gap: number
  signX: number
  signY: number
  /** log 2|x + iy| where that is so large that x and y only tell the direction, and otherwise 0. */
  far: number
}

const FAR = 1e150

function mirror(z: Point): Mirrored {
  const x = Math.abs(z.re)
  const signX = z.re < 0 ? -1 : 1
  const far = x + Math.abs(z.im) > FAR ? log(z).re + Math.LN2 : 0
  return { x, y: Math.abs(z.im), gap: 1 - x, signX, signY: Math.sign(z.im) || -signX, far }
}

function mirrorReciprocal(z: Point): Mirrored {
  const size = modulus(z)
  if (size < 1 / FAR) return { ...mirror(point(z.re, -z.im)), far: Math.LN2 - log(z).re }
  const w = mirror(reciprocal(z))
  const x = Math.abs(z.re)
  if (size < 2) w.gap = divide(point(x - 1, z.im), point(x, z.im)).re
  return w
}

/** The leg that makes the real part of asin an angle against x, and the size of its imaginary part. */
function arcParts({ x, y, gap, far }: Mirrored): { leg: number; height: number } {
  if (far) return { leg: y, height: far }
  const below = sqrt(point(gap, y))
  const above = sqrt(point(1 + x, y))
  return {
    leg: below.re * above.re + below.im * above.im,
    height: Math.asinh(below.re * above.im + below.im * above.re),
  }
}

function arcSine(w: Mirrored): Point {
  const { leg, height } = arcParts(w)
  return point(w.signX * Math.atan2(w.x, leg), w.signY * height + 0)
}

function arcCosine(w: Mirrored): Point {
  const { leg, height } = arcParts(w)
  return point(Math.atan2(leg, w.signX * w.x), 0 - w.signY * height)
}

function areaCosine(w: Mirrored): Point {
  const { re, im } = arcCosine(w)
  return point(Math.abs(im), w.y && w.signY < 0 ? -re : re)
}

function areaTangent({ x, y, gap, signX, signY, far }: Mirrored): Point {
  if (far) return point(signX * 2 * Math.exp(-far) * Math.cos(Math.atan2(y, x)), (signY * Math.PI) / 2)
  const square = gap * gap + y * y
  const re =
    square < 1e-300 ? (Math.LN2 - Math.log(modulus(point(gap, y)))) / 2 : Math.log1p((4 * x) / square) / 4
  return point(signX * re, (signY * Math.atan2(2 * y, gap * (1 + x) - y * y)) / 2 + 0)
}

/** atan on its cut has a positive real part at both ends. */
const upper = (w: Mirrored): Mirrored => (w.y ? w : { ...w, signY: 1 })

export const asin = (z: Point): Point => arcSine(mirror(z))
export const acsc = (z: Point): Point => arcSine(mirrorReciprocal(z))
export const acos = (z: Point): Point => arcCosine(mirror(z))
export const asec = (z: Point): Point => arcCosine(mirrorReciprocal(z))
export const acosh = (z: Point): Point => areaCosine(mirror(z))
export const asech = (z: Point): Point => areaCosine(mirrorReciprocal(z))
export const atanh = (z: Point): Point => areaTangent(mirror(z))
export const acoth = (z: Point): Point => areaTangent(mirrorReciprocal(z))
export const asinh = (z: Point): Point => overI(asin(timesI(z)))
export const acsch = (z: Point): Point => overI(acsc(overI(z)))
export const atan = (z: Point): Point => overI(areaTangent(upper(mirror(timesI(z)))))
export const acot = (z: Point): Point => overI(areaTangent(upper(mirrorReciprocal(overI(z)))))
