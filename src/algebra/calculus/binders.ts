/**
 * What `parseTex` makes of the signs for sums, products, integrals, limits and derivatives. These exist only in expressions. Each
 * takes its formula and variable unquoted, sees the scope, and gives a value. Symbolic functions read them as their closed forms.
 */
import { defineValue, type Factory } from '../../core/define.js'
import { PartitionedMap } from '../../core/guard/maps.js'
import { isNode } from '../../core/is.js'
import type { MapLike, Operation } from '../../core/types.js'
import { withinLimits } from '../../expression/evaluation/size-limits.js'
import type { MathNode } from '../../expression/nodes/node.js'
import { BINDERS } from '../../expression/syntax/binders.js'
import { reserve, spend } from '../../kernels/budget.js'
import type { Limit } from '../limits/gruntz.js'
import { limitOfForm } from '../limits/limit.js'
import { attempt } from '../normal-form/attempt.js'
import { expanded } from '../normal-form/expansion.js'
import { at } from '../normal-form/functions.js'
import { formOf, type NormalForm, product } from '../normal-form/normal-form.js'
import { decimal, evaluate } from '../normal-form/numeric.js'
import { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { sumOfForm } from '../sums/closed-form.js'
import { withDefinitions } from '../tree/definitions.js'
import { call, constant, type HashedTree } from '../tree/hashed-tree.js'
import { type AlgebraHost, createAlgebraHost } from '../tree/host.js'
import { isReal } from '../tree/values.js'
import { antiderivative } from './antiderivative.js'
import { definiteIntegral } from './definite-integral.js'

/** A part of an expression that is passed on as it is written. */
type Unquoted = unknown

type Closed = (problem: SymbolicProblem, body: HashedTree, x: string, rest: HashedTree[]) => Limit

/** Longer sums are first tried in closed form. */
const MOST_ADDED = 1e5

const placeOf = (problem: SymbolicProblem, tree: HashedTree, x: string): Limit =>
  problem.readPlace(problem.host.toNode(tree), x)

const wholeOf = (problem: SymbolicProblem, tree: HashedTree): number => {
  const { ratio } = problem.convert(tree)
  return ratio?.d === 1n
    ? Number(ratio.n)
    : problem.fail(`${problem.host.toNode(tree)} is not a whole number`)
}

const integral: Closed = (problem, body, x, bounds) => {
  const primitive = (): NormalForm | undefined => antiderivative(problem, problem.convert(body), x)
  if (bounds.length === 0) return primitive() ?? problem.fail('no antiderivative was found')
  const [from, to] = bounds.map((bound) => problem.host.toNode(bound))
  const result = definiteIntegral(problem, problem.host.toNode(body), x, [from, to])
  if (isNode(result)) return problem.read(result)
  const exact = attempt(() => {
    const F = primitive() ?? formOf(0)
    const [a, b] = bounds.map((bound) => limitOfForm(problem, F, x, placeOf(problem, bound, x)))
    return typeof a === 'number' || typeof b === 'number' ? undefined : expanded(b.minus(a))
  })
  return exact && !exact.isZero && Math.abs(evaluate(problem, exact).re - result) <= 1e-9 * Math.abs(result)
    ? exact
    : decimal({ re: result, im: 0 })
}

/** Puts in the numbers of the scope, except for the variables that a sign binds. */
function withValues(tree: HashedTree, scope: MapLike, bound: readonly string[]): HashedTree {
  if (tree.kind === 'symbol') {
    const value = !bound.includes(tree.name) && scope.has(tree.name) ? scope.get(tree.name) : undefined
    return isReal(value) ? constant(value) : tree
  }
  const inner =
    tree.kind === 'call' && BINDERS.has(tree.name) && tree.args.length > 1
      ? [...bound, tree.args[1].name]
      : bound
  return tree.with(tree.args.map((arg, i) => withValues(arg, scope, i < 2 ? inner : bound)))
}

/** Term by term in the instance's own arithmetic, where the bounds are near whole numbers. */
function byTerms(
  host: AlgebraHost,
  name: 'add' | 'multiply',
  [body, variable, ...bounds]: MathNode[],
  scope: MapLike,
): unknown {
  const [from, to] = bounds.map((bound) => Number(bound.evaluate(scope)))
  if (!Number.isInteger(from) || !Number.isInteger(to) || (name === 'add' && to - from > MOST_ADDED))
    return undefined
  const [k, own, compiled, join] = [
    String(variable),
    new Map<string, unknown>(),
    body.compile(),
    host.registry.operation(name),
  ]
  const inner = new PartitionedMap(scope, own, new Set([k]))
  let total: unknown
  for (let i = from; i <= to; i++) {
    spend(100)
    own.set(k, host.integer(i).value)
    const term = compiled.evaluate(inner)
    total = total === undefined ? term : withinLimits(join(total, term))
  }
  return total ?? host.integer(name === 'add' ? 0 : 1).value
}

function defineBinder<Name extends string>(
  name: Name,
  counts: number[],
  closed: Closed,
  join?: 'add' | 'multiply',
): Factory<Name, Operation> {
  return defineValue(
    name,
    [createAlgebraHost],
    ({ '#algebraHost': host }) => {
      function resolve<Result>(
        args: readonly HashedTree[],
        finish: (problem: SymbolicProblem, value: Limit) => Result,
      ): Result {
        const [body, variable, ...rest] = args
        return SymbolicProblem.run(host, `evaluate ${name}`, [host.toNode(variable)], (problem, [x]) =>
          finish(problem, closed(problem, body, x, rest)),
        )
      }
      function check({ length }: readonly unknown[]): void {
        if (!counts.includes(length))
          throw new TypeError(`Function ${name} takes ${counts.join(' or ')} arguments, not ${length}`)
      }
      function raw(nodes: MathNode[], _math: unknown, scope: MapLike): unknown {
        check(nodes)
        const direct = join && byTerms(host, join, nodes, scope)
        if (direct !== undefined) return direct
        const tree = withDefinitions(host, call(name, ...nodes.map((node) => host.toTree(node))), scope)
        return resolve(withValues(tree, scope, []).args, (problem, value) =>
          problem.writePlace(value),
        ).evaluate(scope)
      }
      function toForm(_outer: SymbolicProblem, args: readonly HashedTree[]): NormalForm {
        check(args)
        return resolve(args, (problem, value) =>
          typeof value === 'number' ? problem.fail('the value is infinite') : value,
        )
      }
      return Object.assign(raw as Operation, { rawArgs: true, toForm })
    },
    { isTransformFunction: true, soft: true },
  )
}

export interface SumOver {
  /**
   * The sum of a term over the whole numbers from one bound to another. Only in expressions, and without quotes.
   * @example sumOver(k ^ 2, k, 1, 10) // 385
   * @see summation, parseTex
   */
  (term: Unquoted, variable: Unquoted, from: unknown, to: unknown): unknown
}

export const createSumOverTransform: Factory<'sumOver', SumOver> = /* @__PURE__ */ defineBinder(
  'sumOver',
  [4],
  (problem, body, k, [from, to]) =>
    sumOfForm(problem, problem.convert(body), k, placeOf(problem, from, k), placeOf(problem, to, k)),
  'add',
)

export interface ProductOver {
  /**
   * The product of a term over the whole numbers from one bound to another. Only in expressions, and without quotes.
   * @example productOver(k + 1, k, 1, 5) // 720
   * @see prod, parseTex
   */
  (term: Unquoted, variable: Unquoted, from: unknown, to: unknown): unknown
}

export const createProductOverTransform: Factory<'productOver', ProductOver> = /* @__PURE__ */ defineBinder(
  'productOver',
  [4],
  (problem, body, k, bounds) => {
    const [term, [from, to]] = [problem.convert(body), bounds.map((bound) => wholeOf(problem, bound))]
    reserve(100 * Math.max(0, to - from))
    return product(
      Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => at(term, k, formOf(from + i))),
    )
  },
  'multiply',
)

