/**
 * Finds the mistakes in a formula without running it. It visits every branch, and follows what is known of each value.
 * Whatever it cannot be sure of, it lets pass.
 */
import { getMethod, getProperty, isNativeName } from '../../core/guard/access.js'
import { isCollection, isDate, isFunction, isRecord } from '../../core/is.js'
import { currentRun } from '../../kernels/run.js'
import { mapEntries } from '../../matrices/entrywise.js'
import { readIndex } from '../evaluation/indexing.js'
import type { Interpreter } from '../evaluation/interpreter.js'
import { ABSENT } from '../evaluation/meaning.js'
import { hasTwofoldName, withUnits } from '../evaluation/unit-names.js'
import { nameHint } from '../hints.js'
import type { Span } from '../span.js'
import { formOf } from '../syntax/forms.js'
import { INFIX } from '../syntax/operators.js'
import {
  type AccessTerm,
  type ArrowTerm,
  type CallTerm,
  type DefinitionTerm,
  leftSpine,
  type OperatorTerm,
  propertyOf,
  type SymbolTerm,
  type Term,
  trailingArguments,
} from '../syntax/term.js'
import { allTerms } from '../syntax/walk.js'
import { isShortCircuit, takesRawArgs } from '../transforms/short-circuit.js'
import { Bindings } from './bindings.js'
import { firstEntry } from './entries.js'
import { describe, type Problem, problem, wrongCount } from './problems.js'
import { argumentCounts, either, type Fact, factOf, isPure, isScalar, StandIns } from './samples.js'
import { type Call, tryCall } from './trials.js'

const INLINE_CALLERS = ['map', 'filter', 'forEach']

type Known = Fact | undefined

const allKnown = (facts: Known[]): facts is Fact[] => facts.every(Boolean)

/** `order.tax.rate` as text, for a term that is such a path. */
function pathOf(term: Term): string | undefined {
  if (term.kind !== 'access') return term.kind === 'symbol' ? term.name : undefined
  const object = pathOf(term.object)
  return object && `${object}.${propertyOf(term.index) ?? '[]'}`
}

const isTypeTest = (term: Term): boolean =>
  term.kind === 'call' && /^(is[A-Z]|typeOf|hasNumeric)/.test(pathOf(term.callee) ?? '')

/** Undefined where the work throws: such a failure comes of the sample's value, or of a limit. */
function quietly<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

export class Checker {
  readonly problems: Problem[] = []
  private readonly interpreter: Interpreter
  private readonly bindings: Bindings
  /** `a + 5%` holds `a` twice. */
  private readonly visited = new Map<Term, Known>()
  /** The paths whose kind a condition around this place may have tested, so that their samples prove nothing. */
  private readonly tested: Set<string | undefined>[] = []
  /** Whether the formula changes an object or a list, after which the samples of those prove nothing. */
  private readonly mutates: boolean
  /** Whether names may mean something that cannot be seen from here. */
  private hasHiddenNames = false
  private indexes = 0

  constructor(interpreter: Interpreter, root: Term, variables: ReadonlyMap<string, Known>) {
    this.interpreter = interpreter
    this.bindings = new Bindings(root, variables)
    this.mutates = allTerms(root).some(
      (term) =>
        (term.kind === 'assignment' && term.target.kind === 'access') ||
        (term.kind === 'call' && term.callee.kind === 'access'),
    )
  }

  readonly check = (term: Term): Known => {
    if (!this.visited.has(term)) {
      const fact = this.inspect(term)
      const isTested = this.tested.some((paths) => paths.has(pathOf(term)))
      this.visited.set(term, isTested ? undefined : fact)
    }
    return this.visited.get(term)
  }

  private report(...parts: Parameters<typeof problem>): undefined {
    this.problems.push(problem(...parts))
  }

