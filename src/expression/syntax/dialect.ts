import type { Members } from '../../core/instance/members.js'
import { literalType, parseNumber, parseReal } from '../../scalars/literal.js'
import { Characters } from './characters.js'
import type { Dialect } from './operand-parser.js'

/** For an entry that has plain numbers only, and no units. */
export const plainDialect = (): Dialect => ({
  characters: new Characters(),
  number: (scanner) =>
    Number.isNaN(scanner.quickValue) ? parseNumber(scanner.literal()) : scanner.quickValue,
  integer: Number,
  isUnit: () => false,
  nonFinite: Number,
})

/** Reads numbers in an instance's configured type. */
export function makeDialect(registry: Members): Dialect {
  const { config } = registry
  const read = (text: string): unknown => parseReal(text, literalType(text, config), registry)
  return {
    characters: new Characters(),
    number: (scanner) =>
      config.number === 'number' && !Number.isNaN(scanner.quickValue)
        ? scanner.quickValue
        : read(scanner.literal()),
    integer: read,
    isUnit: (name) => !!registry.find('Unit')?.isValuelessUnit(name),
    nonFinite: (name) => (config.number === 'Fraction' ? Number(name) : read(name)),
  }
}
