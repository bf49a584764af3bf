import { hasOwn } from '../../core/has-own.js'
import type { HashedTree } from '../tree/hashed-tree.js'
import { isLongSum } from '../tree/long-sum.js'
import { LONG, NESTED } from '../tree/traits.js'

export interface OperationProperties {
  /** With one argument, it returns that argument. */
  trivial?: boolean
  /** It is defined for all arguments. */
  total?: boolean
  commutative?: boolean
  associative?: boolean
}

/** What may be assumed about operations, by function name. `defaultF` stands for all that are not listed. */
export type SimplifyContext = Record<string, OperationProperties>

const properties = (trivial: boolean, commutative: boolean, associative: boolean): OperationProperties => ({
  trivial,
  total: true,
  commutative,
  associative,
})

export const defaultContext = (): SimplifyContext => ({
  add: properties(true, true, true),
  unaryPlus: properties(true, true, true),
  subtract: properties(false, false, false),
  multiply: properties(true, true, true),
  divide: properties(false, false, false),
  paren: properties(true, true, false),
  defaultF: properties(false, false, false),
})

const DEFAULTS = defaultContext()

/** A context with the defaults filled in. */
export class Assumptions {
  private readonly given: SimplifyContext
  private readonly known = new Map<string, OperationProperties>()

  constructor(given: SimplifyContext = {}) {
    this.given = given
  }

  of(name: string): OperationProperties {
    let found = this.known.get(name)
    if (!found) {
      const own = (context: SimplifyContext): OperationProperties | undefined =>
        hasOwn(context, name) ? context[name] : undefined
      found = { ...DEFAULTS.defaultF, ...this.given.defaultF, ...own(DEFAULTS), ...own(this.given) }
      this.known.set(name, found)
    }
    return found
  }

  /** Whether everything that `required` states is so. */
  satisfy(required: SimplifyContext = {}): boolean {
    return Object.entries(required).every(([name, wanted]) =>
      Object.entries(wanted).every(([property, value]) => Reflect.get(this.of(name), property) === value),
    )
  }

  overriddenBy(context: SimplifyContext): Assumptions {
    const merged = Object.entries(context).map(([name, imposed]) => [name, { ...this.of(name), ...imposed }])
    return new Assumptions({ ...this.given, ...Object.fromEntries(merged) })
  }

  isAssociative(tree: HashedTree): boolean {
    return tree.kind === 'operator' && tree.args.length > 1 && this.of(tree.name).associative === true
  }

  /** The operands of a whole chain such as `a + (b + c)`. */
  operandsOf(tree: HashedTree, operands: HashedTree[] = []): HashedTree[] {
    for (let i = 0; i < tree.args.length; i++) {
      const arg = tree.args[i]
      if (arg.is(tree.name)) this.operandsOf(arg, operands)
      else operands.push(arg)
    }
    return operands
  }

  /** Makes each chain of an associative operator a single operation. */
  flatten(tree: HashedTree): HashedTree {
    if (!(tree.summary & NESTED)) return tree
    const operands =
      tree.traits & NESTED && this.isAssociative(tree) ? this.operandsOf(tree) : tree.args.slice()
    let isSame = operands.length === tree.args.length
    for (let i = 0; i < operands.length; i++) {
      if (operands[i].summary & NESTED) operands[i] = this.flatten(operands[i])
      isSame &&= operands[i] === tree.args[i]
    }
    return isSame ? tree : tree.with(operands)
  }

  /** The reverse: `(a + b) + c`. A long sum stays flat. */
  readonly nest = (given: HashedTree): HashedTree => {
    if (!(given.summary & LONG)) return given
    const tree = given.map(this.nest)
    return tree.args.length > 2 && this.isAssociative(tree) && !isLongSum(tree)
      ? tree.args.reduce((left, right) => tree.with([left, right]))
      : tree
  }
}

export const USUAL: Assumptions = new Assumptions()

export const assumptionsOf = (context: SimplifyContext | undefined): Assumptions =>
  context ? new Assumptions(context) : USUAL
