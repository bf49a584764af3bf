/** Trigonometry in degrees to `digits` digits. Angles are reduced exactly. */
import type { Ratio } from '../real/degrees.js'
import { pi, sin } from './circular.js'
import * as F from './float.js'

const HALF_TURN: F.Float = { m: 180n, e: 0 }

function shiftedSin(x: F.Float, shift: bigint, digits: number): F.Float {
  // All powers of ten from 1000 on leave the same remainder by 360.
  const [whole, rest] = F.split({ m: x.m, e: Math.min(x.e, 3) })
  const angle = (whole % 360n) + shift
  const halfTurns = BigInt(Math.round(Number(angle) / 180))
  const reduced = F.add(F.whole(angle - 180n * halfTurns), rest, digits)
  if (reduced.m === 0n) return reduced
  const value = sin(F.divide(F.multiply(reduced, pi(digits), digits), HALF_TURN, digits), digits)
  return halfTurns % 2n ? F.negate(value) : value
}

export function ratioOfDegrees(ratio: Ratio, x: F.Float, digits: number): F.Outcome {
  const [top, bottom] = ratio.map((part) =>
    part === 1 ? F.ONE : shiftedSin(x, part === 'sin' ? 0n : 90n, digits),
  )
  return bottom.m === 0n ? Number(top.m) / 0 : F.divide(top, bottom, digits)
}

/** A number stands for 0 or NaN, which are the same in any unit. */
export const toDegrees = (radians: F.Outcome, digits: number): F.Outcome =>
  typeof radians === 'number' ? radians : F.divide(F.multiply(radians, HALF_TURN, digits), pi(digits), digits)
