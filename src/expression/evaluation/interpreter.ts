import { setProperty } from '../../core/guard/access.js'
import { namespaceView } from '../../core/instance/namespace.js'
import type { Registry } from '../../core/instance/registry.js'
import { isFunction } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { truthOf } from '../../functions/logical/truth.js'
import { scopeHint, withHint } from '../hints.js'
import { toNode } from '../nodes/from-term.js'
import type { MathNode } from '../nodes/node.js'
import { locate } from '../span.js'
import type {
  ArrayTerm,
  ConditionalTerm,
  CustomTerm,
  ObjectTerm,
  RangeTerm,
  RelationalTerm,
  Term,
} from '../syntax/term.js'
import { chainStep } from './chains.js'
import { makeFunction } from './definitions.js'
import type { Frame, Step } from './frame.js'
import { evaluateIndex } from './indexing.js'
import { Names } from './names.js'
import { operatorStep } from './operators.js'
import { withinLimits } from './size-limits.js'
import { assignmentStep, blockStep, sequenceStep } from './statements.js'
import { symbolStep } from './symbols.js'

/** Gives the errors of a step the span of its term. */
function located(term: Term, step: Step): Step {
  return (frame) => {
    try {
      return step(frame)
    } catch (error) {
      throw locate(error, term)
    }
  }
}

/** The general path: makes a closure of each term, for values of any type. */
export class Interpreter {
  readonly registry: Registry
  readonly names: Names
  /** The names as the object that `rawArgs` functions and custom nodes receive. */
  readonly namespace: Record<string, unknown>
  readonly toNode = (term: Term): MathNode => toNode(term, this.registry)

  constructor(registry: Registry) {
    this.registry = registry
    this.names = new Names(registry)
    this.namespace = namespaceView(registry)
  }

  evaluate(term: Term, frame: Frame): unknown {
    term.closure ??= this.step(term)
    return term.closure(frame)
  }

  /** Recursion in an expression passes through these closures, so they keep their frames few and small. */
  step(term: Term): Step {
    switch (term.kind) {
      case 'constant':
        return () => term.value
      case 'group':
        return this.step(term.content)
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
        return located(term, (frame) => this.relational(term, frame))
      case 'array':
        return located(term, (frame) => withinLimits(this.array(term, frame)))
      case 'object':
        return located(term, (frame) => withinLimits(this.object(term, frame)))
      case 'range':
        return located(term, (frame) => this.range(term, frame))
      case 'index':
        return located(term, (frame) => evaluateIndex(this, term, frame.indexed?.object, frame))
      case 'assignment':
        return located(term, assignmentStep(this, term))
      case 'definition':
      case 'arrow':
        return located(term, (frame) => makeFunction(this, term, frame))
      case 'sequence':
        return located(term, sequenceStep(this, term))
      case 'block':
        return located(term, blockStep(this, term))
      case 'custom':
        return located(term, (frame) => this.custom(term, frame))
    }
  }

  private conditional(term: ConditionalTerm): Step {
    const [condition, ifTrue, ifFalse] = [term.condition, term.ifTrue, term.ifFalse].map((part) =>
      this.step(part),
    )
    return (frame) => {
      try {
        return truthOf(condition(frame)) ? ifTrue(frame) : ifFalse(frame)
      } catch (error) {
        throw locate(error, term)
      }
    }
  }

  /** The function behind an operator. The scope cannot hide it. */
  operation(name: string): Operation {
    const fn = this.names.member(name)
    if (isFunction(fn)) return fn
    throw new Error(`Function ${name} missing in provided namespace "math"`)
  }

  /** Asks a node class's hook, which programs may replace, what an unknown name means. */
  onUndefined(nodeClass: string, hook: string, name: string, { scope }: Frame): unknown {
    try {
      return Object(this.registry.require(nodeClass))[hook](name)
    } catch (error) {
      const isCalled = nodeClass === 'FunctionNode'
      throw withHint(error, scopeHint(name, scope, isCalled) ?? this.names.hint(name, isCalled))
    }
  }

  each(terms: Term[], frame: Frame): unknown[] {
    return terms.map((term) => this.evaluate(term, frame))
  }

  private relational({ relations, operands }: RelationalTerm, frame: Frame): boolean {
    let right = this.evaluate(operands[0], frame)
    return relations.every((relation, i) => {
      const left = right
      right = this.evaluate(operands[i + 1], frame)
      return this.operation(relation)(left, right)
    })
  }

  private array({ items, isList }: ArrayTerm, frame: Frame): unknown {
    const values = this.each(items, frame)
    return isList || this.registry.prefersArrays() ? values : this.registry.operation('matrix')(values)
  }

  private object({ properties }: ObjectTerm, frame: Frame): object {
    const object = {}
    for (const [name, value] of properties) setProperty(object, name, this.evaluate(value, frame))
    return object
  }

  private range({ from, to, step }: RangeTerm, frame: Frame): unknown {
    return this.operation('range')(...this.each(step ? [from, to, step] : [from, to], frame))
  }

  private custom(term: CustomTerm, { scope, parameters, indexed }: Frame): unknown {
    const byName = (value: (name: string) => unknown): Record<string, unknown> =>
      Object.fromEntries([...parameters].map((name) => [name, value(name)]))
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
