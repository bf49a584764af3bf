import { Dispatcher, serveNumbers } from '../../core/dispatch/dispatcher.js'
import { namespaceView } from '../../core/instance/namespace.js'
import type { Registry } from '../../core/instance/registry.js'
import { isFunction } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { currentRun } from '../../kernels/run.js'
import { toNode } from '../nodes/from-term.js'
import type { MathNode } from '../nodes/node.js'
import { NumericFormula } from '../numeric/tier.js'
import { SYMBOLIC } from '../syntax/binders.js'
import { withProducts } from '../syntax/products.js'
import type { CallTerm, CustomTerm, Term } from '../syntax/term.js'
import type { RawCall } from './calls.js'
import type { Step } from './frame.js'
import { applyIndex } from './indexing.js'
import { withoutNodes } from './inline-callbacks.js'
import { Interpreter } from './interpreter.js'
import type { Names } from './names.js'
import { convertsNumbers, uniform } from './uniform.js'
import { UNIT_RULES, type UnitRules } from './unit-names.js'

const showingScope =
  (step: Step): Step =>
  (frame) => {
    const run = currentRun()
    const outer = run.scope
    run.scope = frame.scope
    try {
      return step(frame)
    } finally {
      run.scope = outer
    }
  }

/** The interpreter of an instance: with nodes, units, the numeric tier, `uniformNumbers` and `implicitProducts`. */
export class FullInterpreter extends Interpreter {
  declare readonly registry: Registry
  override readonly namespace: Record<string, unknown> = namespaceView(this.registry)
  override readonly units: UnitRules = UNIT_RULES
  override readonly toNode = (term: Term): MathNode => toNode(term, this.registry)

  constructor(registry: Registry, names?: Names) {
    super(registry, names)
  }

  override makeCallable(
    name: string,
    types: readonly string[],
    run: (args: unknown[]) => unknown,
  ): Operation {
    const implementation: Operation = (...args) => run(args)
    const dispatcher = new Dispatcher(this.registry, name, () => ({ [types.join()]: implementation }))
    if (types.every((type) => type === 'any')) serveNumbers(dispatcher, types.length, implementation)
    return dispatcher.front
  }

  override subset(object: unknown, positions: unknown[], ...replacement: [unknown?]): unknown {
    return applyIndex(this, object, this.operation('index')(...positions), ...replacement)
  }

  override shortcut(term: Term, parameters?: readonly string[]): NumericFormula | undefined {
    return new NumericFormula(this, term, parameters)
  }

  override rawCall(term: CallTerm, args: readonly Step[]): RawCall {
    return withoutNodes(this, term, args, super.rawCall(term, args))
  }

  override show(term: Term): string {
    return String(this.toNode(term))
  }

  override around(step: Step, _term: Term, isInner: boolean): Step {
    return isInner || !convertsNumbers(this.registry.config) ? step : this.converting(step)
  }

  override aroundCall(step: Step, name: string): Step {
    return SYMBOLIC.test(name) ? showingScope(step) : step
  }

  override get isBare(): boolean {
    return !convertsNumbers(this.registry.config)
  }

  private converting(step: Step): Step {
    return (frame) => uniform(step(frame), this.registry)
  }

  override formula(term: Term): Step {
    return this.registry.config.implicitProducts ? this.findingProducts(term) : this.closureOf(term)
  }

  /** Which names are variables depends on the scope, so products are found anew for each evaluation. */
  private findingProducts(term: Term): Step {
    return (frame) => {
      const { scope } = frame
      const isVariable = (name: string): boolean => scope.has(name) && !isFunction(scope.get(name))
      const isKnown = (name: string): boolean => scope.has(name) || this.names.isMember(name)
      return this.evaluate(withProducts(term, { isVariable, isKnown, isFixed: false }), frame)
    }
  }

  /** A hook of a node class, which programs may replace. */
  private hook(isCalled: boolean): [owner: object, hook: (name: string) => unknown] {
    const owner = Object(this.registry.require(isCalled ? 'FunctionNode' : 'SymbolNode'))
    return [owner, isCalled ? owner.onUndefinedFunction : owner.onUndefinedSymbol]
  }

  protected override undefinedName(name: string, isCalled: boolean): unknown {
    const [owner, hook] = this.hook(isCalled)
    return hook.call(owner, name)
  }

  override suppliesNames(isCalled: boolean): boolean {
    return !('isBuiltIn' in this.hook(isCalled)[1])
  }

  protected override custom(term: CustomTerm): Step {
    return ({ scope, parameters, indexed }) => {
      const byName = (value: (name: string) => unknown): Record<string, unknown> =>
        Object.fromEntries([...parameters.all].map((name) => [name, value(name)]))
      term.run ??= term.node._compile(
        this.namespace,
        byName(() => true),
      )
      return term.run(
        scope,
        byName((name) => scope.get(name)),
        indexed?.object,
      )
    }
  }
}
