/**
 * The form that algebra works on. Unlike a node, a tree never changes, so subtrees are shared, and
 * each carries a hash and a summary of its operators, which let most comparisons and rules stop at once.
 */
import { areEqual } from '../../expression/nodes/walk.js'
import { signOf } from '../../expression/print/grouping.js'
import * as is from './traits.js'
import { isReal } from './values.js'

/** `other` is any further kind of node. Its children are rewritten, and it is otherwise left alone. */
export type Kind = 'constant' | 'symbol' | 'operator' | 'call' | 'group' | 'other'

/** Thirty bits stay a small integer on every engine. */
export const HASH_BITS = 0x3fffffff

const SCRAMBLE = 0x2c1b3c6d

const NO_ARGS: readonly HashedTree[] = []

const ARITHMETIC = new Map(
  Object.entries({
    add: is.ADD,
    multiply: is.MULTIPLY,
    pow: is.POWER,
    unaryMinus: is.NEGATE,
    divide: is.DIVIDE,
    subtract: is.SUBTRACT,
  }),
)

const NAMED_CONSTANTS =
  /^(e|E|i|pi|PI|tau|phi|LN2|LN10|LOG2E|LOG10E|SQRT2|SQRT1_2|true|false|null|NaN|Infinity)$/

/** The traits that do not depend on the operands. */
function traitsOf(kind: Kind, name: string, value: unknown): number {
  if (kind === 'operator') return ARITHMETIC.get(name) ?? is.CALL
  if (kind === 'symbol') return NAMED_CONSTANTS.test(name) ? is.SYMBOL | is.NAMED : is.SYMBOL
  if (kind === 'call') return name === 'add' || name === 'multiply' ? is.CALL | is.FOLDABLE : is.CALL
  if (kind !== 'constant') return is.OTHER | is.FOLDABLE
  const isNumber = typeof value === 'number'
  return (
    is.LITERAL |
    is.NUMERAL |
    is.FIXED |
    (isNumber && value % 1 === 0 && value >= 0 ? is.WHOLE : is.FOLDABLE) |
    ((isNumber ? value === 1 : isReal(value) && String(value) === '1') ? is.UNITY : 0)
  )
}

function hashOf(text: string): number {
  let hash = 7
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) & HASH_BITS
  return hash
}

/**
 * What an operand adds to the hash of a sum or product, which is `chain`. Order and grouping do not count,
 * so the hash of some of the operands is known without building their tree.
 */
export function shareOf({ traits, hash }: HashedTree, chain: number): number {
  if (traits & chain) return hash
  const mixed = Math.imul(hash + chain, SCRAMBLE)
  return Math.imul(mixed ^ (mixed >>> 15), SCRAMBLE) >>> 2
}

export class HashedTree {
  declare readonly kind: Kind
  /** The name of a symbol or function, or the type of another node. */
  declare readonly name: string
  declare readonly args: readonly HashedTree[]
  /** A constant's value, an operator's sign, or for `other` a node with blanks for children. */
  declare readonly value: unknown
  declare readonly implicit: boolean
  declare readonly hash: number
  declare readonly traits: number
  /** The traits of all subtrees together. */
  declare readonly summary: number
  /** For each of the first five operators, six bits for the traits of its operands anywhere in the tree. */
  declare readonly pairs: number
  declare readonly size: number
  /** The traits of the root without its operands. */
  declare private readonly label: number

