/** The types that signatures can name, and the conversions between them. */
import type { Conversion, TypeDefinition } from '../dispatch/typed-function.js'

export interface Type extends TypeDefinition {
  /** Where two signatures fit, that with the earlier type or conversion wins. */
  index: number
  conversionsTo: RankedConversion[]
}

export type RankedConversion = Omit<Conversion, 'to'> & { index: number }

/** In the order of their indices. */
export type Universe = Type[]

export function findType(universe: Universe, name: string): Type {
  const type = universe.find((known) => known.name === name)
  if (type) return type
  const near = universe.find((known) => known.name.toLowerCase() === name.toLowerCase())
  throw new TypeError(`Unknown type "${name}"${near ? `. Did you mean "${near.name}" ?` : ''}`)
}

export function addTypes(universe: Universe, types: TypeDefinition[], before: string | false): void {
  let index = before ? findType(universe, before).index : universe.length
  for (const type of types) {
    if (typeof type?.name !== 'string' || typeof type.test !== 'function')
      throw new TypeError('Object with properties {name: string, test: function} expected')
    const { name, test, isAny } = type
    if (universe.some((known) => known.name === name)) throw new TypeError(`Duplicate type name "${name}"`)
    for (const later of universe.slice(index)) later.index++
    universe.splice(index, 0, { name, test, isAny, index: index++, conversionsTo: [] })
  }
}

/** The conversions to the target of `conversion`, and the one among them that has its source. */
export function findConversion(
  universe: Universe,
  conversion: Conversion,
): [RankedConversion[], RankedConversion | undefined] {
  if (
    typeof conversion?.from !== 'string' ||
    typeof conversion.to !== 'string' ||
    typeof conversion.convert !== 'function'
  )
    throw new TypeError('Object with properties {from: string, to: string, convert: function} expected')
  const { from, to } = conversion
  if (from === to) throw new SyntaxError(`Illegal to define conversion from "${from}" to itself.`)
  const { conversionsTo } = findType(universe, to)
  return [conversionsTo, conversionsTo.find((known) => known.from === from)]
}

export function convert(universe: Universe, value: unknown, name: string): unknown {
  const { test, conversionsTo } = findType(universe, name)
  if (test(value)) return value
  if (!conversionsTo.length) throw new Error(`There are no conversions to ${name} defined.`)
  const conversion = conversionsTo.find(({ from }) => findType(universe, from).test(value))
  if (!conversion) throw new Error(`Cannot convert ${value} to ${name}`)
  return conversion.convert(value)
}
