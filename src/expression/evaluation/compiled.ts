import { ours } from '../../core/guard/crossing.js'
import type { Unchecked } from '../../core/types.js'
import { withLimits } from '../../kernels/budget.js'
import { confined, currentRun } from '../../kernels/run.js'
import { type Columns, evaluateColumns } from '../numeric/columns.js'
import { isValue, NumericFormula } from '../numeric/tier.js'
import type { Term } from '../syntax/term.js'
import { generating } from './generating.js'
import { interpret } from './interpret.js'
import type { Interpreter } from './interpreter.js'
import type { MathScope } from './scope.js'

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

/** An expression that is evaluated many times: on the numeric tier where it can be, else by the interpreter. */
export class Compiled {
  readonly numeric: NumericFormula
  private readonly interpreter: Interpreter
  private readonly term: Term

  constructor(interpreter: Interpreter, term: Term) {
    this.numeric = new NumericFormula(interpreter, term)
    this.interpreter = interpreter
    this.term = term
  }

  evaluate(scope?: MathScope): unknown {
    const attempt = this.numeric.attempt(scope ?? {})
    return isValue(attempt) ? attempt : this.interpret(attempt ?? scope)
  }

  evaluateColumns(columns: Columns): Float64Array {
    return withLimits(this.interpreter.registry.config.limits, () =>
      evaluateColumns(this.numeric.program(), columns, (row) => this.interpret(row)),
    )
  }

  interpret(scope: MathScope | undefined): unknown {
    return interpret(this.interpreter, this.term, scope)
  }
}

/** The public face of a compiled expression, whose functions also work when detached. One from a sandbox stays in it. */
export function compileTerm(interpreter: Interpreter, term: Term): CompiledExpression {
  const { registry } = interpreter
  const compiled = new Compiled(interpreter, term)
  const { confinement } = currentRun()
  if (confinement) {
    return {
      evaluate: (scope) => confined(confinement, () => compiled.evaluate(scope)),
      evaluateColumns: (columns) => confined(confinement, () => compiled.evaluateColumns(columns)),
    }
  }
  return {
    evaluate: registry.config.jit
      ? generating(registry, compiled.numeric, (scope) => compiled.interpret(scope))
      : ours((scope?: MathScope) => compiled.evaluate(scope)),
    evaluateColumns: ours((columns: Columns) => compiled.evaluateColumns(columns)),
  }
}
