/**
 * Reads `x(x + 1)` and `2xy` as products, given which names are variables. The result is the tree that the text would
 * have had with spaces between the factors, so `xy^2` squares only y.
 */
import { spend } from '../../kernels/budget.js'
import { lastOf } from '../../kernels/lists.js'
import { NOWHERE } from '../span.js'
import { POSTFIX } from './operators.js'
import {
  type CallTerm,
  type IndexTerm,
  leftSpine,
  type OperatorTerm,
  type SymbolTerm,
  type Term,
} from './term.js'
import { allTerms, assignedName } from './walk.js'

export interface Vocabulary {
  isVariable(name: string): boolean
  /** Whether a name that is no variable has a meaning as a whole, as `exp` has. */
  isKnown(name: string): boolean
  /** Whether the names inside statements and functions are known already, and not only once those run. */
  isFixed: boolean
}

const LONGEST_RUN = 40

/** The names that a run consists of, longest first. A run that is called may end in the name of a function. */
function split(run: string, isCalled: boolean, { isVariable, isKnown }: Vocabulary): string[] | undefined {
  if (run.length > LONGEST_RUN) return undefined
  const from: (string[] | undefined)[] = []
  from[run.length] = []
  for (let start = run.length - 1; start >= 0; start--) {
    spend(20 * run.length)
    for (let end = run.length; end > start && !from[start]; end--) {
      const [name, rest] = [run.slice(start, end), from[end]]
      if (!rest) continue
      const isFunction = isCalled && start > 0 && end === run.length && isKnown(name)
      if (isFunction || name === 'pi' || name === 'π' || isVariable(name)) from[start] = [name, ...rest]
    }
  }
  return from[0]
}

const product = (factors: Term[]): Term =>
  factors.reduce((left, right) => ({
    kind: 'operator',
    op: '*',
    fn: 'multiply',
    args: [left, right],
    style: 'implicit',
    start: left.start,
    end: right.end,
  }))

class Products {
  private readonly vocabulary: Vocabulary
  /** `a + 5%` holds `a` twice, and must go on holding one term. */
  private readonly done = new Map<Term, Term[]>()

  constructor(vocabulary: Vocabulary) {
    this.vocabulary = vocabulary
  }

  readonly whole = (term: Term): Term => {
    const factors = this.factors(term)
    if (factors.length > 1) this.done.set(term, [product(factors)])
    return this.factors(term)[0]
  }

  private factors(term: Term): Term[] {
    const factors = this.done.get(term) ?? this.separate(term)
    this.done.set(term, factors)
    return factors
  }

  private separate(term: Term): Term[] {
    if (term.kind === 'symbol') return this.names(term, false)
    if (term.kind === 'call') return this.call(term)
    if (term.kind !== 'operator') return [this.rebuilt(term)]
    // From the innermost operator out, so that a long sum needs no recursion.
    if (!this.done.has(term.args[0]))
      for (const inner of leftSpine(term).slice(1).reverse()) this.factors(inner)
    return this.operator(term)
  }

  private names(term: SymbolTerm, isCalled: boolean): SymbolTerm[] {
    const { vocabulary } = this
    const isWhole = vocabulary.isVariable(term.name) || vocabulary.isKnown(term.name) || term.name === 'end'
    let at = term.start
    return ((isWhole ? undefined : split(term.name, isCalled, vocabulary)) ?? [term.name]).map(
      (name, i, all) => {
        const start = at
        if (at !== NOWHERE) at = i === all.length - 1 ? term.end : at + name.length
        return { kind: 'symbol', name, start, end: at }
      },
    )
  }

