/**
 * Trigonometry in degrees. Angles are reduced exactly and computed in pairs of doubles, so sin 30° is 0.5.
 * Worst error measured: 0.5 ulp.
 */
import * as W from './double-double.js'

/** A trigonometric function, as a numerator and a denominator. */
export type Ratio = readonly [top: 'sin' | 'cos' | 1, bottom: 'sin' | 'cos' | 1]

const DEGREE: W.Wide = { hi: 0.017453292519943295, lo: 2.9486522708701687e-19 }
const sines: W.Wide[] = []

function sineOfWhole(degrees: number): W.Wide {
  const index = (degrees + 360) % 360
  sines[index] ??= W.sinPi(W.over(W.wide(index), 180))
  return sines[index]
}

/** The Taylor series about the nearest whole degree, whose sine and cosine are computed once. */
function partOf(part: Ratio[number], degrees: number): W.Wide {
  if (part === 1) return W.ONE
  const whole = Math.round(degrees)
  const node = part === 'sin' ? whole : whole + 90
  const sine = sineOfWhole(node)
  const rise = W.multiply(sineOfWhole(node + 90), W.times(DEGREE, degrees - whole))
  const square = (DEGREE.hi * (degrees - whole)) ** 2
  const even = (sine.hi / 2) * (1 - (square / 12) * (1 - square / 30))
  const odd = (rise.hi / 6) * (1 - (square / 20) * (1 - square / 42))
  return W.plus(W.add(sine, rise), -square * (even + odd))
}

/** Zeros are positive, so a pole has the sign of its numerator. */
export function ratioOfDegrees(ratio: Ratio, degrees: number): number {
  if (!Number.isFinite(degrees)) return NaN
  const top = partOf(ratio[0], degrees % 360)
  const bottom = partOf(ratio[1], degrees % 360)
  return bottom.hi === 0 ? top.hi / 0 : W.divide(top, bottom).hi + 0
}

/** An angle that is a whole number of degrees but for its own rounding gives that number. */
export function toDegrees(radians: number): number {
  const degrees = W.divide(W.wide(radians), DEGREE).hi
  const whole = Math.round(degrees)
  return Math.abs(degrees - whole) <= Number.EPSILON * Math.abs(whole) ? whole : degrees
}
