import { dispatcherOf } from '../../core/dispatch/dispatcher.js'
import { isFunction } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { currentRun } from '../../kernels/run.js'
import type { Step } from '../evaluation/frame.js'
import { FullInterpreter } from '../evaluation/full-interpreter.js'
import { type Interpreter, located } from '../evaluation/interpreter.js'
import type { Term } from '../syntax/term.js'
import type { Journal } from './journal.js'

function journalled<Result>(label: unknown, work: () => Result): Result {
  const { waiting }: { waiting?: { journal?: Journal; isOver: boolean } } = currentRun()
  return waiting?.journal ? waiting.journal.once(label, work) : work()
}

const standIns = new WeakMap<Operation, Operation>()

/** A function of the program as a value, as in `map(ids, fetchPrice)`. Each call of it is a step, and may wait. */
function awaitable(value: unknown): unknown {
  if (!isFunction(value) || dispatcherOf(value)) return value
  let standIn = standIns.get(value)
  if (!standIn) {
    standIn = new Proxy(value, {
      apply: (fn, self, args) => journalled('callback', () => fn.apply(self, args)),
    })
    standIns.set(value, standIn).set(standIn, standIn)
  }
  return standIn
}

/** The same rules, with each term a step in the journal of the current run. */
export class WaitingInterpreter extends FullInterpreter {
  private readonly original: Interpreter
  private readonly closures = new WeakMap<Term, Step>()

  constructor(original: FullInterpreter) {
    super(original.registry, original.names)
    this.original = original
  }

  override get plain(): Interpreter {
    return this.original
  }

  override closureOf(term: Term): Step {
    const closure = this.closures.get(term) ?? this.step(term)
    this.closures.set(term, closure)
    return closure
  }

  override shortcut(): undefined {
    return undefined
  }

  override get isBare(): boolean {
    return false
  }

  override around(step: Step, term: Term, isInner: boolean): Step {
    if (term.kind === 'constant') return super.around(step, term, isInner)
    // `min` is told from the unit by its identity, and cannot wait.
    const isOurs = term.kind === 'symbol' && (term.name === 'min' || term.name === 'sec')
    const waiting: Step = (frame) => {
      const value = journalled(term.start, () => step(frame))
      return isOurs ? value : awaitable(value)
    }
    return super.around(located(term, waiting), term, isInner)
  }
}