  private call(term: CallTerm): Term[] {
    const { callee, optional, end } = term
    const args = term.args.map(this.whole)
    if (callee.kind !== 'symbol')
      return [{ ...term, callee: this.whole(callee), args, nodes: undefined, closure: undefined }]
    const names = optional || args.length === 0 ? [callee] : this.names(callee, true)
    const last = lastOf(names) ?? callee
    const isFactor =
      this.vocabulary.isVariable(last.name) || (names.length > 1 && /^(pi|\u03c0)$/.test(last.name))
    if (isFactor && args.length === 1 && !optional)
      return [...names, { kind: 'group', content: args[0], start: last.end, end }]
    return [...names.slice(0, -1), { kind: 'call', callee: last, args, optional, start: last.start, end }]
  }

  private operator(term: OperatorTerm): Term[] {
    const over = (...args: Term[]): Term => ({ ...term, args, closure: undefined })
    const [first, second] = term.args
    if (term.args.length === 1) {
      const factors = this.factors(first)
      const at = POSTFIX.get(term.op)?.fn === term.fn ? factors.length - 1 : 0
      return factors.map((factor, i) => (i === at ? over(factor) : factor))
    }
    if (term.args.length === 2 && (term.fn === 'pow' || term.fn === 'dotPow')) {
      const [base, [exponent, ...after]] = [this.factors(first), this.factors(second)]
      return [...base.slice(0, -1), over(base[base.length - 1], exponent), ...after]
    }
    if (term.style === 'implicit') return [product(term.args.flatMap((arg) => this.factors(arg)))]
    return [over(...term.args.map(this.whole))]
  }

  /** Inside a function or a list of statements, `own` hides what is known outside. */
  private inside(own: readonly string[]): (term: Term) => Term {
    const { isKnown, isFixed } = this.vocabulary
    if (!isFixed) return (term) => term
    return new Products({ ...this.vocabulary, isKnown: (name) => own.includes(name) || isKnown(name) }).whole
  }

  private index(term: IndexTerm): IndexTerm {
    return { ...term, dimensions: term.dimensions.map(this.whole) }
  }

  private rebuilt(given: Exclude<Term, SymbolTerm | CallTerm | OperatorTerm>): Term {
    const { whole } = this
    const term = { ...given, closure: undefined }
    switch (term.kind) {
      case 'constant':
      case 'custom':
        return given
      case 'group':
        return { ...term, content: whole(term.content) }
      case 'array':
        return { ...term, items: term.items.map(whole) }
      case 'object':
        return { ...term, properties: term.properties.map(([name, value]) => [name, whole(value)]) }
      case 'index':
        return this.index(term)
      case 'access':
        return {
          ...term,
          object: term.object.kind === 'symbol' ? term.object : whole(term.object),
          index: this.index(term.index),
        }
      case 'assignment':
        return { ...term, value: whole(term.value) }
      case 'definition':
      case 'arrow':
        return { ...term, body: this.inside(term.params)(term.body) }
      case 'sequence':
        return { ...term, statements: term.statements.map(this.inside([])) }
      case 'block': {
        const convert = this.inside([])
        return { ...term, statements: term.statements.map((each) => ({ ...each, term: convert(each.term) })) }
      }
      case 'conditional':
        return {
          ...term,
          condition: whole(term.condition),
          ifTrue: whole(term.ifTrue),
          ifFalse: whole(term.ifFalse),
        }
      case 'range':
        return { ...term, from: whole(term.from), to: whole(term.to), step: term.step && whole(term.step) }
      case 'relational':
        return { ...term, operands: term.operands.map(whole) }
    }
  }
}

export const withProducts = (root: Term, vocabulary: Vocabulary): Term => new Products(vocabulary).whole(root)

/** The same, for variables that are declared beforehand. A name that the text itself assigns stays whole. */
export function withDeclaredProducts(
  root: Term,
  variables: readonly string[],
  isMember: (name: string) => boolean,
): Term {
  const [declared, assigned] = [new Set(variables), new Set(allTerms(root).map(assignedName))]
  return withProducts(root, {
    isVariable: (name) => declared.has(name),
    isKnown: (name) => assigned.has(name) || isMember(name),
    isFixed: true,
  })
}
