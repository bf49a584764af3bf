/** The pass behind `simplifyCore`: identities such as `x + 0`, applied once from the leaves up. */

import { INFIX, POSTFIX, PREFIX } from '../../expression/syntax/operators.js'
import { spend } from '../../kernels/budget.js'
import { add, constant, type HashedTree, negate, operator, subtract } from '../tree/hashed-tree.js'
import { isLongSum } from '../tree/long-sum.js'
import { ADD, LITERAL, MULTIPLY, NEGATE } from '../tree/traits.js'
import { isExactly, isMatrixLike } from '../tree/values.js'
import type { Assumptions } from './context.js'

const signsIn = (...tables: ReadonlyMap<string, { fn: string }>[]): Map<string, string> =>
  new Map(tables.flatMap((table) => [...table].map(([sign, { fn }]): [string, string] => [fn, sign])))

const UNARY = signsIn(PREFIX, POSTFIX)
const BINARY = signsIn(INFIX).set('to', 'to')

/** `add(a, b)` as `a + b`. */
function asOperator(tree: HashedTree, assume: Assumptions): HashedTree {
  const { name, args } = tree
  const sign = (args.length === 1 ? UNARY : BINARY).get(name)
  if (!sign || name === 'range' || args.length === 0 || (args.length > 2 && !assume.of(name).associative))
    return tree
  return assume.nest(operator(name, args, sign))
}

const BOOLEAN = new Set(['and', 'or', 'not'])

const isBoolean = (tree: HashedTree): boolean => tree.kind === 'operator' && BOOLEAN.has(tree.name)

function opposite(a: HashedTree, otherwise?: HashedTree): HashedTree {
  if (a.is('unaryMinus')) return a.args[0]
  return a.is('subtract') && a.args.length === 2 ? difference(a.args[1], a.args[0]) : (otherwise ?? negate(a))
}

function sum(a: HashedTree, b: HashedTree, otherwise?: HashedTree): HashedTree {
  if (isExactly(a, 0)) return b
  if (isExactly(b, 0)) return a
  return b.is('unaryMinus') ? difference(a, b.args[0]) : (otherwise ?? add(a, b))
}

function difference(a: HashedTree, b: HashedTree, otherwise?: HashedTree): HashedTree {
  if (b.is('unaryMinus')) return sum(a, b.args[0])
  if (isExactly(a, 0)) return opposite(b)
  return isExactly(b, 0) ? a : (otherwise ?? subtract(a, b))
}

function product(tree: HashedTree, a: HashedTree, b: HashedTree, assume: Assumptions): HashedTree {
  if (isExactly(a, 1)) return b
  if (isExactly(b, 1)) return a
  if (isMatrixLike(a) || isMatrixLike(b)) return tree
  if (isExactly(a, 0) || isExactly(b, 0)) return constant(0)
  return b.kind === 'constant' && assume.of('multiply').commutative ? tree.with([b, a]) : tree
}

const isPlainConstant = ({ kind, value }: HashedTree): boolean =>
  kind === 'constant' && (typeof value !== 'object' || value === null)

/** `and` is settled by a false operand, and `or` by a true one. */
function logic(tree: HashedTree, settledBy: boolean): HashedTree {
  if (tree.args.some(isMatrixLike)) return tree
  for (const [i, operand] of tree.args.entries()) {
    if (!isPlainConstant(operand)) continue
    if (Boolean(operand.value) === settledBy) return constant(settledBy)
    if (isBoolean(tree.args[1 - i])) return tree.args[1 - i]
  }
  // mathjs leaves `0 or 0` as it is.
  return !settledBy && tree.args.every(isPlainConstant) ? constant(true) : tree
}

function unary(tree: HashedTree, a: HashedTree): HashedTree {
  if (tree.name === 'unaryMinus') return opposite(a, tree)
  const cancels = a.is(tree.name) && (tree.name === 'bitNot' || (tree.name === 'not' && isBoolean(a.args[0])))
  return cancels ? a.args[0] : tree
}

function binary(tree: HashedTree, a: HashedTree, b: HashedTree, assume: Assumptions): HashedTree {
  if (!((a.traits | b.traits) & (LITERAL | NEGATE))) return tree
  switch (tree.name) {
    case 'add':
      return sum(a, b, tree)
    case 'subtract':
      return difference(a, b, tree)
    case 'multiply':
      return product(tree, a, b, assume)
    case 'divide':
      if (isExactly(a, 0) && !isMatrixLike(b)) return constant(isExactly(b, 0) ? Number.NaN : 0)
      return isExactly(b, 1) ? a : tree
    case 'pow':
      if (isExactly(b, 0) && !isMatrixLike(a)) return constant(1)
      return isExactly(b, 1) ? a : tree
    case 'and':
    case 'or':
      return logic(tree, tree.name === 'or')
    default:
      return tree
  }
}

/** Whether no identity concerns `operand` when it follows others in the sum or product `chain`. */
const isInert = (operand: HashedTree, { traits }: HashedTree): boolean =>
  (traits & (ADD | MULTIPLY)) > 0 && !(operand.traits & (traits & ADD ? LITERAL | NEGATE : LITERAL))

/** Works through a flat chain from the left, two operands at a time. Runs of inert operands stay flat. */
function chain(tree: HashedTree, assume: Assumptions): HashedTree {
  const { args } = tree
  let run = [args[0]]
  for (let i = 1; i < args.length; i++) {
    const b = args[i]
    if (isInert(b, tree) && !isExactly(run[0], 0) && !isExactly(run[0], 1)) run.push(b)
    else {
      const a = run.length > 1 ? tree.with(run) : run[0]
      run = [binary(tree.with([a, b]), a, b, assume)]
    }
  }
  return run.length === args.length ? tree : run.length > 1 ? tree.with(run) : run[0]
}

function withoutZeros(sum: HashedTree, assume: Assumptions): HashedTree {
  const terms = sum.args.filter((term) => !isExactly(term.is('unaryMinus') ? term.args[0] : term, 0))
  if (terms.length === sum.args.length) return sum
  return terms.length > 1 ? assume.nest(sum.with(terms)) : (terms[0] ?? constant(0))
}

/** With `inChains`, an associative operator with many operands counts as nested from the left. */
export function applyIdentities(root: HashedTree, assume: Assumptions, inChains = false): HashedTree {
  function visit(given: HashedTree): HashedTree {
    if (given.args.length === 0) return given
    const isApplication = given.kind === 'operator' || given.kind === 'call'
    if (isApplication && given.args.length === 1 && assume.of(given.name).trivial) return visit(given.args[0])
    const tree = (given.kind === 'call' ? asOperator(given, assume) : given).map(visit)
    if (tree.kind !== 'operator') return tree
    const { args } = tree
    if (isLongSum(tree)) return withoutZeros(tree, assume)
    if (args.length > 2) return inChains && assume.isAssociative(tree) ? chain(tree, assume) : tree
    return args.length === 2 ? binary(tree, args[0], args[1], assume) : unary(tree, args[0])
  }
  spend(20 * root.size)
  return visit(root)
}
