/**
 * The form that algebra works on. Unlike a node, a tree never changes, so subtrees are shared, and
 * each carries a hash and a summary of its operators, which let most comparisons and rules stop at once.
 */
import { areEqual } from '../../expression/nodes/walk.js'
import { signOf } from '../../expression/print/grouping.js'

/** `other` is any further kind of node. Its children are rewritten, and it is otherwise left alone. */
export type Kind = 'constant' | 'symbol' | 'operator' | 'call' | 'group' | 'other'

/** Thirty bits stay a small integer on every engine. */
const HASH_BITS = 0x3fffffff

/** The bit in a shape for a call, or for an operator that is not arithmetic. */
export const CALL_BIT = 1

const NO_ARGS: readonly Tree[] = []

/** The arithmetic operators by number, from 1. Everything else is 0. */
const CODES = new Map(
  ['add', 'multiply', 'pow', 'unaryMinus', 'divide', 'subtract'].map((name, i) => [name, i + 1]),
)

/**
 * The bit for an operator with a certain operand, at `8 * parent + child`. Bits 0 to 6 are for the
 * operators alone. A sum in a sum has none, nor has a product in a product, as these get flattened.
 */
const PAIR_BITS = Int32Array.from({ length: 56 }, (_, at) => {
  const [parent, child] = [at >> 3, at & 7]
  if (parent === 0 || parent > 5 || child === 0 || child > 5 || (parent === child && parent < 3)) return 0
  return 1 << (7 + ((5 * parent + child - 7) % 23))
})

function hashOf(text: string): number {
  let hash = 7
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0
  return hash
}

export class Tree {
  declare readonly kind: Kind
  /** The name of a symbol or function, or the type of another node. */
  declare readonly name: string
  declare readonly args: readonly Tree[]
  /** A constant's value, an operator's sign, or for `other` a node with blanks for children. */
  declare readonly value: unknown
  declare readonly implicit: boolean
  declare readonly hash: number
  declare readonly code: number
  /** Bits for the operator at the root, and for the operators directly below it. */
  declare readonly shape: number
  /** The shapes of all subtrees together. */
  declare readonly summary: number
  declare readonly size: number
  /** Whether some operator has an operand with the same operator. */
  declare readonly isNested: boolean
  /** The hash of the label alone. */
  declare private readonly seed: number

  constructor(
    kind: Kind,
    name: string,
    args: readonly Tree[],
    value?: unknown,
    implicit = false,
    like?: Tree,
  ) {
    const code = like ? like.code : kind === 'operator' ? (CODES.get(name) ?? 0) : 0
    const seed = like
      ? like.seed
      : code || (typeof value === 'number' ? (value * 1021) & HASH_BITS : hashOf(name) & HASH_BITS)
    let hash = seed
    let shape = code ? 1 << code : kind === 'operator' || kind === 'call' ? CALL_BIT : 0
    let summary = 0
    let size = 1
    let isNested = false
    for (let i = 0; i < args.length; i++) {
      const arg = args[i]
      hash = (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + arg.hash) & HASH_BITS
      shape |= PAIR_BITS[8 * code + arg.code]
      summary |= arg.summary
      size += arg.size
      if (arg.isNested || arg.name === name) isNested = true
    }
    this.kind = kind
    this.name = name
    this.args = args
    this.value = value
    this.implicit = implicit
    this.hash = hash
    this.code = code
    this.shape = shape
    this.summary = summary | shape
    this.size = size
    this.isNested = isNested
    this.seed = seed
  }

  with(args: readonly Tree[], implicit: boolean = this.implicit): Tree {
    return new Tree(this.kind, this.name, args, this.value, implicit, this)
  }

  /** The same tree if no child changes. */
  map(change: (child: Tree) => Tree): Tree {
    const { args } = this
    let changed: Tree[] | undefined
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

  equals(other: Tree): boolean {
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
    return args.every((arg, i) => arg.equals(other.args[i]))
  }
}

export const constant = (value: unknown): Tree => new Tree('constant', '', NO_ARGS, value)
export const symbol = (name: string): Tree => new Tree('symbol', name, NO_ARGS)
export const call = (name: string, ...args: Tree[]): Tree => new Tree('call', name, args)
export const operator = (name: string, args: readonly Tree[], sign: string = signOf(name)): Tree =>
  new Tree('operator', name, args, sign)

export const negate = (a: Tree): Tree => operator('unaryMinus', [a], '-')
export const add = (a: Tree, b: Tree): Tree => operator('add', [a, b], '+')
export const subtract = (a: Tree, b: Tree): Tree => operator('subtract', [a, b], '-')
export const multiply = (a: Tree, b: Tree): Tree => operator('multiply', [a, b], '*')
export const divide = (a: Tree, b: Tree): Tree => operator('divide', [a, b], '/')
export const power = (a: Tree, b: Tree): Tree => operator('pow', [a, b], '^')
