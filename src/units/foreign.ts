/** Each instance numbers the base units that a program adds, so the same place may stand for different quantities. */
import { isUnit } from '../core/is.js'
import type { Unit } from './types.js'

const namesOf = (x: Unit): readonly string[] | undefined => Object(x.constructor).BASE_DIMENSIONS

/** Whether the dimensions of `other` mean the same to the instance of `x`. */
export function agreeOnBases(x: Unit, other: Unit): boolean {
  if (x.constructor === other.constructor) return true
  const [own, theirs] = [namesOf(x), namesOf(other)]
  return !own || !theirs || other.dimensions.every((power, i) => !power || own[i] === theirs[i])
}

export function ownFactor<Factor>(x: Unit, factor: Factor): Factor {
  if (isUnit(factor) && !agreeOnBases(x, factor))
    throw new Error(`Units do not match: "${factor.formatUnits()}" has a base unit of another instance`)
  return factor
}
