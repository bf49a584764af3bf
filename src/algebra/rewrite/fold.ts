/** The pass behind `simplifyConstant`: evaluates whatever has no variable in it. */

import { isBigNumber, isCollection, isFraction, isFunction } from '../../core/is.js'
import { isArrayNode } from '../../core/is-node.js'
import type { Operation } from '../../core/types.js'
import { takesRawArgs } from '../../expression/transforms/short-circuit.js'
import { Rational } from '../../kernels/big/rational.js'
import { LimitError, spend } from '../../kernels/budget.js'
import { mapPacked } from '../../kernels/lists.js'
import { constant, divide, HashedTree, negate, operator } from '../tree/hashed-tree.js'
import type { AlgebraHost } from '../tree/host.js'
import { FOLDABLE, NESTED, OTHER, WHOLE } from '../tree/traits.js'
import { isArrayLiteral, isReal } from '../tree/values.js'
import type { Assumptions } from './context.js'
import { select } from './selection.js'

export interface FoldOptions {
  /** Whether a number such as 0.25 becomes `1 / 4`. The default is true. */
  exactFractions?: boolean
  /** Numbers become fractions only while both parts are below this. */
  fractionsLimit?: number
}

/** A tree that is still symbolic, or else a value. */
type Folded = HashedTree | Rational | string | number | bigint | boolean | object

/** Their results differ from call to call, or they change the instance. */
const IMPURE = /^(random.*|pickRandom|createUnit|import|config|evaluate|parser)$/

/** An exact power with more bits than this is far outside the range of a double. */
const LARGEST_POWER = 8192

function exactly(name: string, a: Rational, b: Rational | undefined): Rational | undefined {
  if (!b) return name === 'unaryMinus' ? a.negate() : undefined
  switch (name) {
    case 'add':
      return a.add(b)
    case 'subtract':
      return a.add(b.negate())
    case 'multiply':
      return a.multiply(b)
    case 'divide':
      return b.n === 0n ? undefined : a.divide(b)
    case 'pow':
      return b.d === 1n && a.n !== 0n && a.bits * Math.abs(Number(b.n)) < LARGEST_POWER
        ? a.pow(b.n)
        : undefined
    default:
      return undefined
  }
}

const divides = (d: Folded, n: Folded): boolean =>
  typeof d === 'bigint' && typeof n === 'bigint' && d !== 0n && n % d === 0n

const isValue = (folded: Folded): boolean => !(folded instanceof HashedTree)

/** Whether a value can be written as a literal. */
function isWritable(value: unknown): boolean {
  if (isCollection(value)) return (value.valueOf() as unknown[]).every(isWritable)
  return isReal(value) || typeof value === 'string' || typeof value === 'boolean'
}

class Folder {
  private readonly host: AlgebraHost
  private readonly assume: Assumptions
  private readonly isExact: boolean
  private readonly limit: number
  /** Whether every whole number is exact, so that a double can stand for its ratio. */
  private readonly trustsWholes: boolean

  constructor(host: AlgebraHost, assume: Assumptions, options: FoldOptions) {
    this.host = host
    this.assume = assume
    this.isExact = options.exactFractions !== false
    this.limit = options.fractionsLimit ?? Infinity
    this.trustsWholes = this.isExact && this.limit === Infinity
  }

  readonly fold = (tree: HashedTree): Folded => {
    if (!(tree.summary & FOLDABLE))
      return tree.traits & WHOLE
        ? this.toFolded(tree.args.length ? -Number(tree.args[0].value) : tree.value)
        : tree
    spend(50 * tree.args.length)
    switch (tree.kind) {
      case 'constant':
        return typeof tree.value === 'number' || isWritable(tree.value) ? this.toFolded(tree.value) : tree
      case 'call':
        return this.call(tree)
      case 'operator':
        if (!(tree.traits & FOLDABLE || tree.summary & OTHER)) return tree.map(this.settle)
        return this.assume.isAssociative(tree) ? this.chain(tree) : this.application(tree)
      default:
        return this.other(tree)
    }
  }

  readonly settle = (tree: HashedTree): HashedTree =>
    tree.summary & FOLDABLE ? this.write(this.fold(tree)) : tree

  readonly write = (folded: unknown): HashedTree => {
    if (folded instanceof HashedTree) return folded
    if (folded instanceof Rational) {
      const n = Number(folded.n)
      const d = Number(folded.d)
      if (d === 1) return this.write(n)
      return Number.isFinite(n + d) ? divide(this.write(n), constant(d)) : this.write(folded.toNumber())
    }
    if (typeof folded === 'number' || typeof folded === 'bigint')
      return folded < 0 ? negate(constant(-folded)) : constant(folded)
    if (isBigNumber(folded) && folded.lt(0)) return negate(constant(folded.neg()))
    if (isFraction(folded)) return this.write(this.toFolded(folded))
    return isCollection(folded)
      ? this.host.list('ArrayNode', (folded.valueOf() as unknown[]).map(this.write))
      : constant(folded)
  }

  private isWhole(value: unknown): value is number {
    return this.trustsWholes && Number.isInteger(value)
  }

  private toFolded(value: unknown): Folded {
    // An exact zero has no sign.
    if (this.isWhole(value)) return value || 0
    if (typeof value === 'object' && isFraction(value)) return new Rational(value.s * value.n, value.d)
    const ratio = typeof value === 'number' && this.isExact ? Rational.near(value) : undefined
    if (this.limit === Infinity) return ratio ?? (value as Folded)
    return ratio && ratio.n < this.limit && -ratio.n < this.limit && ratio.d < this.limit
      ? ratio
      : (value as Folded)
  }

