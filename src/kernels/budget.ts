/**
 * Holds work to the limits of the current run.
 *
 * The run is ambient, so a kernel needs no extra parameter: a long loop calls `spend`, and an
 * allocation is preceded by `reserve`.
 */
import { currentRun, type Limits, Run } from './run.js'

export type { Limits }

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

/** Accounts for about `work` arithmetic operations, and throws once the time is up. */
export function spend(work: number): void {
  const run = currentRun()
  run.fuel -= work
  if (!(run.fuel > 0)) refuel(run)
}

/** Apart from `spend`, which V8 then has room to inline everywhere. */
function refuel(run: Run): void {
  run.fuel = WORK_PER_CLOCK_READING
  if (Date.now() > run.deadline) throw new LimitError('timeMs', run.limits.timeMs)
}

/** Prices are rough and for the worst case, so a step is refused only if it would end this long after the deadline. */
const GRACE_MS = 200
const WORK_PER_MS = 10 * WORK_PER_CLOCK_READING

/** Like `spend`, before a step that cannot be interrupted. Throws if the time that is left is too short for it. */
export function afford(work: number): void {
  spend(work)
  const { deadline, limits } = currentRun()
  if (work > GRACE_MS * WORK_PER_MS && Date.now() + work / WORK_PER_MS > deadline + GRACE_MS)
    throw new LimitError('timeMs', limits.timeMs)
}

export const isMetered = (): boolean => currentRun().isMetered

/** A call of a function on plain numbers, which counts no work of its own. */
const ENTRY_WORK = 200

/** `fn` for a loop over entries. Under limits its calls read the clock. */
export function paced<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
): (...args: Args) => Result {
  if (!isMetered()) return fn
  return (...args) => {
    spend(ENTRY_WORK)
    return fn(...args)
  }
}

/** Throws if `amount` is past the limit. */
export function checkLimit(limit: keyof Limits, amount: number): void {
  const most = currentRun().limits[limit]
  if (amount > most) throw new LimitError(limit, most)
}

/** Call before allocating `count` entries. */
export function reserve(count: number): void {
  const run = currentRun()
  if (count > run.limits.maxElements) throw new LimitError('maxElements', run.limits.maxElements)
  run.allowance -= count
  if (run.allowance < 0) throw new LimitError('maxElements', run.limits.maxElements)
  spend(count)
}

/** Whether the running call has limits that a program set. */
export const isLimited = (): boolean => currentRun().requested !== undefined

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
  return Object.assign(new LimitError(limit, currentRun().limits[limit]), {
    message: `Limit exceeded: ${limit} (the host has no room for more)`,
  })
}

/** Does `work` under `limits`, in a run of its own unless they are in force already, or a sandbox's are. */
export function withLimits<T>(limits: Partial<Limits> | undefined, work: () => T): T {
  const run = currentRun()
  return !limits || limits === run.requested || run.confinement ? work() : new Run(run, limits).enter(work)
}
