import type { Members } from '../../core/instance/members.js'
import { type Confinement, currentRun } from '../../kernels/run.js'
import type { Names } from '../evaluation/names.js'
import { convertsNumbers } from '../evaluation/uniform.js'
import type { Term } from '../syntax/term.js'
import { Backoff } from './backoff.js'
import type { Handover } from './handover.js'
import { lower } from './lower.js'
import { execute } from './machine.js'
import type { Program } from './program.js'
import { numericScope } from './reads.js'

/** A miss costs as much as several evaluations by the interpreter. */
const LONGEST_PAUSE = 255

const NO_VARIABLES = Object.freeze({})

/** A formula's value; or the scope in which the interpreter must go on; or undefined, where nothing was read. */
export type Attempt = number | boolean | Handover | undefined

export const isValue = (attempt: Attempt): attempt is number | boolean =>
  typeof attempt === 'number' || typeof attempt === 'boolean'

/** One formula on the numeric tier. It is lowered once it comes again, and anew when the instance has changed. */
export class NumericFormula {
  private readonly registry: Members
  private readonly names: Names
  private readonly term: Term
  private readonly parameters: readonly string[]
  private lowered: Program | undefined = undefined
  private revision = -1
  private loweredFor: Confinement | undefined = undefined
  /** Many formulas are evaluated only once, and lowering costs more than that. */
  private isNew = true
  private readonly backoff = new Backoff(LONGEST_PAUSE)
  /** There is one set of registers, so a getter that evaluates this very formula gets the interpreter. */
  private isRunning = false

  constructor(
    { registry, names }: { registry: Members; names: Names },
    term: Term,
    parameters: readonly string[] = [],
  ) {
    this.registry = registry
    this.names = names
    this.term = term
    this.parameters = parameters
  }

  /** Undefined where the formula is not numeric. */
  program(): Program | undefined {
    const { confinement } = currentRun()
    if (this.revision !== this.registry.revision || this.loweredFor !== confinement) {
      this.loweredFor = confinement
      this.lowered = convertsNumbers(this.registry.config)
        ? undefined
        : lower(this.term, this.names, this.parameters)
      this.revision = this.registry.revision
    }
    return this.lowered
  }

  /** `args` has a value for each parameter. */
  attempt(given: object, args?: readonly unknown[]): Attempt {
    if (this.isNew || this.isRunning) {
      this.isNew = false
      return undefined
    }
    const program = this.program()
    if (!program || !this.backoff.isDue()) return undefined
    if (args && !this.pass(program, args)) return undefined
    let result: number | Handover | undefined
    this.isRunning = true
    try {
      const scope = args && program.isClosed ? NO_VARIABLES : numericScope(given, program.functions)
      result = scope && execute(program, scope)
    } finally {
      this.isRunning = false
    }
    if (typeof result !== 'number') {
      this.backoff.miss()
      return result
    }
    this.backoff.hit()
    return program.isBoolean ? result === 1 : result
  }

  private pass({ registers }: Program, args: readonly unknown[]): boolean {
    for (let i = 0; i < this.parameters.length; i++) {
      const arg = args[i]
      if (typeof arg !== 'number' || arg !== arg) return false
      registers[i] = arg
    }
    return true
  }
}
