import { toMap } from '../../core/maps.js'
import type { Registry } from '../../core/registry.js'
import type { MapLike } from '../../core/types.js'
import { withLimits } from '../../kernels/budget.js'
import { lower } from '../numeric/lower.js'
import { loadMap, loadObject, run } from '../numeric/machine.js'
import type { Program } from '../numeric/program.js'
import type { Term } from '../syntax/term.js'
import { rootFrame } from './frame.js'
import type { Interpreter } from './interpreter.js'

/** The variables of an expression. Assignments write to it. */
export type MathScope = Record<string, unknown> | MapLike

export interface EvalFunction {
  evaluate(scope?: MathScope): unknown
}

/** The numeric tier is tried again every so many evaluations, after as many misses in a row. */
const PATIENCE = 16

export function interpret(interpreter: Interpreter, term: Term, scope: unknown): unknown {
  const frame = rootFrame(toMap(scope))
  const { limits } = interpreter.registry.config
  return limits
    ? withLimits(limits, () => interpreter.evaluate(term, frame))
    : interpreter.evaluate(term, frame)
}

/** An expression that is evaluated many times: on the numeric tier where it can be, else by the interpreter. */
export class Compiled {
  private readonly interpreter: Interpreter
  private readonly registry: Registry
  private readonly term: Term
  private program: Program | undefined = undefined
  private revision = -1
  private misses = 0
  /** Counts evaluations, to notice a getter in the scope that evaluates this very expression. */
  private ticket = 0

  constructor(interpreter: Interpreter, term: Term) {
    this.interpreter = interpreter
    this.registry = interpreter.registry
    this.term = term
  }

  evaluate(scope: MathScope = NO_VARIABLES): unknown {
    if (this.revision !== this.registry.revision) {
      this.program = lower(this.term, this.interpreter.names)
      this.revision = this.registry.revision
    }
    const { program } = this
    if (program && (this.misses < PATIENCE || this.misses % PATIENCE === 0)) {
      const ticket = (this.ticket + 1) & 0xffff
      this.ticket = ticket
      if (load(program, scope) && this.ticket === ticket) {
        const result = run(program)
        if (result === result) {
          this.misses = 0
          return result
        }
      }
    }
    this.misses++
    return interpret(this.interpreter, this.term, scope === NO_VARIABLES ? undefined : scope)
  }
}

const NO_VARIABLES = {}

function load(program: Program, scope: MathScope): boolean {
  if (!scope) return false
  if (scope.constructor === Object)
    return (
      scope.get === undefined && !('end' in scope) && loadObject(program, scope as Record<string, unknown>)
    )
  return (
    scope.constructor === Map &&
    !(scope as Map<string, unknown>).has('end') &&
    loadMap(program, scope as Map<string, unknown>)
  )
}

/** The public face of a compiled expression, whose `evaluate` also works when detached. */
export function compileTerm(interpreter: Interpreter, term: Term): EvalFunction {
  const compiled = new Compiled(interpreter, term)
  return { evaluate: (scope) => compiled.evaluate(scope) }
}
