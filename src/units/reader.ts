import { leadingNumber, parseUnitText, type UnitText } from './parse-unit.js'
import type { UnitTable } from './table.js'
import type { PrefixedUnit, UnitComponent } from './types.js'

const REMEMBERED_TEXTS = 500
const REMEMBERED_LENGTH = 100

/** Reads the text of units against a table. It remembers the syntax of texts, but never their meaning. */
export class UnitReader {
  private readonly table: UnitTable
  private readonly remembered = new Map<string, UnitText>()
  private isLetter: unknown = undefined

  constructor(table: UnitTable) {
    this.table = table
  }

  private readonly lookUp = (name: string): PrefixedUnit => {
    const found = this.table.find(name)
    if (!found) throw new SyntaxError(`Unit "${name}" not found.`)
    return found
  }

  syntax(text: string, isLetter: (c: string) => boolean): UnitText {
    const { remembered } = this
    if (isLetter !== this.isLetter || remembered.size > REMEMBERED_TEXTS) remembered.clear()
    this.isLetter = isLetter
    const known = remembered.get(text)
    if (known) return known
    // Amounts seldom repeat, so a text with one is remembered as if that were 1.
    const number = leadingNumber(text)
    const key = number ? `1${text.slice(number.length)}` : text
    const factors = number && remembered.get(key)?.factors
    if (factors) return { number, factors }
    const parsed = parseUnitText(text, isLetter, this.lookUp)
    if (parsed.number === number && key.length <= REMEMBERED_LENGTH)
      remembered.set(key, number ? { number: '1', factors: parsed.factors } : parsed)
    return parsed
  }

  /** The `auto` system takes these as the units that the program prefers. */
  components({ factors }: UnitText, isUse = true): UnitComponent[] {
    return factors.map(({ name, power }) => {
      const found = this.lookUp(name)
      if (isUse) this.table.noteUse(found)
      return { unit: found.unit, prefix: found.prefix, power }
    })
  }
}
