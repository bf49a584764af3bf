import type { Members } from '../../core/instance/members.js'
import { isFunction } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { truthOf } from '../../functions/logical/truth.js'
import { withCode } from '../error-codes.js'
import { scopeHint, withHint } from '../hints.js'
import type { MathNode } from '../nodes/node.js'
import type { NumericFormula } from '../numeric/tier.js'
import { locate } from '../span.js'
import type {
  CallTerm,
  ConditionalTerm,
  CustomTerm,
  RangeTerm,
  RelationalTerm,
  Term,
} from '../syntax/term.js'
import { invoke, type RawCall } from './calls.js'
import { chainStep } from './chains.js'
import { definitionStep } from './definitions.js'
import { type Frame, type Step, valuesOf } from './frame.js'
import { indexStep } from './indexing.js'
import { arrayStep, objectStep } from './literals.js'
import { Names } from './names.js'
import { operatorStep } from './operators.js'
import { assignmentStep, blockStep, sequenceStep } from './statements.js'
import { symbolStep } from './symbols.js'
import type { UnitRules } from './unit-names.js'

/** Gives the errors of a step the span of its term. */
export function located(term: Term, step: Step): Step {
  return (frame) => {
    try {
      return step(frame)
    } catch (error) {
      throw locate(error, term)
    }
  }
}

const constantStep =
  (value: unknown): Step =>
  () =>
    value

function withoutNodes(): never {
  throw new Error("This needs nodes, which are in 'mathwright' and 'mathwright/number'")
}

/**
 * The general path: makes a closure of each term, for values of any type. It has the rules of the language and no more.
 * Nodes, units, the numeric tier and the options come with `FullInterpreter`.
 */
export abstract class Interpreter {
  readonly registry: Members
  readonly names: Names
  /** The names as the object that `rawArgs` functions and custom nodes receive. */
  readonly namespace: Record<string, unknown> = {}
  readonly units: UnitRules | undefined = undefined
  readonly toNode: (term: Term) => MathNode = withoutNodes

  constructor(registry: Members, names: Names = new Names(registry)) {
    this.registry = registry
    this.names = names
  }

  /** The interpreter that never waits. */
  get plain(): Interpreter {
    return this
  }

  evaluate(term: Term, frame: Frame): unknown {
    return this.closureOf(term)(frame)
  }

  closureOf(term: Term): Step {
    term.closure ??= this.step(term)
    return term.closure
  }

  /** A whole text, a statement, or the body of a function. */
  formula(term: Term): Step {
    return this.closureOf(term)
  }

  /** The function that a definition makes, which checks its arguments and hands them to `run`. */
  abstract makeCallable(name: string, types: readonly string[], run: (args: unknown[]) => unknown): Operation

  /** Reads or replaces a part of an object that is more than one plain entry. */
  abstract subset(object: unknown, positions: unknown[], ...replacement: [unknown?]): unknown

  /** A quicker way for a formula, where it is on plain numbers. */
  shortcut(_term: Term, _parameters?: readonly string[]): NumericFormula | undefined {
    return undefined
  }

  /** `args` has a step for each argument, in case the function can do without nodes. */
  rawCall(term: CallTerm, _args: readonly Step[]): RawCall {
    return (fn, frame) => invoke(this, fn, term, frame)
  }

  /** A term as a message shows it. */
  show(_term: Term): string {
    return '…'
  }

  /** What is done with each value. `isInner` marks one that only the step around it sees, as `a` in `a[1]`. */
  around(step: Step, _term: Term, _isInner: boolean): Step {
    return step
  }

  /** What is done around a call by name. */
  aroundCall(step: Step, _name: string): Step {
    return step
  }

  /** Whether `around` leaves all steps as they are. */
  get isBare(): boolean {
    return true
  }

  step(term: Term): Step {
    return this.around(this.bareStep(term), term, false)
  }

  /** Recursion in an expression passes through these closures, so they keep their frames few and small. */
  bareStep(term: Term): Step {
    switch (term.kind) {
      case 'constant':
        return constantStep(term.value)
      case 'group':
        return this.bareStep(term.content)
      case 'symbol':
        return symbolStep(this, term)
      case 'operator':
        return operatorStep(this, term)
      case 'conditional':
        return this.conditional(term)
      case 'call':
      case 'access':
        return chainStep(this, term)
      case 'relational':
        return located(term, this.relational(term))
      case 'array':
        return arrayStep(this, term)
      case 'object':
        return located(term, objectStep(this, term))
      case 'range':
        return located(term, this.range(term))
      case 'index':
        return located(term, indexStep(this, term))
      case 'assignment':
        return located(term, assignmentStep(this, term))
      case 'definition':
      case 'arrow':
        return located(term, definitionStep(this, term))
      case 'sequence':
        return located(term, sequenceStep(this, term))
      case 'block':
        return located(term, blockStep(this, term))
      case 'custom':
        return located(term, this.custom(term))
    }
  }

  private conditional(term: ConditionalTerm): Step {
    const condition = this.step(term.condition)
    const ifTrue = this.step(term.ifTrue)
    const ifFalse = this.step(term.ifFalse)
    return (frame) => {
      try {
        const test = condition(frame)
        return (typeof test === 'boolean' ? test : truthOf(test)) ? ifTrue(frame) : ifFalse(frame)
      } catch (error) {
        throw locate(error, term)
      }
    }
  }

  /** The function behind an operator. The scope cannot hide it. */
  operation(name: string): Operation {
    const fn = this.names.meaning(name).current().member
    if (isFunction(fn)) return fn
    throw withCode(new Error(`Function ${name} missing in provided namespace "math"`), 'not-allowed')
  }

  /** What a name means that is neither in the scope nor in the instance: by default, an error. */
  protected undefinedName(name: string, isCalled: boolean): unknown {
    throw new Error(`Undefined ${isCalled ? 'function' : 'symbol'} ${name}`)
  }

  /** Whether a program gives such names a meaning. */
  suppliesNames(_isCalled: boolean): boolean {
    return false
  }

  hintFor(name: string, isCalled: boolean): string | undefined {
    return this.names.hint(name, isCalled)
  }

  onUndefined(name: string, isCalled: boolean, { scope }: Frame): unknown {
    try {
      return this.undefinedName(name, isCalled)
    } catch (error) {
      if (this.names.isWithheld(name))
        throw withHint(withCode(error, 'not-allowed'), `"${name}" is not allowed here`)
      throw withHint(error, scopeHint(name, scope, isCalled) ?? this.hintFor(name, isCalled))
    }
  }

  each(terms: Term[], frame: Frame): unknown[] {
    return terms.map((term) => this.evaluate(term, frame))
  }

  steps(terms: readonly Term[]): Step[] {
    const steps: Step[] = []
    for (let i = 0; i < terms.length; i++) steps.push(this.step(terms[i]))
    return steps
  }

  private relational({ relations, operands }: RelationalTerm): Step {
    const steps = this.steps(operands)
    return (frame) => {
      let right = steps[0](frame)
      for (let i = 0; i < relations.length; i++) {
        const left = right
        right = steps[i + 1](frame)
        if (!this.operation(relations[i])(left, right)) return false
      }
      return true
    }
  }

  private range({ from, to, step }: RangeTerm): Step {
    const bounds = this.steps(step ? [from, to, step] : [from, to])
    return (frame) => this.operation('range')(...valuesOf(bounds, frame))
  }

  protected custom(_term: CustomTerm): Step {
    return withoutNodes
  }
}
