/**
 * The state of one call into the library. The pointer to the current run is all that lives outside it, so work
 * that has to wait can leave its run, and enter it again later while others have run in between.
 */

export interface Limits {
  /** Characters of source text. */
  maxLength: number
  /** Levels of nesting and of calls. */
  maxDepth: number
  /** Entries of one matrix or array. */
  maxElements: number
  /** Decimal digits of one number. */
  maxDigits: number
  /** Milliseconds for one call. */
  timeMs: number
}

const DEFAULTS: Limits = { maxLength: 1e7, maxDepth: 1e4, maxElements: 1e8, maxDigits: 1e6, timeMs: Infinity }

/** Under a given `maxElements`, one call may allocate this many times as much in all. */
const TOTAL_ALLOCATIONS = 20

function tightened(requested: Partial<Limits>, outer: Run | undefined): Limits {
  const limits = { ...DEFAULTS, ...requested }
  if (outer?.requested)
    for (const key of Object.keys(limits) as (keyof Limits)[])
      limits[key] = Math.min(limits[key], outer.limits[key])
  return limits
}

export class Run {
  /** The limits as a program last gave them, here or in a run around this one. */
  readonly requested: Partial<Limits> | undefined
  /** The limits in force. */
  readonly limits: Readonly<Limits>
  /** When the time is up, by `Date.now()`. */
  readonly deadline: number
  /** Stands for the text that is being evaluated, which the spans of errors refer to. */
  readonly origin: object | undefined
  /** How many calls of functions that expressions defined are under way. */
  depth: number
  /** How many more entries may be allocated. */
  allowance: number
  /** How much more work may be done before the clock is read. */
  fuel = 0

  /** A run inside another inherits what it is not given, and never gets more than the other has left. */
  constructor(outer?: Run, requested?: Partial<Limits>, origin?: object) {
    this.requested = requested ?? outer?.requested
    this.limits = outer?.limits ?? DEFAULTS
    this.deadline = outer?.deadline ?? Infinity
    this.origin = origin ?? outer?.origin
    this.depth = outer?.depth ?? 0
    this.allowance = outer?.allowance ?? Infinity
    if (!requested || requested === outer?.requested) return
    this.limits = tightened(requested, outer)
    this.deadline = Math.min(this.deadline, Date.now() + this.limits.timeMs)
    this.allowance = Math.min(this.allowance, TOTAL_ALLOCATIONS * (requested.maxElements ?? Infinity))
  }

  /** Does `work` with this as the current run. What it uses up also counts for the run that it interrupts. */
  enter<Result>(work: () => Result): Result {
    const interrupted = current
    if (interrupted === this) return work()
    const { allowance } = this
    this.fuel = interrupted.fuel
    current = this
    try {
      return work()
    } finally {
      current = interrupted
      interrupted.fuel = this.fuel
      if (allowance !== Infinity) interrupted.allowance -= allowance - this.allowance
    }
  }
}

let current = new Run()

export const currentRun = (): Run => current

/** For a host that has terminated running code, and so kept `enter` from tidying up. */
export function abandonRuns(): void {
  current = new Run()
}
