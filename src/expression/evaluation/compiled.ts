import { toMap } from '../../core/guard/maps.js'
import type { Registry } from '../../core/instance/registry.js'
import type { MapLike, Unchecked } from '../../core/types.js'
import { withLimits } from '../../kernels/budget.js'
import { currentRun, Run } from '../../kernels/run.js'
import { type Columns, evaluateColumns } from '../numeric/columns.js'
import { generate } from '../numeric/jit.js'
import { load } from '../numeric/load.js'
import { lower } from '../numeric/lower.js'
import { run } from '../numeric/machine.js'
import type { Program } from '../numeric/program.js'
import { ResultSet } from '../result-set.js'
import { leaving, locate } from '../span.js'
import type { Term } from '../syntax/term.js'
import { rootFrame } from './frame.js'
import type { Interpreter } from './interpreter.js'

/** The variables of an expression. Assignments write to it. */
export type MathScope<Value = Unchecked> = Record<string, Value> | MapLike<string, Value>

export interface EvalFunction {
  evaluate(scope?: MathScope): Unchecked
}

export interface CompiledExpression extends EvalFunction {
  /**
   * Evaluates the expression once for each row of some arrays of equal length. Other values are the same in
   * every row. A row whose result is not a real number gives NaN.
   */
  evaluateColumns(columns: Columns): Float64Array
}

type Evaluator = (scope?: MathScope) => unknown

/** The numeric tier is tried again every so many evaluations, after as many misses in a row. */
const PATIENCE = 16

/** Under `jit`, a formula becomes JavaScript after this many numeric results. */
const HOT = 50

const NO_VARIABLES = {}

/** `origin` is the root of the text that `term` is a part of. */
export function interpret(
  interpreter: Interpreter,
  term: Term,
  scope: unknown,
  origin: Term = term,
): unknown {
  const run = new Run(currentRun(), interpreter.registry.config.limits, origin)
  try {
    const frame = rootFrame(toMap(scope))
    return run.enter(() => interpreter.evaluate(term, frame))
  } catch (error) {
    throw leaving(locate(error, term))
  }
}

/** Statements and assignments are not numeric themselves, but each formula in them may be. */
function byParts(
  interpreter: Interpreter,
  term: Term,
  origin: Term,
): ((scope: MapLike) => unknown) | undefined {
  if (term.kind === 'assignment' && term.target.kind === 'symbol' && term.value.kind !== 'assignment') {
    const { name } = term.target
    const formula = new Compiled(interpreter, term.value, origin)
    return (scope) => {
      const value = formula.evaluate(scope)
      scope.set(name, value)
      return value
    }
  }
  if (term.kind !== 'block') return undefined
  const statements = term.statements.map(({ term: each, visible }) => ({
    compiled: new Compiled(interpreter, each, origin),
    visible,
  }))
  return (scope) => {
    const results: unknown[] = []
    for (const { compiled, visible } of statements) {
      const result = compiled.evaluate(scope)
      if (visible) results.push(result)
    }
    return new ResultSet(results)
  }
}

/** An expression that is evaluated many times: on the numeric tier where it can be, else by the interpreter. */
export class Compiled {
  /** Told of generated code, which can then be called without this object in between. */
  onGenerated: ((evaluate: Evaluator | undefined) => void) | undefined = undefined
  private readonly interpreter: Interpreter
  private readonly registry: Registry
  private readonly term: Term
  private readonly origin: Term
  private readonly parts: ((scope: MapLike) => unknown) | undefined
  private program: Program | undefined = undefined
  private revision = -1
  private misses = 0
  /** Counts down to code generation, and is negative where there will be none. */
  private heat = -1
  /** Counts evaluations, to notice a getter in the scope that evaluates this very expression. */
  private ticket = 0

  constructor(interpreter: Interpreter, term: Term, origin: Term = term) {
    this.origin = origin
    this.interpreter = interpreter
    this.registry = interpreter.registry
    this.term = term
    this.parts = byParts(interpreter, term, origin)
  }

  evaluate(scope: MathScope = NO_VARIABLES): unknown {
    // Many expressions are evaluated only once, and lowering costs more than that.
    if (this.revision !== this.registry.revision && (this.program || this.misses > 0)) this.refresh()
    const { program } = this
    if (program && (this.misses < PATIENCE || this.misses % PATIENCE === 0)) {
      const ticket = (this.ticket + 1) & 0xffff
      this.ticket = ticket
      if (load(program, scope) && this.ticket === ticket) {
        const result = run(program)
        if (result === result) {
          this.misses = 0
          if (this.heat >= 0) this.warm(program)
          return program.isBoolean ? result === 1 : result
        }
      }
    }
    return this.general(scope === NO_VARIABLES ? undefined : scope)
  }

  evaluateColumns(columns: Columns): Float64Array {
    if (this.revision !== this.registry.revision) this.refresh()
    return withLimits(this.registry.config.limits, () =>
      evaluateColumns(this.program, columns, (row) => this.general(row)),
    )
  }

  private general(scope: MathScope | undefined): unknown {
    this.misses++
    const { parts } = this
    if (!parts) return interpret(this.interpreter, this.term, scope, this.origin)
    return withLimits(this.registry.config.limits, () => parts(rootFrame(toMap(scope)).scope))
  }

  private refresh(): void {
    const { config, revision } = this.registry
    const program = lower(this.term, this.interpreter.names)
    // Only the interpreter starts the clock, and only a call into the scope can take long.
    this.program = config.limits && program?.calls.length ? undefined : program
    this.revision = revision
    this.heat = config.jit && this.onGenerated ? HOT : -1
    this.onGenerated?.(undefined)
  }

  private warm(program: Program): void {
    if (--this.heat < 0)
      this.onGenerated?.(generate(program, this.registry, (scope) => this.evaluate(scope as MathScope)))
  }
}

const asIs = (value: unknown): unknown => value

/** Calls generated code once there is some, in a way that lets V8 inline it into the program's own loop. */
function withJit(compiled: Compiled): Evaluator {
  let generated: Evaluator | undefined
  compiled.onGenerated = (code) => {
    generated = code
  }
  return (scope) => {
    if (generated) return generated(scope)
    const value = compiled.evaluate(scope)
    // V8 leaves out a call that has never run. It then sees that every result is a number, and boxes none.
    return typeof value === 'number' ? +value : asIs(value)
  }
}

/** The public face of a compiled expression, whose functions also work when detached. */
export function compileTerm(interpreter: Interpreter, term: Term): CompiledExpression {
  const compiled = new Compiled(interpreter, term)
  return {
    evaluate: interpreter.registry.config.jit ? withJit(compiled) : (scope) => compiled.evaluate(scope),
    evaluateColumns: (columns) => compiled.evaluateColumns(columns),
  }
}
