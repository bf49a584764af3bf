import { type Dependencies, defineValue, type Factory, signatures } from '../../core/define.js'
import { Dispatcher } from '../../core/dispatch/dispatcher.js'
import { isComplex } from '../../core/is.js'
import type { MathNode } from '../../expression/nodes/node.js'
import { attempt } from '../normal-form/attempt.js'
import type { NormalForm } from '../normal-form/normal-form.js'
import { evaluate, vanishes } from '../normal-form/numeric.js'
import { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { createSimplify, type Simplify, type SimplifyOptions } from '../rewrite/simplify.js'
import { type HashedTree, subtract, symbol } from '../tree/hashed-tree.js'
import { createAlgebraHost } from '../tree/host.js'
import { textFirst } from '../tree/text-first.js'
import { FIXED } from '../tree/traits.js'
import { isArrayLiteral, isExactly } from '../tree/values.js'
import { isIdentity } from './identity.js'

export interface SymbolicEqual {
  /**
   * Whether two expressions are proved equal, for real values of their variables. False means only that no proof was found.
   * @example symbolicEqual("x * y + x", "x * (1 + y)") // true
   * @example symbolicEqual("sin(2 x)", "2 sin(x) cos(x)") // true
   * @example symbolicEqual("x", "y") // false
   * @see simplify
   */
  (a: MathNode | string, b: MathNode | string, options?: SimplifyOptions): boolean
}

/** Takes sums and multiples of vectors into their entries. */
function entrywise(given: HashedTree): HashedTree {
  const tree = given.map(entrywise)
  const lists = tree.kind === 'operator' ? tree.args.filter(isArrayLiteral) : []
  const [first] = lists
  const fits = /^(add|subtract|unaryMinus)$/.test(tree.name)
    ? lists.length === tree.args.length && lists.every(({ args }) => args.length === first.args.length)
    : lists.length === 1 && (tree.name === 'multiply' || (tree.name === 'divide' && first === tree.args[0]))
  if (!first || !fits) return tree
  return first.with(
    first.args.map((_, i) => entrywise(tree.map((arg) => (isArrayLiteral(arg) ? arg.args[i] : arg)))),
  )
}

/** The rules of `simplify` compute in doubles, so a constant that is no short fraction goes to them as a variable. */
function withNamedConstants(problem: SymbolicProblem, root: HashedTree): HashedTree {
  const names = new Map<string, HashedTree>()
  function visit(tree: HashedTree): HashedTree {
    const form = tree.traits & FIXED ? attempt(() => problem.convert(tree)) : undefined
    if (!form) return tree.map(visit)
    if (form.ratio && form.ratio.bits <= 24) return problem.printer.form(form)
    const name = names.get(form.key) ?? symbol(`#${names.size}`)
    names.set(form.key, name)
    return name
  }
  return visit(root)
}

/** The normal form takes the base of a variable power for positive, so both sides are also tried as they are written. */
function differByValue(problem: SymbolicProblem, sides: HashedTree[], forms: NormalForm[]): boolean {
  const names = forms
    .flatMap((form) => form.atoms())
    .filter(({ kind, name }) => kind === 'symbol' && name !== 'pi')
  if (!forms.some((form) => form.atoms().some(({ name }) => name === 'log'))) return false
  return [-3, -2, 3, 0.5].some((start) =>
    [0, 1, 2].some((turn) => {
      const scope = new Map(
        names.map(({ name }) => [
          name,
          [start, 2, 0.5][(names.findIndex((atom) => atom.name === name) + turn) % 3],
        ]),
      )
      const [a, b] = sides.map((side) => {
        const value: unknown = attempt(() => problem.host.toNode(side).evaluate(scope))
        return isComplex(value) ? (Math.abs(value.im) < 1e-14 ? value.re : Number.NaN) : Number(value)
      })
      return Math.abs(a - b) > 1e-6 * (1 + Math.abs(a) + Math.abs(b))
    }),
  )
}

function areEqual(
  problem: SymbolicProblem,
  simplify: Simplify,
  a: HashedTree,
  b: HashedTree,
  options: SimplifyOptions,
): boolean {
  const forms = options.context ? undefined : attempt(() => [a, b].map((side) => problem.convert(side)))
  if (forms) {
    const difference = forms[0].minus(forms[1])
    const value = evaluate(problem, difference)
    const isOpaque = difference
      .atoms()
      .some(({ kind, name }) => kind === 'call' && !problem.host.lookUp(name))
    if (!isOpaque && value.size < Infinity && !vanishes(value, 1e-9)) return false
    if (differByValue(problem, [a, b], forms)) return false
    if (isIdentity(problem, difference)) return true
    // Without functions, the rules of `simplify` know nothing more.
    if (difference.atoms().every(({ kind }) => kind !== 'call')) return false
  }
  const hasSameRoot = a.args.length > 0 && a.args.length === b.args.length && a.with(b.args).equals(b)
  if (!forms && hasSameRoot && a.args.every((arg, i) => areEqual(problem, simplify, arg, b.args[i], options)))
    return true
  if (isArrayLiteral(a) || isArrayLiteral(b)) return a.equals(b)
  const { host } = problem
  return isExactly(
    host.toTree(simplify(host.toNode(withNamedConstants(problem, subtract(a, b))), {}, options)),
    0,
  )
}

export const createSymbolicEqual: Factory<'symbolicEqual', SymbolicEqual> = defineValue(
  'symbolicEqual',
  [createAlgebraHost, createSimplify],
  ({ '#algebraHost': host, simplify }, { registry }) => {
    const run = (a: MathNode | string, b: MathNode | string, options: SimplifyOptions = {}): boolean =>
      SymbolicProblem.run(host, 'compare', [], (problem) => {
        problem.readsDefinitions = problem.readsDigits = true
        return areEqual(
          problem,
          simplify,
          entrywise(problem.treeOf(a)),
          entrywise(problem.treeOf(b)),
          options,
        )
      })
    const { front } = new Dispatcher(registry, 'symbolicEqual', () =>
      signatures({ 'Node, Node': run, 'Node, Node, Object': run }),
    )
    return textFirst(front, 2, run) as SymbolicEqual
  },
)
export const symbolicEqualDependencies: Dependencies = { createSymbolicEqual }
