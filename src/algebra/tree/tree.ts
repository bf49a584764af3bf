/**
 * The form that algebra works on. Unlike a node, a tree never changes, so subtrees are shared, and
 * each carries a hash and a summary of its operators, which let most comparisons and rules stop at once.
 */
import { areEqual } from '../../expression/nodes/walk.js'
import { signOf } from '../../expression/print/grouping.js'

/** `other` is any further kind of node. Its children are rewritten, and it is otherwise left alone. */
export type Kind = 'constant' | 'symbol' | 'operator' | 'call' | 'group' | 'other'

const NO_ARGS: readonly Tree[] = []

interface Label {
  hash: number
  bit: number
}

/** The functions that have a bit of their own in a tree's summary. All others share the lowest. */
const LABELS = new Map<string, Label>(
  ['add', 'subtract', 'multiply', 'divide', 'pow', 'unaryMinus', 'log'].map((name, i) => [
    name,
    { hash: hashOf(name), bit: 2 << i },
  ]),
)

function hashOf(text: string): number {
  let hash = 7
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0
  return hash
}

export class Tree {
  readonly kind: Kind
  /** The name of a symbol or function, or the type of another node. */
  readonly name: string
  readonly args: readonly Tree[]
  /** A constant's value, an operator's sign, or for `other` a node with blanks for children. */
  readonly value: unknown
  readonly implicit: boolean
  readonly hash: number
  /** One bit for each function that occurs in the tree. */
  readonly summary: number
  readonly size: number

  constructor(kind: Kind, name: string, args: readonly Tree[], value?: unknown, implicit = false) {
    const label = args.length > 0 ? LABELS.get(name) : undefined
    let hash = label?.hash ?? (typeof value === 'number' ? (value * 1021) | 0 : hashOf(name))
    let summary = label?.bit ?? (kind === 'operator' || kind === 'call' ? 1 : 0)
    let size = 1
    for (const arg of args) {
      hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + arg.hash
      summary |= arg.summary
      size += arg.size
    }
    this.kind = kind
    this.name = name
    this.args = args
    this.value = value
    this.implicit = implicit
    this.hash = hash & 0x3fffffff
    this.summary = summary
    this.size = size
  }

  with(args: readonly Tree[], implicit: boolean = this.implicit): Tree {
    return new Tree(this.kind, this.name, args, this.value, implicit)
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
