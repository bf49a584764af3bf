import type { Config } from '../core/config/config.js'
import { isBigNumber, isFraction } from '../core/is.js'
import type { Classes, MathNumericType, Operation } from '../core/types.js'
import { wholeLike } from '../scalars/exact-conversion.js'
import { SI } from './amount.js'
import { keepChoices } from './choices.js'
import { rescale } from './rescale.js'
import type { UnitTable } from './table.js'
import type { Unit, UnitComponent } from './types.js'

/** What the operations on units need of the instance that their class belongs to. */
export interface UnitContext {
  table: UnitTable
  config: Config
  Complex: Classes['Complex']
  multiplyScalar: Operation
  divideScalar: Operation
  /** Takes over its arguments, unchecked. */
  make(units: UnitComponent[], value: unknown, dimensions?: number[]): Unit
  parse(text: string): Unit
  /** The units of a text, which the `auto` system does not get to see. */
  peek(text: string): Unit
  /** An amount in the type that these units hold it in. */
  held(amount: MathNumericType, units: readonly UnitComponent[]): MathNumericType
}

/** A copy of `units`, with each power multiplied by `exponent`. */
export const raised = (units: readonly UnitComponent[], exponent: number): UnitComponent[] =>
  units.map(({ unit, prefix, power }) => ({ unit, prefix, power: power * exponent }))

export function withFlags(made: Unit, fixPrefix: boolean, skipAutomaticSimplification: boolean): Unit {
  made.fixPrefix = fixPrefix
  made.skipAutomaticSimplification = skipAutomaticSimplification
  if (!skipAutomaticSimplification) keepChoices(made)
  return made
}

/** The SI value. For a bare unit it is that of one of it, in the type of `model`. */
export const sizeOf = ({ held }: UnitContext, { value, units }: Unit, model?: unknown): MathNumericType =>
  value ?? rescale(isBigNumber(model) || isFraction(model) ? wholeLike(model, 1n) : held(1, units), units, SI)
