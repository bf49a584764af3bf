/** From forms to trees. */

import { ONE, type Rational } from '../../kernels/big/rational.js'
import { lastOf, reversed } from '../../kernels/lists.js'
import {
  add,
  call,
  constant,
  divide,
  HashedTree,
  multiply,
  negate,
  power,
  subtract,
  symbol,
} from '../tree/hashed-tree.js'
import {
  type Atom,
  type Factor,
  formOf,
  HALF,
  type NormalForm,
  RANK,
  type Summand,
  sum,
  termOf,
} from './normal-form.js'

/** Keeps the brackets of `1 + (x - 1)`. */
const grouped = (tree: HashedTree): HashedTree =>
  tree.is('add') || tree.is('subtract') ? new HashedTree('group', '', [tree]) : tree

export class Printer {
  private readonly whole: (value: bigint) => HashedTree

  constructor(whole: (value: bigint) => HashedTree) {
    this.whole = whole
  }

  form({ terms }: NormalForm): HashedTree {
    const readsBetterReversed = terms[0]?.coefficient.n < 0n && terms[1]?.coefficient.n > 0n
    const isImaginary = terms.map(({ factors }) => lastOf(factors)?.[0].key[0] === RANK.imaginary)
    const isReversed = terms.length === 2 && !isImaginary[1] && (isImaginary[0] || readsBetterReversed)
    return this.sum(isReversed ? reversed(terms) : terms)
  }

  /** The terms in the order given. */
  sum([first, ...rest]: readonly Summand[]): HashedTree {
    return rest.reduce(
      (tree, term) =>
        term.coefficient.n < 0n
          ? subtract(tree, this.term({ ...term, coefficient: term.coefficient.negate() }))
          : add(tree, grouped(this.term(term))),
      first ? this.term(first) : this.whole(0n),
    )
  }

  term({ coefficient: { n, d }, factors }: Summand): HashedTree {
    const above: HashedTree[] = []
    const below = d > 1n ? [this.whole(d)] : []
    for (const [base, exponent] of gather(factors)) {
      const { ratio } = exponent
      if (!base) above.push(ratio?.equals(ONE) ? symbol('e') : call('exp', this.form(exponent)))
      else if (!ratio) above.push(power(this.base(base), this.form(exponent)))
      else if (ratio.n < 0n) below.push(this.power(base, ratio.negate()))
      else above.push(this.power(base, ratio))
    }
    if (n * n !== 1n || above.length === 0) above.unshift(this.whole(n < 0n ? -n : n))
    if (n < 0n) above[0] = negate(above[0])
    const [top, bottom] = [above, below].map((trees) => trees.slice(1).reduce(multiply, trees[0]))
    return bottom ? divide(top, bottom) : top
  }

  private base(base: Atom | NormalForm): HashedTree {
    if ('terms' in base) return this.form(base)
    const { kind, name, args } = base
    if (kind === 'call') return call(name, ...args.map((arg) => this.form(arg)))
    return kind === 'base' ? this.form(args[0]) : kind === 'symbol' ? symbol(name) : constant(Number(name))
  }

  private power(base: Atom | NormalForm, exponent: Rational): HashedTree {
    if (exponent.equals(HALF))
      return base.key[0] === RANK.imaginary && 'kind' in base ? symbol('i') : call('sqrt', this.base(base))
    return exponent.equals(ONE) ? this.base(base) : power(this.base(base), this.form(formOf(exponent)))
  }
}

type Power = [base: Atom | NormalForm | undefined, exponent: NormalForm]

/** Joins what the normal form holds apart: like roots of numbers, and exponentials of one base (none stands for e). */
function gather(factors: readonly Factor[]): Power[] {
  const powers = new Map<string, Power>()
  for (const [atom, exponent] of factors) {
    const [arg] = atom.args
    if (atom.kind === 'base' && atom.key[0] === RANK.positive) {
      const key = `${exponent.n}/${exponent.d}`
      const like = powers.get(key)?.[0]
      powers.set(key, [like && 'terms' in like ? like.times(arg) : arg, formOf(exponent)])
      continue
    }
    let [base, raised]: Power = [atom, formOf(exponent)]
    if (atom.kind === 'call' && atom.name === 'exp' && atom.args.length === 1) {
      const inner = arg.terms[0].factors
      const log = inner.find(
        ([{ name, args }, power]) => name === 'log' && args.length === 1 && power.equals(ONE),
      )
      base = log?.[0].args[0]
      raised = termOf(
        exponent,
        inner.filter((factor) => factor !== log),
      )
    }
    const key = !base ? '' : 'terms' in base ? base.key : termOf(ONE, [[base, ONE]]).key
    powers.set(`^${key}`, [base, sum([raised, powers.get(`^${key}`)?.[1] ?? formOf(0)])])
  }
  return [...powers.values()]
}