  private inspect(term: Term): Known {
    const { bindings, check } = this
    switch (term.kind) {
      case 'constant':
        return { sample: term.value, isExact: true }
      case 'symbol':
        return this.symbol(term)
      case 'group':
        return check(term.content)
      case 'operator':
        // From the innermost operator out, so that a long sum needs no recursion.
        if (!this.visited.has(term.args[0])) leftSpine(term).slice(1).reverse().forEach(check)
        return this.operator(term)
      case 'call':
        return this.call(term)
      case 'access':
        return this.access(term)
      case 'array': {
        const items = term.items.map(check)
        if (!allKnown(items)) return undefined
        const entries = items.map(({ sample }) =>
          isCollection(sample) ? quietly(() => sample.valueOf()) : sample,
        )
        const { registry } = this.interpreter
        const sample =
          term.isList || registry.prefersArrays()
            ? entries
            : quietly(() => registry.operation('matrix')(entries))
        return factOf(sample) && { sample, isExact: items.every(({ isExact }) => isExact) }
      }
      case 'conditional': {
        const condition = check(term.condition)
        if (
          condition &&
          (isCollection(condition.sample) || isRecord(condition.sample) || isDate(condition.sample))
        )
          this.report('type', `A condition cannot be ${describe(condition.sample)}`, term.condition)
        return this.under(term.condition, () => either(check(term.ifTrue), check(term.ifFalse)))
      }
      case 'relational':
        term.relations.forEach((name, i) => {
          const [left, right] = term.operands.slice(i, i + 2)
          const written = [...INFIX].find(([, { fn }]) => fn === name)?.[0] ?? name
          this.apply({ name, written, span: { start: left.start, end: right.end } }, [
            check(left),
            check(right),
          ])
        })
        return undefined
      case 'range':
        return this.apply({ name: 'range', written: ':', span: term }, formOf(term).children(term).map(check))
      case 'assignment': {
        this.mayAssign(term)
        if (term.target.kind === 'access') check(term.target)
        const value = check(term.value)
        if (term.target.kind === 'symbol') bindings.set(term.target.name, value)
        return value
      }
      case 'definition':
      case 'arrow': {
        const fact = { sample: () => undefined, parameters: term.params.length }
        if (term.kind === 'definition') {
          this.mayAssign(term)
          bindings.set(term.name, fact)
        }
        this.body(term)
        return fact
      }
      case 'sequence':
        return bindings.inside(undefined, () => term.statements.map(check).pop())
      case 'index':
        this.indexes++
        term.dimensions.forEach(check)
        this.indexes--
        return undefined
      case 'object': {
        const entries = term.properties.map(([name, value]) => [name, check(value)?.sample])
        return { sample: Object.fromEntries(entries) }
      }
      case 'block':
        formOf(term).children(term).forEach(check)
        return undefined
      case 'custom':
        return undefined
    }
  }

  private mayAssign(term: Term): void {
    if (currentRun().confinement?.refusesAssignments)
      this.report(
        'not-allowed',
        'Assignments are not allowed here',
        term,
        term.kind === 'assignment' ? 'Use == to compare' : undefined,
      )
  }

  private body({ params, body }: Pick<DefinitionTerm | ArrowTerm, 'params' | 'body'>, first?: Known): Known {
    return this.bindings.inside(
      params.map((name, i) => [name, i === 0 ? first : undefined]),
      () => this.check(body),
    )
  }

  /** Checks what runs only if `condition` says so. In `s == "n/a" ? 0 : 2 s`, a sample that is a text is no mistake. */
  private under(condition: Term, work: () => Known): Known {
    const parts = allTerms(condition)
    const testsTypes = parts.some(isTypeTest)
    const isDoubtful = (part: Term): boolean => {
      const sample = this.visited.get(part)?.sample
      return (
        !isRecord(sample) && (testsTypes || !(isScalar(sample) || isCollection(sample) || isFunction(sample)))
      )
    }
    this.tested.push(new Set(parts.filter(isDoubtful).flatMap((part) => pathOf(part) ?? [])))
    this.bindings.branches++
    const fact = work()
    this.bindings.branches--
    this.tested.pop()
    return fact
  }

  private missing(name: string, span: Span, isCalled: boolean): undefined {
    const { names } = this.interpreter
    if (isNativeName(name) || names.isWithheld(name))
      return this.report('not-allowed', `"${name}" is not allowed here`, span)
    if (this.hasHiddenNames || this.interpreter.suppliesNames(isCalled)) return undefined
    const candidates = this.bindings.names().filter((each) => {
      const fact = this.bindings.get(each)
      return !isCalled || !fact || isFunction(fact.sample)
    })
    const hint = nameHint(name, candidates) ?? this.interpreter.hintFor(name, isCalled)
    return this.report('unknown-name', `Unknown ${isCalled ? 'function' : 'name'} "${name}"`, span, hint)
  }

