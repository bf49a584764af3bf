/** The rules of differentiation. Results are not simplified. */

import { isFunctionAssignmentNode } from '../../core/is-node.js'
import { spend } from '../../kernels/budget.js'
import { mapPacked } from '../../kernels/lists.js'
import { withTrueDivisions, withWrittenDivisionsDone } from '../tree/bigint-division.js'
import {
  add,
  call,
  divide,
  type HashedTree,
  multiply,
  negate,
  operator,
  power,
  subtract,
} from '../tree/hashed-tree.js'
import type { AlgebraHost } from '../tree/host.js'
import { CALL } from '../tree/traits.js'
import { estimate, isExactly, isNeverNegative } from '../tree/values.js'

/** For `f(u)`: an optional minus sign, then what the derivative of `u` is multiplied or divided by. */
const CHAIN_RULES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    sqrt: '/ 2 * sqrt(u)',
    nthRoot: '/ 2 * sqrt(u)',
    cbrt: '/ 3 * u^(2 / 3)',
    square: '* 2 * u',
    cube: '* 3 * u^2',
    exp: '* exp(u)',
    expm1: '* exp(u)',
    ln: '/ u',
    log: '/ u',
    log10: '/ u * log(10)',
    log2: '/ u * log(2)',
    log1p: '/ u + 1',
    abs: '* abs(u) / u',
    sin: '* cos(u)',
    cos: '* -sin(u)',
    tan: '* sec(u)^2',
    sec: '* sec(u) * tan(u)',
    csc: '-* csc(u) * cot(u)',
    cot: '-* csc(u)^2',
    asin: '/ sqrt(1 - u^2)',
    acos: '-/ sqrt(1 - u^2)',
    atan: '/ u^2 + 1',
    asec: '/ abs(u) * sqrt(u^2 - 1)',
    acsc: '-/ abs(u) * sqrt(u^2 - 1)',
    acot: '-/ u^2 + 1',
    sinh: '* cosh(u)',
    cosh: '* sinh(u)',
    tanh: '* sech(u)^2',
    sech: '-* sech(u) * tanh(u)',
    csch: '-* csch(u) * coth(u)',
    coth: '-* csch(u)^2',
    asinh: '/ sqrt(u^2 + 1)',
    acosh: '/ sqrt(u^2 - 1)',
    atanh: '/ 1 - u^2',
    asech: '-/ u * sqrt(1 - u^2)',
    acsch: '-/ abs(u) * sqrt(u^2 + 1)',
    acoth: '/ 1 - u^2',
    erf: '* 2 / sqrt(pi) * exp(-u^2)',
  }),
)

/** The functions that take an angle or, with an `a` in front, give one. The rules above are for radians. */
export const CIRCULAR: RegExp = /^(a?)(sin|cos|tan2?|cot|sec|csc)$/

function unsupported({ kind, name, value }: HashedTree): Error {
  if (kind === 'other') {
    return new TypeError(
      `Unexpected type of argument in function _derivative (expected: ConstantNode or FunctionNode or FunctionAssignmentNode or OperatorNode or ParenthesisNode or SymbolNode, actual: ${name} | Node, index: 0)`,
    )
  }
  const [what, text] = kind === 'call' ? ['function', name] : ['operator', value]
  return new Error(
    `Cannot process ${what} "${text}" in derivative: the ${what} is not supported, undefined, or the number of arguments passed to it are not supported`,
  )
}

/** Replaces each call of `derivative` in an expression by its result. */
function expandNested(given: HashedTree, host: AlgebraHost): HashedTree {
  if (!(given.summary & CALL)) return given
  const tree = given.map((child) => expandNested(child, host))
  if (tree.kind !== 'call' || tree.name !== 'derivative' || tree.args.length < 2) return tree
  const [inner, variable] = tree.args.map((arg) =>
    arg.kind === 'constant' && typeof arg.value === 'string' ? host.read(arg.value) : arg,
  )
  if (variable.kind !== 'symbol') throw unsupported(tree)
  return differentiate(inner, variable.name, host)
}

