import { parseUnitText, type UnitText } from './parse-unit.js'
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
    let parsed = remembered.get(text)
    if (!parsed) {
      parsed = parseUnitText(text, isLetter, this.lookUp)
      if (!parsed.number && text.length <= REMEMBERED_LENGTH) remembered.set(text, parsed)
    }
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
