import type { Term } from '../syntax/term.js'

/** One named formula or value of a sheet. */
export class Cell {
  readonly name: string
  /** The text, unless the cell was given a value. */
  formula: string | undefined = undefined
  /** Undefined also where the text has a syntax error. */
  term: Term | undefined = undefined
  /** The names that the formula reads, in any branch. */
  reads: ReadonlySet<string> = new Set()
  value: unknown = undefined
  /** Present in place of a value. */
  failure: { error: unknown } | undefined = undefined
  /** Whether something that it depends on was touched since it was last looked at. Then its readers are stale too. */
  isStale = false
  /** A function of the program could ask the sheet for the very cell that calls it. */
  isRunning = false
  /** On the sheet's clock: when its outcome last changed, and when it was last computed. */
  changedAt = 0
  computedAt = -1

  constructor(name: string) {
    this.name = name
  }

  /** A function reads other cells only when it is called, so functions may depend on each other. */
  get isFunction(): boolean {
    return this.term?.kind === 'arrow' || this.term?.kind === 'definition'
  }
}
