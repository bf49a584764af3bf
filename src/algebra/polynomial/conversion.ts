/** Between trees and exact rational functions. */

import { isFraction } from '../../core/is.js'
import { Rational } from '../../kernels/big/rational.js'
import { byHalves } from '../../kernels/lists.js'
import {
  add,
  constant,
  type HashedTree,
  multiply,
  negate,
  power,
  subtract,
  symbol,
} from '../tree/hashed-tree.js'
import { isLongSum } from '../tree/long-sum.js'
import { estimate, isReal } from '../tree/values.js'
import type { Monomial } from './monomial.js'
import { Polynomial } from './polynomial.js'
import { Quotient } from './quotient.js'

const OPERATORS = new Set(['add', 'subtract', 'multiply', 'divide', 'pow', 'unaryMinus', 'unaryPlus'])

/** Throws unless a tree is built from numbers, variables, arithmetic and whole powers. Powers below -1 must be factors. */
export function checkRational(tree: HashedTree, isFactor = false): void {
  const { kind, name, args, value } = tree
  if (kind === 'call') throw new Error('There is an unsolved function call')
  if (kind === 'other')
    throw new Error(
      UNFOLDED.test(name)
        ? `Unimplemented node type in simplifyConstant: ${name}`
        : `type ${name} is not allowed in polynomial expression`,
    )
  if (kind === 'constant' && !(isReal(value) && /\d/.test(String(value))))
    throw new Error(`Constant ${value} invalid in polynomial expression`)
  if (kind === 'operator' && !OPERATORS.has(name))
    throw new Error(`Operator ${value} invalid in polynomial expression`)
  if (tree.is('pow') && !(Number.isInteger(estimate(args[1])) && (isFactor || estimate(args[1]) >= -1)))
    throw new Error('There is a non-integer exponent')
  for (const arg of args) checkRational(arg, name === 'multiply')
}

export function rationalOf(value: unknown): Rational {
  if (isFraction(value)) return new Rational(value.s * value.n, value.d)
  return (typeof value === 'number' && Rational.near(value)) || Rational.parse(String(value))
}

/** A tree that passed `checkRational`, multiplied out. New variables get the next number in `variables`. */
export function toQuotient(tree: HashedTree, variables: Map<string, number>): Quotient {
  const { kind, name, args } = tree
  if (kind === 'constant') return new Quotient(Polynomial.constant(rationalOf(tree.value)))
  if (kind === 'symbol') {
    const number = variables.get(name) ?? variables.size
    variables.set(name, number)
    return new Quotient(Polynomial.variable(number))
  }
  if (name === 'pow') return toQuotient(args[0], variables).pow(estimate(args[1]))
  const operands = args.map((arg) => toQuotient(arg, variables))
  if (name === 'unaryMinus') return operands[0].negate()
  if (isLongSum(tree)) return byHalves(operands, (a, b) => a.add(b))
  return operands.reduce((a, b) => {
    if (name === 'add' || name === 'subtract') return a.add(name === 'add' ? b : b.negate())
    return a.multiply(name === 'multiply' ? b : b.invert())
  })
}

function termOf(coefficient: number, { occurrences }: Monomial, variables: string[]): HashedTree {
  const factors = occurrences.map(([i, exponent]) =>
    exponent === 1 ? symbol(variables[i]) : power(symbol(variables[i]), constant(exponent)),
  )
  if (factors.length === 0 || Math.abs(coefficient) !== 1) factors.unshift(constant(coefficient))
  else if (coefficient < 0) factors[0] = negate(factors[0])
  return factors.reduce((a, b) => multiply(a, b))
}

/** The terms from the highest power down, with coefficients rounded to doubles. */
export function fromPolynomial({ terms }: Polynomial, variables: string[]): HashedTree {
  let sum: HashedTree | undefined
  for (const term of terms) {
    const coefficient = term.coefficient.toNumber()
    if (sum) sum = (coefficient < 0 ? subtract : add)(sum, termOf(Math.abs(coefficient), term, variables))
    else sum = termOf(coefficient, term, variables)
  }
  return sum ?? constant(0)
}

/** The nodes that mathjs refuses one step earlier, in other words. */
const UNFOLDED = /^(Arrow|Assignment|Block|Conditional|FunctionAssignment|Range|Relational|Sequence)Node$/
