/**
 * Lets synchronous code wait. Work is cut into steps, which nest. A step that gives a promise unwinds the stack. When
 * the promise has settled, the unfinished steps run again, innermost first, and each finds the outcomes of the steps
 * that it had already taken in its record. So no step that has ended is done twice.
 */
import { dispatcherOf } from '../../core/dispatch/dispatcher.js'
import { isFunction } from '../../core/is.js'
import { currentRun, type Run } from '../../kernels/run.js'

export type Outcome = { value: unknown } | { error: unknown }

interface Unfinished {
  readonly work: () => unknown
  readonly run: Run
  readonly depth: number
  /** The run's deadline, on a clock that stands still during waits. */
  readonly deadline: number
  readonly record: [label: unknown, outcome: Outcome][]
  /** How much of the record this attempt has used. */
  position: number
  /** The label of the step that it waits for. */
  awaited: unknown
}

/** Thrown to unwind the stack. Code that swallows it gains nothing, since each step also asks `promise`. */
const WAIT = Object.freeze({ toString: () => 'The formula is waiting for a promise' })

function isPromise(value: unknown): value is PromiseLike<unknown> {
  if (typeof value !== 'object' || value === null || !('then' in value) || !isFunction(value.then))
    return false
  // The host would call it, outside all limits.
  if (dispatcherOf(value.then))
    throw new TypeError('A formula that can wait may not make an object with a function named "then"')
  return true
}

export function resultOf(outcome: Outcome): unknown {
  if ('error' in outcome) throw outcome.error
  return outcome.value
}

export class Journal {
  /** What the work is waiting for. */
  promise: PromiseLike<unknown> | undefined = undefined
  private current: Unfinished | undefined = undefined
  /** Outermost first. */
  private readonly suspended: Unfinished[] = []
  /** The steps that the latest wait has left, innermost first. */
  private readonly unwound: Unfinished[] = []
  private waited = 0

  /** Does `work` as a step. `label` tells it from others, in case the work around it takes another way next time. */
  once<Result>(label: unknown, work: () => Result): Result {
    const parent = this.current
    if (this.promise) throw WAIT
    if (!parent) return work()
    if (parent.position === parent.record.length) {
      parent.awaited = label
      const outcome = this.attempt(this.begin(work))
      if (!outcome) throw WAIT
      parent.record.push([label, outcome])
    }
    const [recorded, outcome] = parent.record[parent.position++]
    if (recorded !== label) throw new Error('A function took another way when it was run again after a wait')
    // It is what `work` gave, or what the promise in its place did.
    return resultOf(outcome) as Result
  }

  /** Empties the record of the current step, which keeps track of its own progress. */
  forget(): void {
    if (!this.current) return
    this.current.record.length = 0
    this.current.position = 0
  }

  /** The outcome of the whole work, or undefined if it has to wait. */
  start(work: () => unknown): Outcome | undefined {
    return this.attempt(this.begin(work))
  }

  /** Goes on with what `promise` came to, `waited` milliseconds later. */
  resume(settled: Outcome, waited: number): Outcome | undefined {
    this.promise = undefined
    this.waited += waited
    for (let step = this.unwound.pop(); step; step = this.unwound.pop()) this.suspended.push(step)
    let outcome: Outcome | undefined = settled
    let allowance = Infinity
    while (outcome) {
      const step = this.suspended.pop()
      if (!step) break
      const { run } = step
      step.record.push([step.awaited, outcome])
      run.deadline = step.deadline + this.waited
      run.depth = step.depth
      if (run.allowance < Infinity) run.allowance = Math.min(run.allowance, allowance)
      outcome = run.enter(() => this.attempt(step))
      allowance = run.allowance
    }
    return outcome
  }

  private begin(work: () => unknown): Unfinished {
    const run = currentRun()
    return {
      work,
      run,
      depth: run.depth,
      deadline: run.deadline - this.waited,
      record: [],
      position: 0,
      awaited: undefined,
    }
  }

  private attempt(step: Unfinished): Outcome | undefined {
    const parent = this.current
    this.current = step
    step.position = 0
    let outcome: Outcome
    try {
      const value = step.work()
      outcome = { value }
      if (isPromise(value)) {
        // An async function that was unwound has turned that into a rejection.
        if (this.promise) value.then(undefined, () => {})
        else {
          this.promise = value
          return undefined
        }
      }
    } catch (error) {
      outcome = { error }
    } finally {
      this.current = parent
    }
    if (!this.promise) return outcome
    this.unwound.push(step)
    return undefined
  }
}
