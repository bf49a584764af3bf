import type { Config } from '../core/config/config.js'
import type { Classes, MathNumericType, Operation } from '../core/types.js'
import type { Scaling } from './scaling.js'
import type { UnitTable } from './table.js'
import type { Unit, UnitComponent } from './types.js'

/** What the operations on units need of the instance that their class belongs to. */
export interface UnitContext {
  table: UnitTable
  scaling: Scaling
  config: Config
  Complex: Classes['Complex']
  multiplyScalar: Operation
  divideScalar: Operation
  /** Takes over its arguments, unchecked. */
  make(units: UnitComponent[], value: unknown, dimensions?: number[]): Unit
  parse(text: string): Unit
}

/** A copy of `units`, with each power multiplied by `exponent`. */
export const raised = (units: readonly UnitComponent[], exponent: number): UnitComponent[] =>
  units.map(({ unit, prefix, power }) => ({ unit, prefix, power: power * exponent }))

export function withFlags(made: Unit, fixPrefix: boolean, skipAutomaticSimplification: boolean): Unit {
  made.fixPrefix = fixPrefix
  made.skipAutomaticSimplification = skipAutomaticSimplification
  return made
}

/** The SI value. For a bare unit it is that of one of it, in the type of `model`. */
export const sizeOf = ({ scaling }: UnitContext, x: Unit, model?: unknown): MathNumericType =>
  x.value ?? scaling.sizeLike(model, x.units)
