/**
 * Rules join two terms in a round, and each round searches the whole sum. So the like terms of a long sum are
 * collected by their hashes, and what is still long after that is kept from the rules.
 */
import { spend } from '../../kernels/budget.js'
import {
  add,
  constant,
  type HashedTree,
  multiply,
  negate,
  operator,
  subtract,
  symbol,
} from '../tree/hashed-tree.js'
import { MOST_NESTED_TERMS } from '../tree/long-sum.js'
import { NUMERAL } from '../tree/traits.js'
import { isExactly, isMatrixLike } from '../tree/values.js'

type Pass = (tree: HashedTree) => HashedTree

/** The rules get a collected sum of up to this many terms. */
const FEW_TERMS = 30

class TreeMap<Value> {
  private readonly buckets = new Map<number, [HashedTree, Value][]>()

  /** The value for a tree, which `make` gives at its first mention. */
  at(key: HashedTree, make: () => Value): Value {
    const bucket = this.buckets.get(key.hash) ?? []
    this.buckets.set(key.hash, bucket)
    spend(50 * (bucket.length + 1))
    const known = bucket.find(([tree]) => tree.equals(key))
    if (known) return known[1]
    const value = make()
    bucket.push([key, value])
    return value
  }
}

const isSum = (tree: HashedTree): boolean => tree.is('add') || (tree.is('subtract') && tree.args.length === 2)

function termsOf(tree: HashedTree, isNegated = false, terms: HashedTree[] = []): HashedTree[] {
  if (isSum(tree))
    for (const [i, arg] of tree.args.entries())
      termsOf(arg, isNegated !== (i > 0 && tree.is('subtract')), terms)
  else if (tree.is('unaryMinus')) termsOf(tree.args[0], !isNegated, terms)
  else terms.push(isNegated ? negate(tree) : tree)
  return terms
}

const appended = (sum: HashedTree, term: HashedTree): HashedTree =>
  term.is('unaryMinus') ? subtract(sum, term.args[0]) : add(sum, term)

const chain = (name: 'add' | 'multiply', operands: HashedTree[], neutral: number): HashedTree =>
  operands.length > 1 ? operator(name, operands) : (operands[0] ?? constant(neutral))

/** Sorts the factors of a term into numbers and the rest. */
function factorize(term: HashedTree, numbers: HashedTree[], rest: HashedTree[]): void {
  const { args } = term
  if (term.traits & NUMERAL) numbers.push(term)
  else if (term.is('multiply')) for (const arg of args) factorize(arg, numbers, rest)
  else if (term.is('unaryMinus')) {
    numbers.push(negate(constant(1)))
    factorize(args[0], numbers, rest)
  } else if (term.is('divide') && args.length === 2 && args[1].traits & NUMERAL) {
    numbers.push(term.with([constant(1), args[1]]))
    factorize(args[0], numbers, rest)
  } else rest.push(term)
}

function collected(terms: HashedTree[], simplify: Pass, fold: Pass): HashedTree[] {
  const simplified = new TreeMap<HashedTree[]>()
  const byRest = new TreeMap<HashedTree[]>()
  const groups: { first: HashedTree; rest: HashedTree; coefficients: HashedTree[] }[] = []
  for (const first of terms.flatMap((term) => simplified.at(term, () => termsOf(simplify(term))))) {
    const [numbers, factors]: HashedTree[][] = [[], []]
    factorize(first, numbers, factors)
    const rest = chain('multiply', factors, 1)
    const key = factors.some(isMatrixLike)
      ? rest
      : chain(
          'multiply',
          [...factors].sort((a, b) => a.hash - b.hash),
          1,
        )
    const coefficients = byRest.at(key, () => [])
    if (coefficients.push(chain('multiply', numbers, 1)) === 1) groups.push({ first, rest, coefficients })
  }
  return groups
    .flatMap(({ first, rest, coefficients }) =>
      coefficients.length === 1
        ? first
        : termsOf(simplify(multiply(fold(chain('add', coefficients, 0)), rest))),
    )
    .filter((term) => !isExactly(term, 0))
}

/** `simplify` of a tree that may hold long sums. `fold` evaluates constants. */
export function withLongSums(root: HashedTree, simplify: Pass, fold: Pass): HashedTree {
  const names = new TreeMap<HashedTree>()
  const sums = new Map<string, HashedTree>()

  function hide(tree: HashedTree): HashedTree {
    if (tree.size <= MOST_NESTED_TERMS) return tree
    const given = isSum(tree) ? termsOf(tree) : []
    if (given.length <= MOST_NESTED_TERMS) return tree.map(hide)
    const terms = collected(given, (term) => withLongSums(term, simplify, fold), fold)
    const sum = chain('add', terms, 0)
    if (terms.length <= FEW_TERMS) return sum
    return names.at(sum, () => {
      // No text can have a variable of this name.
      const name = `#${sums.size}`
      sums.set(name, terms.length > MOST_NESTED_TERMS ? sum : terms.reduce(appended))
      return symbol(name)
    })
  }
  const restore = (tree: HashedTree): HashedTree =>
    tree.kind === 'symbol' ? (sums.get(tree.name) ?? tree) : tree.map(restore)

  const simple = simplify(hide(root))
  return sums.size > 0 ? restore(simple) : simple
}
