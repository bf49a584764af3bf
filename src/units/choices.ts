/**
 * The `auto` system prefers the units that were named last. A call in a sandbox keeps those choices to itself, and a
 * product that it makes is still shown by them afterwards.
 */
import { currentRun } from '../kernels/run.js'
import type { Unit, UnitSystem } from './types.js'

type Notes = Map<object, object>

const madeUnder = new WeakMap<Unit, Notes>()

/** Where the running call records its choices for the system `auto`. */
export function choicesFor(auto: UnitSystem): UnitSystem {
  const { notes } = currentRun()
  if (!notes) return auto
  if (!notes.has(auto)) notes.set(auto, {})
  return notes.get(auto) as UnitSystem
}

export function keepChoices(made: Unit): void {
  const { notes } = currentRun()
  if (notes) madeUnder.set(made, notes)
}

/** `system`, with the choices that hold for `x`. */
export function systemFor(x: Unit, system: UnitSystem): UnitSystem {
  const choices = (currentRun().notes ?? madeUnder.get(x))?.get(system)
  return choices ? { ...system, ...choices } : system
}