  /** `like` has the same root. */
  constructor(
    kind: Kind,
    name: string,
    args: readonly HashedTree[],
    value?: unknown,
    implicit = false,
    like?: HashedTree,
  ) {
    const label = like ? like.label : traitsOf(kind, name, value)
    const chain = label & (is.ADD | is.MULTIPLY)
    const count = args.length
    let hash =
      typeof value === 'number' ? (value * 1021) & HASH_BITS : label & 127 ? label & 124 : hashOf(name)
    let traits = count > 2 ? label | is.LONG : label
    let below = 0
    let summary = 0
    let pairs = 0
    let size = 1
    let fixed = 0
    for (let i = 0; i < count; i++) {
      const arg = args[i]
      hash =
        (chain ? hash + shareOf(arg, chain) : Math.imul(hash ^ (hash >>> 15), SCRAMBLE) + arg.hash) &
        HASH_BITS
      below |= arg.traits
      summary |= arg.summary
      pairs |= arg.pairs
      size += arg.size
      if (arg.traits & is.FIXED) fixed++
      if (arg.name === name) traits |= is.NESTED | is.FOLDABLE
    }
    if (fixed === count && (kind === 'operator' || kind === 'call')) {
      traits |= is.FIXED
      if (label === is.NEGATE && count === 1 && below & is.LITERAL)
        traits |= below & is.WHOLE && args[0].value !== 0 ? is.NUMERAL | is.WHOLE : is.NUMERAL | is.FOLDABLE
      else traits |= is.FOLDABLE
    } else if (fixed > 1) traits |= is.FOLDABLE
    // A sum in a sum has no bit, nor has a product in a product, as these get flattened.
    if (label & 31) pairs |= (below & 63 & ~chain) << (6 * (31 - Math.clz32(label)))
    traits |= (below & is.OWN) << is.OPERAND

    this.kind = kind
    this.name = name
    this.args = args
    this.value = value
    this.implicit = implicit
    this.hash = hash
    this.traits = traits
    this.summary = summary | traits
    this.pairs = pairs
    this.size = size
    this.label = label
  }

  with(args: readonly HashedTree[], implicit: boolean = this.implicit): HashedTree {
    return new HashedTree(this.kind, this.name, args, this.value, implicit, this)
  }

  /** The same tree if no child changes. */
  map(change: (child: HashedTree) => HashedTree): HashedTree {
    const { args } = this
    let changed: HashedTree[] | undefined
    for (let i = 0; i < args.length; i++) {
      const child = change(args[i])
      if (child === args[i]) continue
      changed ??= args.slice()
      changed[i] = child
    }
    return changed ? this.with(changed) : this
  }

  /** Whether this is the operator for the function `name`. */
  is(name: string): boolean {
    return this.kind === 'operator' && this.name === name
  }

  equals(other: HashedTree): boolean {
    if (this === other) return true
    const { kind, args } = this
    if (
      this.hash !== other.hash ||
      kind !== other.kind ||
      this.name !== other.name ||
      args.length !== other.args.length
    )
      return false
    if (kind === 'constant') return this.value === other.value || areEqual(this.value, other.value)
    if (kind === 'other' && !areEqual(this.value, other.value)) return false
    for (let i = 0; i < args.length; i++) if (!args[i].equals(other.args[i])) return false
    return true
  }
}

/** `digits` spell a whole number of which the value is only the nearest double. */
export const constant = (value: unknown, digits = ''): HashedTree =>
  new HashedTree('constant', digits, NO_ARGS, value)
export const symbol = (name: string): HashedTree => new HashedTree('symbol', name, NO_ARGS)
export const call = (name: string, ...args: HashedTree[]): HashedTree => new HashedTree('call', name, args)
export const operator = (
  name: string,
  args: readonly HashedTree[],
  sign: string = signOf(name),
): HashedTree => new HashedTree('operator', name, args, sign)

export const negate = (a: HashedTree): HashedTree => operator('unaryMinus', [a], '-')
export const add = (a: HashedTree, b: HashedTree): HashedTree => operator('add', [a, b], '+')
export const subtract = (a: HashedTree, b: HashedTree): HashedTree => operator('subtract', [a, b], '-')
export const multiply = (a: HashedTree, b: HashedTree): HashedTree => operator('multiply', [a, b], '*')
export const divide = (a: HashedTree, b: HashedTree): HashedTree => operator('divide', [a, b], '/')
export const power = (a: HashedTree, b: HashedTree): HashedTree => operator('pow', [a, b], '^')