  private variable(name: string): Known {
    const fact = this.bindings.get(name)
    return this.mutates && fact && (isRecord(fact.sample) || isCollection(fact.sample)) ? undefined : fact
  }

  private symbol(term: SymbolTerm): Known {
    const { name } = term
    if (name === 'end' && this.indexes > 0) return undefined
    if (this.bindings.has(name)) return this.variable(name)
    const sample = isNativeName(name)
      ? ABSENT
      : this.interpreter.names.symbol(this.interpreter.names.meaning(name))
    if (sample === ABSENT) return this.missing(name, term, false)
    return factOf(sample) && { sample, isExact: true }
  }

  private apply(call: Call, args: Known[]): Known {
    if (this.interpreter.names.member(call.name) === ABSENT)
      return this.report('not-allowed', `"${call.written}" is not allowed here`, call.span)
    if (!allKnown(args)) return undefined
    const { fact, problem } = tryCall(this.interpreter, call, args)
    if (problem) this.problems.push(problem)
    return fact
  }

  private operator(term: OperatorTerm): Known {
    const { fn: name, op: written, args } = term
    const member = this.interpreter.names.member(name)
    const call = { name, written, span: term }
    if (isFunction(member) && isShortCircuit(member) && args.length === 2) return this.lazy(call, args)
    if (isFunction(member) && takesRawArgs(member)) return undefined
    const facts = args.map(this.check)
    const [left, right] = facts
    if (isFunction(left?.sample) && trailingArguments(term)) return undefined
    if (!hasTwofoldName(term) || !left || !right) return this.apply(call, facts)
    const samples = withUnits(this.interpreter, term, left.sample, right.sample)
    return this.apply(
      call,
      [left, right].map((fact, i) => ({ ...fact, sample: samples[i] })),
    )
  }

  private lazy(call: Call, [first, second]: Term[]): Known {
    const left = this.check(first)
    const right = this.under(first, () => this.check(second))
    if (call.name === 'nullish') return left && left.sample == null ? right : either(left, right)
    // A side that is absent may be the one that is never looked at.
    return left?.absence || right?.absence ? undefined : this.apply(call, [left, right])
  }

  private call(term: CallTerm): Known {
    const { callee, args, optional } = term
    const { names, registry } = this.interpreter
    if (callee.kind !== 'symbol' || this.bindings.has(callee.name)) return this.callValue(term)
    const { name } = callee
    const member = isNativeName(name) ? ABSENT : names.member(name)
    if (member === ABSENT) {
      if (optional) return undefined
      this.missing(name, callee, true)
      // Its last argument may be an inline callback, whose parameter is no mistake: `fliter(v, x > 0)`.
      const mayHaveCallback = nameHint(name, INLINE_CALLERS) !== undefined
      args.slice(0, mayHaveCallback ? -1 : undefined).forEach(this.check)
      return undefined
    }
    // A transform takes what its function takes, but for that of `index`.
    const pure = isPure(registry, name)
    if (!this.isCallable(term, { sample: pure && name !== 'index' ? registry.find(name) : member }))
      return void args.forEach(this.check)
    const call = { name, written: name, span: term }
    if (isFunction(member) && takesRawArgs(member)) {
      if (isShortCircuit(member) && args.length === 2) return this.lazy(call, args)
      return INLINE_CALLERS.includes(name) && pure ? this.withCallback(term, call) : undefined
    }
    const facts = args.map(this.check)
    if (name === 'createUnit' || name === 'import') this.hasHiddenNames = true
    return this.apply(call, facts)
  }

  /** A call of a variable, a method or the result of an expression. */
  private callValue(term: CallTerm): undefined {
    const { callee } = term
    const method = callee.kind === 'access' ? propertyOf(callee.index) : undefined
    const fact = this.check(callee.kind === 'access' && method !== undefined ? callee.object : callee)
    const { sample } = fact ?? {}
    if (method === undefined && fact) this.isCallable(term, fact)
    else if (
      method &&
      sample != null &&
      !isRecord(sample) &&
      !term.optional &&
      !quietly(() => getMethod(sample, method))
    )
      this.report('not-allowed', `"${method}" cannot be called on ${describe(sample)}`, callee)
    if (!(isFunction(sample) && takesRawArgs(sample))) term.args.forEach(this.check)
  }

