/** Takes kernels on numbers to what a formula may hand them: truth values, numbers in texts, and arrays. */
import { typeName } from '../../core/type-name.js'
import { spend } from '../../kernels/budget.js'

export function refuse(name: string, x: unknown): never {
  throw new TypeError(`Unexpected type of argument in function ${name} (actual: ${typeName(x)})`)
}

export function beyondLite(what: string): never {
  throw new Error(`${what} is in 'mathwright/number', and not in 'mathwright/lite'`)
}

export function toNumber(name: string, x: unknown): number {
  if (typeof x === 'number' || typeof x === 'boolean') return Number(x)
  if (typeof x !== 'string') refuse(name, x)
  if (Number.isNaN(Number(x))) throw new Error(`Cannot convert "${x}" to a number`)
  return Number(x)
}

export function eachEntry(x: unknown, change: (entry: unknown) => unknown): unknown {
  spend(5)
  return Array.isArray(x) ? x.map((entry) => eachEntry(entry, change)) : change(x)
}

/** Entry by entry, over arrays of one size, or an array and a single value. */
export function eachPair(x: unknown, y: unknown, combine: (x: unknown, y: unknown) => unknown): unknown {
  if (!Array.isArray(x)) return eachEntry(y, (entry) => combine(x, entry))
  if (!Array.isArray(y)) return eachEntry(x, (entry) => combine(entry, y))
  if (x.length !== y.length || Array.isArray(x[0]) !== Array.isArray(y[0]))
    beyondLite('Combining arrays of different sizes')
  return x.map((entry, i) => eachPair(entry, y[i], combine))
}

export function entriesIn(x: unknown): unknown[] {
  const entries: unknown[] = []
  eachEntry(x, (entry) => entries.push(entry))
  return entries
}