/** With `asPowers`, odd roots are taken for fractional powers, which are not real where the radicand is negative. */
export function differentiate(
  root: HashedTree,
  variable: string,
  host: AlgebraHost,
  asPowers = false,
): HashedTree {
  const [zero, one, two] = [0, 1, 2].map((value) => host.integer(value))
  const known = new Map<HashedTree, boolean>()

  function isFixed(tree: HashedTree): boolean {
    if (tree.kind === 'other') {
      if (!isFunctionAssignmentNode(tree.value)) throw unsupported(tree)
      if (!tree.value.params.includes(variable)) return true
    }
    if (tree.args.length === 0) return tree.kind !== 'symbol' || tree.name !== variable
    const fixed = known.get(tree) ?? tree.args.every(isFixed)
    known.set(tree, fixed)
    return fixed
  }

  function product(factors: readonly HashedTree[]): HashedTree {
    const fixed = factors.filter(isFixed)
    const varying = factors.filter((factor) => !isFixed(factor))
    if (varying.length === 1) return operator('multiply', [...fixed, d(varying[0])])
    if (fixed.length > 0) return operator('multiply', [...fixed, product(varying)])
    return operator(
      'add',
      mapPacked(factors, (_, i) =>
        operator(
          'multiply',
          mapPacked(factors, (factor, j) => (i === j ? d(factor) : factor)),
        ),
      ),
    )
  }

  function quotient(a: HashedTree, b: HashedTree): HashedTree {
    if (isFixed(b)) return divide(d(a), b)
    if (isFixed(a)) return multiply(negate(a), divide(d(b), power(b, two)))
    return divide(subtract(multiply(d(a), b), multiply(a, d(b))), power(b, two))
  }

  function exponential(a: HashedTree, b: HashedTree): HashedTree {
    if (isFixed(a))
      return isExactly(a, 0) || isExactly(a, 1) ? zero : multiply(power(a, b), multiply(call('log', a), d(b)))
    if (!isFixed(b))
      return multiply(power(a, b), add(multiply(d(a), divide(b, a)), multiply(d(b), call('log', a))))
    if (isExactly(b, 0)) return zero
    return isExactly(b, 1) ? d(a) : multiply(b, multiply(d(a), power(a, subtract(b, one))))
  }

  /** Whether the root of `radicand` is the power `1 / degree`, wherever it is defined. An unknown degree is NaN. */
  const isPower = (radicand: HashedTree, degree: number): boolean =>
    asPowers ||
    Math.abs(degree) === 1 ||
    (!Number.isNaN(degree) && Math.abs(degree % 2) !== 1) ||
    isNeverNegative(radicand)

  function chain(rule: string, u: HashedTree): HashedTree {
    const inner = rule[0] === '-' ? negate(d(u)) : d(u)
    const space = rule.indexOf(' ')
    const fill = (tree: HashedTree): HashedTree =>
      tree.kind === 'symbol' && tree.name === 'u' ? u : tree.map(fill)
    const outer = fill(host.template(rule.slice(space)))
    return rule[space - 1] === '/' ? divide(inner, outer) : multiply(inner, outer)
  }

  function ofTwo(name: string, a: HashedTree, b: HashedTree): HashedTree | undefined {
    switch (name) {
      case 'subtract':
        return subtract(d(a), d(b))
      case 'divide':
        return quotient(a, b)
      case 'pow':
        return exponential(a, b)
      case 'nthRoot':
        return isFixed(b) && !isPower(a, estimate(b))
          ? divide(d(a), multiply(b, power(call(name, a, b), subtract(b, one))))
          : exponential(a, divide(one, b))
      case 'log':
        return isFixed(b)
          ? divide(d(a), multiply(a, call('log', b)))
          : quotient(call('log', a), call('log', b))
      case 'atan2':
        return divide(subtract(multiply(d(a), b), multiply(a, d(b))), add(power(a, two), power(b, two)))
      default:
        return undefined
    }
  }

  function d(tree: HashedTree): HashedTree {
    spend(50)
    const { kind, name, args } = tree
    if (kind === 'group') return tree.with([d(args[0])])
    if (isFixed(tree)) return zero
    if (kind === 'symbol') return one
    if (kind === 'other') return d(args[0])
    if (args.length > 1 && name === 'add') return operator(name, mapPacked(args, d))
    if (args.length > 1 && name === 'multiply') return product(args)
    if (args.length === 1 && (name === 'unaryMinus' || name === 'unaryPlus')) return tree.with([d(args[0])])
    const rule =
      args.length === 1 &&
      (name === 'cbrt' && !isPower(args[0], 3) ? '/ 3 * cbrt(u)^2' : CHAIN_RULES.get(name))
    const result = rule ? chain(rule, args[0]) : args.length === 2 && ofTwo(name, args[0], args[1])
    if (!result) throw unsupported(tree)
    const circular = host.registry.config.angle === 'deg' && CIRCULAR.exec(name)
    return circular ? multiply(host.template(circular[1] ? '180 / pi' : 'pi / 180'), result) : result
  }

  return withTrueDivisions(d(withWrittenDivisionsDone(expandNested(root, host), host)), host)
}
