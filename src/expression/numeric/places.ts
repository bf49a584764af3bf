/**
 * V8 remembers where a property is only at a place in the code that has seen one name alone, and is several times
 * slower elsewhere. So load.ts has a place each for the first few names that formulas use.
 */

const PLACES = 6

/** The string as V8 interns it. Property access by any other copy takes the slow way each time. */
export const interned = (name: string): string => Object.keys({ [name]: 0 })[0]

export const placedVariables: string[] = []
export const placedFunctions: string[] = []

/** The names in the order of their places, with the unplaced ones last, and one bit for each place in use. */
export function arrange(names: Set<string>, placed: string[]): [names: string[], places: number] {
  for (const name of names) if (placed.length < PLACES && !placed.includes(name)) placed.push(name)
  return [
    [...new Set([...placed.filter((name) => names.has(name)), ...names])].map(interned),
    placed.reduce((bits, name, place) => (names.has(name) ? bits | (1 << place) : bits), 0),
  ]
}