export interface IntegralOver {
  /**
   * The integral between two bounds, or without them an antiderivative at the value that the variable has. Only in expressions, and without quotes.
   * @example integralOver(3 x ^ 2, x, 0, 2) // 8
   * @see integrate, parseTex
   */
  (integrand: Unquoted, variable: Unquoted, from?: unknown, to?: unknown): unknown
}

export const createIntegralOverTransform: Factory<'integralOver', IntegralOver> =
  /* @__PURE__ */ defineBinder('integralOver', [2, 4], integral)

export interface LimitAt {
  /**
   * The value of a limit, from both sides or from the "left" or "right". Only in expressions, and without quotes.
   * @example limitAt(sin(3 x) / x, x, 0) // 3
   * @see limitOf, parseTex
   */
  (formula: Unquoted, variable: Unquoted, point: unknown, side?: 'left' | 'right'): unknown
}

export const createLimitAtTransform: Factory<'limitAt', LimitAt> = /* @__PURE__ */ defineBinder(
  'limitAt',
  [3, 4],
  (problem, body, x, [place, side]) =>
    limitOfForm(problem, problem.convert(body), x, placeOf(problem, place, x), side?.value),
)

export interface DerivativeAt {
  /**
   * The derivative at the value that the variable has. Only in expressions, and without quotes.
   * @example sumOver(derivativeAt(x ^ 3, x), x, 2, 2) // 12
   * @see derivative, parseTex
   */
  (formula: Unquoted, variable: Unquoted, order?: number): unknown
}

export const createDerivativeAtTransform: Factory<'derivativeAt', DerivativeAt> =
  /* @__PURE__ */ defineBinder('derivativeAt', [2, 3], (problem, body, x, [order]) => {
    let form = problem.convert(body)
    for (let left = order ? wholeOf(problem, order) : 1; left > 0 && !form.isZero; left--)
      form = problem.derivative(form, x)
    return form
  })
