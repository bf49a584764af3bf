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

/** The lesser of each limit. */
export function tighter(limits: Readonly<Limits>, others: Partial<Limits> = {}): Limits {
  const least = { ...limits }
  for (const key of Object.keys(least) as (keyof Limits)[])
    least[key] = Math.min(least[key], others[key] ?? Infinity)
  return least
}

/** What makes a run that of a sandbox. */
export interface Confinement {
  readonly limits: Readonly<Limits>
  /** Whether expressions must do without a function or constant. */
  hides(name: string): boolean
  readonly hidesUnits?: boolean
  readonly refusesAssignments?: boolean
  /** The two that this one joins, where one sandbox runs what another has made. */
  readonly parts?: readonly Confinement[]
}

/** What lets a run wait for promises: see expression/async/journal.ts. */
export interface Waiting {
  /** A loop that goes on where it was after each wait. */
  fold<Item, Result>(
    items: readonly Item[],
    step: (result: Result, item: Item) => Result,
    start: Result,
  ): Result
  /** The interpreter that does the work of `given` here. */
  interpreterFor<Interpreter extends object>(given: Interpreter): Interpreter
  /** Does work that comes later, as a callback does. Gives its value, or a promise if it has to wait. */
  branch(work: () => unknown): unknown
  readonly isOver: boolean
}

const includes = (whole: Confinement, part: Confinement): boolean =>
  whole === part || !!whole.parts?.some((each) => includes(each, part))

const joined = (a: Confinement, b: Confinement): Confinement => ({
  limits: tighter(a.limits, b.limits),
  hides: (name) => a.hides(name) || b.hides(name),
  hidesUnits: a.hidesUnits || b.hidesUnits,
  refusesAssignments: a.refusesAssignments || b.refusesAssignments,
  parts: [a, b],
})

export class Run {
  /** The limits as a program last gave them, here or in a run around this one. */
  readonly requested: Partial<Limits> | undefined
  /** The limits in force. */
  limits: Readonly<Limits>
  /** When the time is up, by `Date.now()`. */
  deadline: number
  /** Stands for the text that is being evaluated, which the spans of errors refer to. */
  origin: object | undefined
  /** How many calls of functions that expressions defined are under way. */
  depth: number
  /** The scope of the expression that is calling a symbolic function, which reads the definitions in it. */
  scope: { has(name: string): boolean; get(name: string): unknown } | undefined
  /** How many more entries may be allocated. */
  allowance: number
  /** How much more work may be done before the clock is read. */
  fuel = 0
  /** Whether work is priced beforehand: under limits that a program set, and on their clock. */
  isMetered: boolean
  /** Holds for all that the run reaches, whoever made it, except for the host's own functions. */
  confinement: Confinement | undefined
  /** In a sandbox, the run that called it. */
  host: Run | undefined
  /** In a sandbox, what the call would otherwise leave behind in the instance, by the object that it is about. */
  notes: Map<object, object> | undefined
  /** Present under `evaluateAsync`. */
  waiting: Waiting | undefined

  /** A run inside another inherits what it is not given, and never gets more than the other has left. */
  constructor(outer?: Run, requested?: Partial<Limits>, origin?: object) {
    this.requested = requested ?? outer?.requested
    this.isMetered = !!requested || !!outer?.isMetered
    this.limits = outer?.limits ?? DEFAULTS
    this.deadline = outer?.deadline ?? Infinity
    this.origin = origin ?? outer?.origin
    this.scope = outer?.scope
    this.depth = outer?.depth ?? 0
    this.allowance = outer?.allowance ?? Infinity
    this.confinement = outer?.confinement
    this.host = outer?.host
    this.notes = outer?.notes
    this.waiting = outer?.waiting
    if (!requested || requested === outer?.requested) return
    this.limits = tighter({ ...DEFAULTS, ...requested }, outer?.requested && outer.limits)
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

/** A run for one call into a sandbox. The sandbox's limits stand in for those of its instance. */
export function confinedRun(wanted: Confinement): Run {
  const outer = current
  const confinement = outer.confinement ? joined(outer.confinement, wanted) : wanted
  const run = new Run(outer, confinement.limits)
  run.confinement = confinement
  run.host ??= outer
  run.notes ??= new Map()
  return run
}

/** Does `work` in a sandbox, if one is given. */
export function confined<Result>(confinement: Confinement | undefined, work: () => Result): Result {
  const isInside = !confinement || (current.confinement && includes(current.confinement, confinement))
  return isInside ? work() : confinedRun(confinement).enter(work)
}

/** Does `work` as the caller of the running sandbox would, but on the sandbox's clock. */
export function released<Result>(work: () => Result): Result {
  const { host, deadline, limits, depth } = current
  if (!host) return work()
  const run = new Run(host)
  run.limits = { ...run.limits, timeMs: limits.timeMs }
  run.deadline = deadline
  run.depth = depth
  run.isMetered = true
  return run.enter(work)
}

/** For a host that has terminated running code, and so kept `enter` from tidying up. */
export function abandonRuns(): void {
  current = new Run()
}
