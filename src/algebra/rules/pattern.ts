/** Matching the left side of a rule. A pattern compiles to a function that backtracks through a continuation. */
import { spend } from '../../kernels/budget.js'
import type { Assumptions } from '../tree/context.js'
import type { Tree } from '../tree/tree.js'
import { estimate, isReal } from '../tree/values.js'

export type Bindings = (Tree | undefined)[]

export interface Pattern {
  /** A quick test, which every tree that matches passes. */
  admits(tree: Tree): boolean
  /** Whether it might match several operands of `chain` together: those from `start` to before `end`, if given. */
  admitsPartOf(chain: Tree, start?: number, end?: number): boolean
  /** Tries each way to match until `accept` returns true. The bindings then stay in place. */
  match(tree: Tree, bound: Bindings, accept: () => boolean): boolean
  /** Whether it matches in some way, whatever the rest of the rule binds. */
  fits(tree: Tree): boolean
}

const yes = (): boolean => true
const no = (): boolean => false

const isLiteral = (tree: Tree): boolean => tree.kind === 'constant'
const isNumeral = (tree: Tree): boolean => isLiteral(tree.is('unaryMinus') ? tree.args[0] : tree)
const isFixed = (tree: Tree): boolean =>
  isLiteral(tree) || ((tree.kind === 'operator' || tree.kind === 'call') && tree.args.every(isFixed))

const areFixed = ({ args }: Tree, start?: number, end?: number): boolean =>
  start === undefined || args.slice(start, end).every(isFixed)

/** What a wildcard stands for, by the start of its name. */
const WILDCARDS = new Map<string, (tree: Tree) => boolean>([
  ['n', yes],
  ['_p', yes],
  ['c', isLiteral],
  ['cl', isLiteral],
  ['cd', isNumeral],
  ['ce', isFixed],
  ['v', (tree) => !isLiteral(tree)],
  ['vl', (tree) => tree.kind === 'symbol'],
  ['vd', (tree) => !isNumeral(tree)],
  ['ve', (tree) => !isFixed(tree)],
])

export const NAMED_CONSTANTS: RegExp =
  /^(e|E|i|pi|PI|tau|phi|LN2|LN10|LOG2E|LOG10E|SQRT2|SQRT1_2|true|false|null|NaN|Infinity)$/

function literal(admits: (tree: Tree) => boolean): Pattern {
  return { admits, admitsPartOf: no, fits: admits, match: (tree, _, accept) => admits(tree) && accept() }
}

function wildcard(name: string, slot: number): Pattern {
  const admits = WILDCARDS.get(name.slice(0, 2)) ?? WILDCARDS.get(name[0])
  if (!admits) throw new Error(`Invalid symbol in rule: ${name}`)
  return {
    admits,
    fits: admits,
    admitsPartOf: admits === isLiteral || admits === isNumeral ? no : admits === isFixed ? areFixed : yes,
    match(tree, bound, accept) {
      const earlier = bound[slot]
      if (earlier) return earlier.equals(tree) && accept()
      if (!admits(tree)) return false
      bound[slot] = tree
      if (accept()) return true
      bound[slot] = undefined
      return false
    },
  }
}

const part = (chain: Tree, start: number, end: number): Tree =>
  end - start === 1 ? chain.args[start] : chain.with(chain.args.slice(start, end))

function without(chain: Tree, i: number): Tree {
  spend(chain.args.length)
  const others = chain.args.slice()
  others.splice(i, 1)
  return chain.with(others)
}

