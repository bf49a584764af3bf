import { spend } from '../../kernels/budget.js'
import { currentRun, Run, type Waiting } from '../../kernels/run.js'
import { FullInterpreter } from '../evaluation/full-interpreter.js'
import type { Interpreter } from '../evaluation/interpreter.js'
import { Journal, type Outcome, resultOf } from './journal.js'
import { WaitingInterpreter } from './waiting-interpreter.js'

/** The part of an `AbortSignal` that is used, so that the types need neither the DOM's nor Node's. */
export interface AbortSignalLike {
  readonly aborted: boolean
  readonly reason?: unknown
  addEventListener(type: 'abort', listener: () => void): void
  removeEventListener(type: 'abort', listener: () => void): void
}

const reasonOf = ({ reason }: AbortSignalLike): unknown =>
  reason ?? Object.assign(new Error('The evaluation was aborted'), { name: 'AbortError' })

const twins = new WeakMap<Interpreter, Interpreter>()

/** One piece of work that may wait, in a run of its own. */
export class Task implements Waiting {
  readonly journal: Journal = new Journal()
  isOver = false
  private readonly signal: AbortSignalLike | undefined

  constructor(signal?: AbortSignalLike) {
    this.signal = signal
  }

  /** The value of `work`, or a promise of it if it has to wait. */
  run(work: () => unknown): unknown {
    this.checkSignal()
    const run = new Run(currentRun())
    run.waiting = this
    const outcome = run.enter(() => this.journal.start(work))
    return outcome ? this.end(outcome) : this.finish()
  }

  branch(work: () => unknown): unknown {
    return new Task(this.signal).run(work)
  }

  interpreterFor<Given extends object>(given: Given): Given {
    if (!(given instanceof FullInterpreter)) return given
    const twin = twins.get(given) ?? new WaitingInterpreter(given)
    twins.set(given, twin)
    // The run cannot name the interpreter's type, which lies in a higher layer.
    return twin as Interpreter & Given
  }

  fold<Item, Result>(
    items: readonly Item[],
    step: (result: Result, item: Item) => Result,
    start: Result,
  ): Result {
    const { journal } = this
    let result = start
    let next = 0
    return journal.once('loop', () => {
      for (; next < items.length; next++) {
        spend(20)
        result = journal.once('turn', () => step(result, items[next]))
        journal.forget()
      }
      return result
    })
  }

  private checkSignal(): void {
    if (this.signal?.aborted) throw reasonOf(this.signal)
  }

  private end(outcome: Outcome): unknown {
    this.isOver = true
    return resultOf(outcome)
  }

  /** An abort ends the wait at once, and leaves the promise to itself. */
  private settled(promise: PromiseLike<unknown> | undefined): Promise<Outcome> {
    const { signal } = this
    return new Promise((resolve) => {
      const done = (outcome: Outcome): void => {
        signal?.removeEventListener('abort', onAbort)
        resolve(outcome)
      }
      const onAbort = (): void => done({ value: undefined })
      signal?.addEventListener('abort', onAbort)
      Promise.resolve(promise).then(
        (value) => done({ value }),
        (error) => done({ error }),
      )
      if (signal?.aborted) onAbort()
    })
  }

  private async finish(): Promise<unknown> {
    try {
      for (;;) {
        const since = Date.now()
        const settled = await this.settled(this.journal.promise)
        this.checkSignal()
        const outcome = this.journal.resume(settled, Date.now() - since)
        if (outcome) return resultOf(outcome)
      }
    } finally {
      this.isOver = true
    }
  }
}
