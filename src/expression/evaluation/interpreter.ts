import { setProperty } from '../../core/access.js'
import { isFunction } from '../../core/is.js'
import { namespaceView } from '../../core/namespace.js'
import type { Registry } from '../../core/registry.js'
import type { Operation } from '../../core/types.js'
import { truthOf } from '../../functions/logical/truth.js'
import { spend } from '../../kernels/budget.js'
import { nameHint, unitHint, withHint } from '../hints.js'
import { toNode } from '../nodes/from-term.js'
import type { MathNode } from '../nodes/node.js'
import { ResultSet } from '../result-set.js'
import { locate } from '../span.js'
import {
  type AccessTerm,
  type ArrayTerm,
  type BlockTerm,
  type CallTerm,
  type ConditionalTerm,
  type CustomTerm,
  leftSpine,
  type ObjectTerm,
  type OperatorTerm,
  type RangeTerm,
  type RelationalTerm,
  type Term,
} from '../syntax/term.js'
import { isShortCircuit, takesRawArgs } from '../transforms/short-circuit.js'
import { admit } from './admission.js'
import { callRaw, evaluateCall } from './calls.js'
import { evaluateDefinition } from './definitions.js'
import type { Frame } from './frame.js'
import { endOf, evaluateAccess, evaluateAssignment, evaluateIndex, SKIPPED } from './indexing.js'
import { ABSENT, Names } from './names.js'

/** An operator that spans more text than this may head a chain too long for recursion. */
const LONG_CHAIN = 500

function headsLongChain({ args, start, end }: OperatorTerm): boolean {
  return args[0].kind === 'operator' && (end <= start || end - start >= LONG_CHAIN)
}

/** The cost of one term, in the arithmetic operations that budgets count. */
const TERM_WORK = 20

/** The general path: walks a tree of terms, with values of any type. */
export class Interpreter {
  readonly registry: Registry
  readonly names: Names
  /** The names as the object that `rawArgs` functions and custom nodes receive. */
  readonly namespace: Record<string, unknown>
  /** The root of the text that is being evaluated. */
  origin: Term | undefined = undefined
  readonly toNode = (term: Term): MathNode => toNode(term, this.registry)

  constructor(registry: Registry) {
    this.registry = registry
    this.names = new Names(registry)
    this.namespace = namespaceView(registry)
  }

  /** Recursion in an expression passes through here, `operator` and `evaluateCall`, so they keep their frames few and small. */
  evaluate(root: Term, frame: Frame): unknown {
    let term = root
    try {
      while (term.kind === 'group' || term.kind === 'conditional') {
        term = term.kind === 'group' ? term.content : this.branch(term, frame)
      }
      if (term.kind === 'constant') return term.value
      if (term.kind === 'symbol') return this.symbol(term.name, frame)
      if (term.kind === 'operator') return this.operator(term, frame)
      const value =
        term.kind === 'call' ? admit(evaluateCall(this, term, frame)) : this.structure(term, frame)
      return value === SKIPPED ? undefined : value
    } catch (error) {
      throw locate(error, term)
    }
  }

  private branch({ condition, ifTrue, ifFalse }: ConditionalTerm, frame: Frame): Term {
    return truthOf(this.evaluate(condition, frame)) ? ifTrue : ifFalse
  }

  private structure(term: Term, frame: Frame): unknown {
    switch (term.kind) {
      case 'access':
        return this.link(term, frame)
      case 'relational':
        return this.relational(term, frame)
      case 'array':
        return admit(this.array(term, frame))
      case 'object':
        return admit(this.object(term, frame))
      case 'range':
        return this.range(term, frame)
      case 'index':
        return evaluateIndex(this, term, frame.indexed?.object, frame)
      case 'assignment':
        return evaluateAssignment(this, term, frame)
      case 'definition':
        return evaluateDefinition(this, term, frame)
      case 'block':
        return this.block(term, frame)
      case 'custom':
        return this.custom(term, frame)
      default:
        return this.evaluate(term, frame)
    }
  }

  /** One step in a chain of calls and accessors. May give SKIPPED. */
  link(term: CallTerm | AccessTerm, frame: Frame): unknown {
    spend(TERM_WORK)
    try {
      return term.kind === 'call' ? admit(evaluateCall(this, term, frame)) : evaluateAccess(this, term, frame)
    } catch (error) {
      throw locate(error, term)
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
      throw withHint(error, nameHint(name, [...scope.keys(), ...this.names.all()]))
    }
  }

  private symbol(name: string, frame: Frame): unknown {
    if (frame.indexed && name === 'end') return endOf(frame.indexed)
    if (frame.scope.has(name)) return frame.scope.get(name)
    const value = this.names.symbol(name)
    return value === ABSENT ? this.onUndefined('SymbolNode', 'onUndefinedSymbol', name, frame) : value
  }

  private operator(term: OperatorTerm, frame: Frame): unknown {
    const fn = this.operation(term.fn)
    if (term.args.length !== 2 || takesRawArgs(fn) || headsLongChain(term)) return this.chain(term, fn, frame)
    const first = this.evaluate(term.args[0], frame)
    return this.binary(fn, first, this.evaluate(term.args[1], frame))
  }

  private binary(fn: Operation, first: unknown, second: unknown): unknown {
    spend(TERM_WORK)
    try {
      return admit(fn(first, second))
    } catch (error) {
      throw withHint(error, unitHint(first, second, this.registry))
    }
  }

  /** Any operator, with the ones down its left side in a loop. */
  private chain(term: OperatorTerm, fn: Operation, frame: Frame): unknown {
    if (takesRawArgs(fn) && !isShortCircuit(fn)) return callRaw(this, fn, term.args.map(this.toNode), frame)
    if (term.args.length === 0) return fn()
    const spine = leftSpine(term)
    const raw = spine.findIndex(
      (link) =>
        link.args.length === 0 ||
        takesRawArgs(this.operation(link.fn)) !== isShortCircuit(this.operation(link.fn)),
    )
    if (raw > 0) spine.length = raw
    let value = this.evaluate(spine[spine.length - 1].args[0], frame)
    for (const link of spine.reverse()) {
      try {
        value = this.complete(link, this.operation(link.fn), value, frame)
      } catch (error) {
        throw locate(error, link)
      }
    }
    return value
  }

  /** Applies an operator whose first operand is known. */
  private complete({ args }: OperatorTerm, fn: Operation, first: unknown, frame: Frame): unknown {
    spend(TERM_WORK)
    if (isShortCircuit(fn)) return admit(fn.shortCircuit(first, () => this.evaluate(args[1], frame)))
    if (args.length !== 2)
      return admit(args.length === 1 ? fn(first) : fn(first, ...this.each(args.slice(1), frame)))
    return this.binary(fn, first, this.evaluate(args[1], frame))
  }

  private each(terms: Term[], frame: Frame): unknown[] {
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
    return isList || this.registry.config.matrix === 'Array'
      ? values
      : this.registry.operation('matrix')(values)
  }

  private object({ properties }: ObjectTerm, frame: Frame): object {
    const object = {}
    for (const [name, value] of properties) setProperty(object, name, this.evaluate(value, frame))
    return object
  }

  private range({ from, to, step }: RangeTerm, frame: Frame): unknown {
    return this.operation('range')(...this.each(step ? [from, to, step] : [from, to], frame))
  }

  private block({ statements }: BlockTerm, frame: Frame): ResultSet {
    const results: unknown[] = []
    for (const { term, visible } of statements) {
      const result = this.evaluate(term, frame)
      if (visible) results.push(result)
    }
    return new ResultSet(results)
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