function application({ kind, name, shape, summary }: Tree, parts: Pattern[], assume: Assumptions): Pattern {
  const { associative, commutative } =
    kind === 'operator' ? assume.of(name) : { associative: false, commutative: false }
  const [first, second] = parts
  const admits = (tree: Tree): boolean =>
    (tree.shape & shape) === shape &&
    (tree.summary & summary) === summary &&
    tree.name === name &&
    tree.kind === kind

  const both = (a: Tree, b: Tree, bound: Bindings, accept: () => boolean): boolean =>
    first.match(a, bound, () => second.match(b, bound, accept))

  const inPlace = (a: Tree, b: Tree, bound: Bindings, accept: () => boolean): boolean =>
    first.admits(a) && second.admits(b) && both(a, b, bound, accept)

  /** The operands are swapped only if they do not fit as they stand. */
  function pair(a: Tree, b: Tree, bound: Bindings, accept: () => boolean): boolean {
    if (inPlace(a, b, bound, accept)) return true
    if (!commutative || !first.admits(b) || !second.admits(a)) return false
    return !(first.fits(a) && second.fits(b)) && both(b, a, bound, accept)
  }

  /** Divides a chain in two: one operand and the others where order is free, else a head and a tail. */
  function split(tree: Tree, bound: Bindings, accept: () => boolean): boolean {
    const { args } = tree
    if (args.length === 2)
      return (
        inPlace(args[0], args[1], bound, accept) ||
        (commutative === true && inPlace(args[1], args[0], bound, accept))
      )
    spend(10 * args.length)
    if (!commutative) {
      const last = args.length - 1
      for (let cut = 1; cut <= last; cut++) {
        if (!(cut === 1 ? first.admits(args[0]) : first.admitsPartOf(tree, 0, cut))) continue
        if (!(cut === last ? second.admits(args[last]) : second.admitsPartOf(tree, cut, last + 1))) continue
        if (both(part(tree, 0, cut), part(tree, cut, last + 1), bound, accept)) return true
      }
      return false
    }
    const restIsFirst = first.admitsPartOf(tree)
    const restIsSecond = second.admitsPartOf(tree)
    for (let i = 0; i < args.length; i++) {
      const one = args[i]

      if (restIsSecond && first.fits(one)) {
        if (first.match(one, bound, () => second.match(without(tree, i), bound, accept))) return true
        if (!restIsFirst || second.fits === yes || second.fits(without(tree, i))) continue
      }
      if (restIsFirst && second.fits(one) && both(without(tree, i), one, bound, accept)) return true
    }
    return false
  }

  function inOrder(args: readonly Tree[], i: number, bound: Bindings, accept: () => boolean): boolean {
    return i === parts.length
      ? accept()
      : parts[i].match(args[i], bound, () => inOrder(args, i + 1, bound, accept))
  }

  function match(tree: Tree, bound: Bindings, accept: () => boolean): boolean {
    if (!admits(tree)) return false
    const { args } = tree
    if (associative && parts.length === 2 && args.length >= 2) return split(tree, bound, accept)
    if (args.length !== parts.length) return false
    if (args.length === 1) return first.match(args[0], bound, accept)
    if (args.length !== 2) return inOrder(args, 0, bound, accept)
    return commutative
      ? pair(args[0], args[1], bound, accept)
      : second.admits(args[1]) && both(args[0], args[1], bound, accept)
  }

  return {
    admits,
    admitsPartOf: (chain) => chain.name === name,
    match,
    fits: (tree) => admits(tree) && match(tree, [], yes),
  }
}

/** `slots` collects the names of the wildcards, at the places that they have in the bindings. */
export function compilePattern(tree: Tree, slots: string[], assume: Assumptions): Pattern {
  if (tree.kind === 'symbol' && !NAMED_CONSTANTS.test(tree.name)) {
    if (!slots.includes(tree.name)) slots.push(tree.name)
    return wildcard(tree.name, slots.indexOf(tree.name))
  }
  if (tree.kind === 'operator' || tree.kind === 'call')
    return application(
      tree,
      tree.args.map((arg) => compilePattern(arg, slots, assume)),
      assume,
    )
  if (tree.kind !== 'constant' || !isReal(tree.value)) return literal((other) => tree.equals(other))
  const value = estimate(tree)
  const text = String(tree.value)
  return literal(
    (other) =>
      other.kind === 'constant' &&
      (other.value === value ||
        ((typeof other.value !== 'number' || typeof tree.value !== 'number') &&
          isReal(other.value) &&
          String(other.value) === text)),
  )
}
