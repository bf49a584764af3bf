/**
 * Time and size limits for whatever is running now.
 *
 * The budget is ambient, so a kernel needs no extra parameter: a long loop calls `spend`, and an
 * allocation is preceded by `reserve`. All work is synchronous, so one budget is in force at a time.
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

export class LimitError extends Error {
  override name = 'LimitError'
  /** The key in `config.limits` that was exceeded. */
  readonly limit: keyof Limits

  constructor(limit: keyof Limits, value: number) {
    super(`Limit exceeded: ${limit} is ${value}`)
    this.limit = limit
  }
}

/** About a tenth of a millisecond of arithmetic, which makes reading the clock negligible. */
const WORK_PER_CLOCK_READING = 100_000

const DEFAULTS: Limits = { maxLength: 1e7, maxDepth: 1e4, maxElements: 1e8, maxDigits: 1e6, timeMs: Infinity }

/** Under a given `maxElements`, one call may allocate this many times as much in all. */
const TOTAL_ALLOCATIONS = 20

const budget = { limits: DEFAULTS, deadline: Infinity, fuel: WORK_PER_CLOCK_READING, allowance: Infinity }
let entered: Partial<Limits> | undefined

/** Accounts for about `work` arithmetic operations, and throws once the time is up. */
export function spend(work: number): void {
  budget.fuel -= work
  if (budget.fuel > 0) return
  budget.fuel = WORK_PER_CLOCK_READING
  if (Date.now() > budget.deadline) throw new LimitError('timeMs', budget.limits.timeMs)
}

/** Throws if `amount` is past the limit. */
export function checkLimit(limit: keyof Limits, amount: number): void {
  if (amount > budget.limits[limit]) throw new LimitError(limit, budget.limits[limit])
}

/** Call before allocating `count` entries. */
export function reserve(count: number): void {
  checkLimit('maxElements', count)
  budget.allowance -= count
  if (budget.allowance < 0) throw new LimitError('maxElements', budget.limits.maxElements)
  spend(count)
}

export const currentLimits = (): Readonly<Limits> => budget.limits

/** Whether the running call has limits that a program set. */
export const isLimited = (): boolean => entered !== undefined

/** Turns the host's own complaints about depth and size into a LimitError, and leaves other errors alone. */
export function asLimitError(error: unknown): unknown {
  if (!(error instanceof RangeError || (error instanceof Error && error.name === 'InternalError')))
    return error
  // Building a regular expression takes more stack than may be left.
  const says = (text: string): boolean => error.message.includes(text)
  const limit =
    says('call stack size') || says('too much recursion')
      ? 'maxDepth'
      : says('BigInt size')
        ? 'maxDigits'
        : says('Invalid string length')
          ? 'maxElements'
          : undefined
  if (!limit) return error
  return Object.assign(new LimitError(limit, budget.limits[limit]), {
    message: `Limit exceeded: ${limit} (the host has no room for more)`,
  })
}

/** Runs `work` under `limits`. A nested call never gets more than the call around it has left. */
export function withLimits<T>(limits: Partial<Limits> | undefined, work: () => T): T {
  if (!limits || limits === entered) return work()
  const outer = { ...budget, entered }
  const merged = { ...DEFAULTS, ...limits }
  if (entered)
    for (const key of Object.keys(merged) as (keyof Limits)[])
      merged[key] = Math.min(merged[key], outer.limits[key])
  const allowance = Math.min(outer.allowance, TOTAL_ALLOCATIONS * (limits.maxElements ?? Infinity))
  entered = limits
  budget.limits = merged
  budget.deadline = Math.min(outer.deadline, Date.now() + merged.timeMs)
  budget.allowance = allowance
  try {
    return work()
  } finally {
    entered = outer.entered
    budget.limits = outer.limits
    budget.deadline = outer.deadline
    budget.allowance =
      allowance === Infinity ? outer.allowance : outer.allowance - (allowance - budget.allowance)
  }
}

/** For a host that has terminated running code, and so kept `withLimits` from tidying up. */
export function resetBudget(): void {
  entered = undefined
  Object.assign(budget, { limits: DEFAULTS, deadline: Infinity, allowance: Infinity })
}