  private isCallable(term: CallTerm, { sample, parameters }: Fact): boolean {
    const name = pathOf(term.callee) ?? 'The function'
    const given = term.args.length
    if (!isFunction(sample)) {
      const hint = isScalar(sample) && given === 1 ? `To multiply, write ${name} * (…)` : undefined
      if (!term.optional || sample != null)
        this.report('type', `"${name}" is ${describe(sample)}, and not a function`, term.callee, hint)
      return false
    }
    const counts =
      parameters === undefined ? argumentCounts(sample) : [[parameters, parameters] as [number, number]]
    if (!counts || takesRawArgs(sample) || counts.some(([least, most]) => given >= least && given <= most))
      return true
    this.report('argument-count', wrongCount(name, counts, given), term)
    return false
  }

  /** `map`, `filter` and `forEach`, whose callback gets the entries, and may be written inline. */
  private withCallback({ args }: CallTerm, call: Call): Known {
    const callback = args[args.length - 1]
    const collections = args.slice(0, -1).map(this.check)
    const collection = collections[0]?.sample
    if (collections[0] && !isCollection(collection))
      this.report('type', `"${call.name}" needs a list, and not ${describe(collection)}`, args[0])
    const entry = isCollection(collection) ? factOf(firstEntry(collection)) : undefined
    const parameter = this.inlineParameter(callback)
    const fn = callback.kind === 'arrow' ? callback : parameter && { params: [parameter], body: callback }
    if (!fn) return void this.check(callback)
    const result = this.body(fn, entry)
    if (call.name === 'filter') return factOf(collection)
    const isMapped = call.name === 'map' && result && collections.length === 1 && isCollection(collection)
    return isMapped ? factOf(quietly(() => mapEntries(collection, () => result.sample))) : undefined
  }

  /** The rule of transforms/callbacks.ts: the first name that means nothing yet, or else the first soft one. */
  private inlineParameter(callback: Term): string | undefined {
    if (callback.kind === 'symbol' || callback.kind === 'definition') return undefined
    const { names } = this.interpreter
    const terms = allTerms(callback)
    const callees = new Set(terms.map((term) => term.kind === 'call' && term.callee))
    const free = terms.flatMap((term) =>
      term.kind === 'symbol' &&
      !callees.has(term) &&
      !isNativeName(term.name) &&
      !this.bindings.has(term.name)
        ? term.name
        : [],
    )
    return free.find((name) => names.member(name) === ABSENT) ?? free.find((name) => names.isSoft(name))
  }

  private access(term: AccessTerm): Known {
    const owner = this.check(term.object)
    const { index } = term
    this.check(index)
    const name = propertyOf(index)
    if (name !== undefined && isNativeName(name))
      return this.report('not-allowed', `"${name}" is not allowed here`, index)
    if (!owner) return undefined
    const { sample, absence } = owner
    if (sample == null) {
      const isSkipped = allTerms(term).some((link) => link.kind === 'access' && link.optional)
      if (absence && !isSkipped) this.problems.push(absence)
      return undefined
    }
    if (name === undefined) {
      if (isScalar(sample))
        return this.report('type', `Only a list or a text has entries, and this is ${describe(sample)}`, term)
      const positions = index.dimensions.map(this.check)
      if (!isCollection(sample) || !allKnown(positions) || !isPure(this.interpreter.registry, 'subset'))
        return undefined
      return factOf(
        quietly(() =>
          readIndex(
            this.interpreter,
            sample,
            positions.map((position) => new StandIns().of(position.sample)),
          ),
        ),
      )
    }
    if (!isRecord(sample)) {
      const value = quietly(() => getProperty(sample, name))
      return value === undefined && !Array.isArray(sample)
        ? this.report('not-allowed', `"${name}" cannot be read from ${describe(sample)}`, index)
        : factOf(value)
    }
    // A getter is the program's code.
    if (name in sample) return factOf(Object.getOwnPropertyDescriptor(sample, name)?.value)
    return {
      sample: undefined,
      absence: problem(
        'unknown-name',
        `Unknown property "${name}"`,
        index,
        nameHint(name, Object.keys(sample)),
      ),
    }
  }
}
