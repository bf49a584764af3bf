import { isBigNumber, isComplex, isFraction } from '../core/is.js'
import type { MathNumericType, Operation } from '../core/types.js'
import { fixFraction, roundFraction } from '../scalars/fraction-math.js'
import type { Unit, UnitConstructor } from './types.js'

/** The whole part of an amount, where one that is a whole number within the tolerance counts as that. */
function wholePart(amount: MathNumericType, equal: Operation): MathNumericType {
  if (isComplex(amount)) throw new TypeError('Cannot split a unit with a complex value')
  const nearest = isFraction(amount)
    ? roundFraction(amount)
    : isBigNumber(amount)
      ? amount.round()
      : Math.round(Number(amount))
  if (equal(nearest, amount)) return nearest
  if (isFraction(amount)) return fixFraction(amount)
  return isBigNumber(amount) ? amount.trunc() : Math.trunc(Number(amount))
}

/** Whole amounts of each unit in turn, with what is left in the last. */
export function splitUnit(
  whole: Unit,
  parts: readonly (string | Unit)[],
  Unit: UnitConstructor,
  equal: Operation,
): Unit[] {
  const pieces: Unit[] = []
  let rest = whole
  for (const [i, part] of parts.entries()) {
    rest = rest.to(part)
    if (i === parts.length - 1) break
    pieces.push(new Unit(wholePart(rest.toNumeric(), equal), part))
    rest = rest._subtract(pieces[i])
  }
  const taken = pieces.length > 0 ? pieces.reduce((sum, piece) => sum._add(piece)) : undefined
  // What is left after an exact split is round-off.
  const isExact = taken && equal(...taken._comparands(whole))
  return [...pieces, Object.assign(isExact ? rest._subtract(rest) : rest.clone(), { fixPrefix: true })]
}
