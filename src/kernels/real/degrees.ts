/** Trigonometry in degrees. Angles are reduced exactly and computed in pairs of doubles, so sin 30° is 0.5. */
import * as W from './double-double.js'

/** A trigonometric function, as a numerator and a denominator. */
export type Ratio = readonly [top: 'sin' | 'cos' | 1, bottom: 'sin' | 'cos' | 1]

/** Zeros are positive, so a pole has the sign of its numerator. */
export function ratioOfDegrees(ratio: Ratio, degrees: number): number {
  const halfTurns = W.over(W.wide(degrees % 360), 180)
  const [top, bottom] = ratio.map((part) =>
    part === 1 ? W.ONE : part === 'sin' ? W.sinPi(halfTurns) : W.cosPi(halfTurns),
  )
  return bottom.hi === 0 ? top.hi / 0 : W.divide(top, bottom).hi + 0
}

/** An angle that is a whole number of degrees but for its own rounding gives that number. */
export function toDegrees(radians: number): number {
  const degrees = W.divide(W.times(W.wide(radians), 180), W.PI).hi
  const whole = Math.round(degrees)
  return Math.abs(degrees - whole) <= Number.EPSILON * Math.abs(whole) ? whole : degrees
}