  private join(name: string, a: Folded, b: Folded): Folded | undefined {
    if (this.isWhole(a) && this.isWhole(b)) {
      const result = name === 'add' ? a + b : name === 'multiply' ? a * b : Number.NaN
      if (Number.isSafeInteger(result)) return this.toFolded(result)
    }
    return this.evaluate(name, [a, b])
  }

  /** The function's value, or undefined if it has none that can be written. */
  private evaluate(name: string, args: Folded[], fn?: Operation): Folded | undefined {
    const isQuotient =
      this.host.registry.config.number === 'bigint' &&
      (name === 'divide' ? !divides(args[1], args[0]) : name === 'pow' && Number(plain(args[1])) < 0)
    const [a, b] = args.map((arg) =>
      this.isWhole(arg) || (isQuotient && typeof arg === 'bigint') ? new Rational(BigInt(arg)) : arg,
    )
    if (a instanceof Rational && (args.length === 1 || (args.length === 2 && b instanceof Rational))) {
      const result = exactly(name, a, b as Rational | undefined)
      if (result) return result
    }
    const operation = fn ?? this.host.registry.find(name)
    if (!isFunction(operation) || !this.host.lookUp(name) || takesRawArgs(operation) || IMPURE.test(name))
      return undefined
    try {
      // As in arithmetic on doubles, a number draws a bigint down to its own precision.
      const hasDouble = args.some((arg) => typeof plain(arg) === 'number')
      const isTooLong = (arg: Folded): boolean =>
        hasDouble && typeof arg === 'bigint' && !Number.isSafeInteger(Number(arg))
      const result = operation(
        ...args.map((arg) =>
          isTooLong(arg) && this.host.registry.config.number === 'bigint' ? Number(arg) : plain(arg),
        ),
      )
      return isWritable(result) ? this.toFolded(result) : undefined
    } catch (error) {
      if (error instanceof LimitError) throw error
      return undefined
    }
  }

  private application(tree: HashedTree, fn?: Operation): Folded {
    const args = mapPacked(tree.args, this.fold)
    return (
      (args.every(isValue) ? this.evaluate(tree.name, args, fn) : undefined) ??
      this.rebuilt(tree, tree.args, args)
    )
  }

  /** A tree whose operands, once `before`, have been folded. */
  private rebuilt(tree: HashedTree, before: readonly HashedTree[], operands: Folded[]): HashedTree {
    const args = before.slice()
    for (let i = 0; i < args.length; i++) if (!(args[i].traits & WHOLE)) args[i] = this.write(operands[i])
    return tree.with(args)
  }

  private call(tree: HashedTree): Folded {
    const { name, args } = tree
    const fn = this.host.lookUp(name)
    if (fn && takesRawArgs(fn)) return tree
    if ((name === 'add' || name === 'multiply') && args.length > 1) return this.fold(operator(name, args))
    if (name === 'size' && args.length === 1 && isArrayLiteral(args[0])) {
      const size: number[] = []
      for (let level = args[0]; level && isArrayLiteral(level); level = level.args[0])
        size.push(level.args.length)
      return this.matrix(size)
    }
    return this.application(tree, fn)
  }

  /** Folds the neighbouring values of a sum or product. Where order is free, all its values become neighbours. */
  private chain(tree: HashedTree): Folded {
    const before = tree.traits & NESTED ? this.assume.operandsOf(tree) : tree.args
    const operands = mapPacked(before, this.fold)
    const { commutative } = this.assume.of(tree.name)
    const runs: Folded[] = []
    const others: Folded[] = []
    let values = 0
    for (let i = 0; i < operands.length; i++) {
      const operand = operands[i]
      const last = runs.length - 1
      if (!isValue(operand)) (commutative ? others : runs).push(operand)
      else {
        const joined =
          values++ > 0 && isValue(runs[last]) ? this.join(tree.name, runs[last], operand) : undefined
        if (joined === undefined) runs.push(operand)
        else runs[last] = joined
      }
    }
    if (values < 2) return this.rebuilt(tree, before, operands)
    for (let i = 0; i < others.length; i++) runs.push(others[i])
    return runs.length === 1 ? runs[0] : tree.with(mapPacked(runs, this.write))
  }

  private other(tree: HashedTree): Folded {
    const children = tree.args.map(this.fold)
    if (isArrayNode(tree.value) && !tree.value.forceArray && children.every(isValue)) {
      try {
        return this.matrix(children.map((child) => (isCollection(child) ? child.valueOf() : plain(child))))
      } catch (error) {
        // Rows of unequal length are for evaluation to complain about.
        if (error instanceof LimitError) throw error
      }
    }
    const rebuilt = tree.with(children.map(this.write))
    const selected = tree.name === 'AccessorNode' ? select(rebuilt, this.host) : rebuilt
    return selected.name === 'AccessorNode' || selected === rebuilt ? selected : this.fold(selected)
  }

  private matrix(entries: unknown[]): Folded {
    const matrix = this.host.lookUp('matrix')
    return matrix ? (matrix(entries) as object) : entries
  }
}

const plain = (folded: Folded): unknown => (folded instanceof Rational ? folded.toNumber() : folded)

/** Makes the pass. Sums and products come back flat. */
export function foldConstants(
  host: AlgebraHost,
  assume: Assumptions,
  options: FoldOptions,
): (tree: HashedTree) => HashedTree {
  return new Folder(host, assume, options).settle
}
