import { brand } from '../core/classes.js'
import { checked, list } from '../core/json-fields.js'
import type { Unchecked } from '../core/types.js'

/** The visible results of several statements. */
export class ResultSet {
  declare readonly type: 'ResultSet'
  declare readonly isResultSet: true
  entries: Unchecked[]

  constructor(entries: unknown[] = []) {
    this.entries = entries
  }

  static fromJSON(json: { entries: unknown[] }): ResultSet {
    return new ResultSet(checked('ResultSet', json, { entries: list }).entries)
  }

  valueOf(): Unchecked[] {
    return this.entries
  }

  toString(): string {
    return `[${this.entries.map(String).join(', ')}]`
  }

  toJSON(): { mathjs: 'ResultSet'; entries: unknown[] } {
    return { mathjs: 'ResultSet', entries: this.entries }
  }
}

brand(ResultSet, 'ResultSet')
