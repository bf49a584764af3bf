import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { priceOperands } from '../../core/guard/prices.js'
import { isBigNumber, isComplex, isFraction } from '../../core/is.js'
import type { BigNumber, MathCollection } from '../../core/types.js'
import * as F from '../../kernels/big/float.js'
import { isMetered } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import * as real from '../../kernels/real/exponential.js'
import { entriesOf, flattened } from '../../matrices/dense/nested.js'
import { classOf, computeBig, toFloat } from '../../scalars/big-bridge.js'
import { multiplyFractions } from '../../scalars/exact-product.js'
import type { Fraction } from '../../scalars/fraction.js'
import { fractionLike, fractionRoot } from '../../scalars/fraction-math.js'
import { createAbs } from '../sign/abs.js'

function bigHypot(values: BigNumber[]): BigNumber {
  return computeBig(classOf(values[0]), (digits) => {
    const specials = values.filter((x) => !x.isFinite())
    if (specials.length > 0) return real.hypot(specials.map(Number))
    return F.sqrt(
      values.map(toFloat).reduce((sum, x) => F.add(sum, F.multiply(x, x, digits), digits), F.whole(0)),
      digits,
    )
  })
}

/** The length of a vector of Fractions, if that is a ratio. */
function exactHypot(values: unknown[]): Fraction | undefined {
  if (values.length === 0 || !values.every(isFraction)) return undefined
  return fractionRoot(
    values.reduce(
      (sum, x) => {
        if (isMetered()) priceOperands([sum, x, x])
        return sum.add(multiplyFractions(x, x))
      },
      fractionLike(values[0], 0n),
    ),
    2n,
  )
}

export interface Hypot {
  /**
   * The square root of the sum of the squares, without overflow or underflow on the way.
   * @example hypot(3, 4) // 5
   * @example hypot([3e200, 4e200]) // 5e+200
   * @see abs, sqrt
   */
  (...values: number[]): number
  (...values: [BigNumber, ...(number | BigNumber)[]]): BigNumber
  (...values: [number, BigNumber, ...(number | BigNumber)[]]): BigNumber
  <T extends number | BigNumber>(...values: T[]): T
  (...values: (number | BigNumber)[]): number | BigNumber
  (values: number[]): number
  (values: BigNumber[]): BigNumber
  (values: MathCollection): number | BigNumber
}

export const createHypot: Factory<'hypot', Hypot> = defineFunction(
  'hypot',
  [createAbs],
  ({ abs }, { registry, self }) =>
    signatures({
      '...number | BigNumber | Fraction': (given) => {
        const exact = exactHypot(given)
        if (exact) return exact
        const values = given.map((x) => (isFraction(x) ? Number(x) : x))
        if (values.every((x) => typeof x === 'number')) return real.hypot(values)
        const Big = registry.require('BigNumber')
        return bigHypot(values.map((x) => new Big(x)))
      },
      'Array | Matrix': (x) => {
        const entries = flattened(entriesOf(x))
        if (isNumberRow(entries)) return real.hypot(entries)
        if (entries.some(isComplex)) throw new TypeError('Unexpected type of argument to hypot')
        const exact = exactHypot(entries)
        if (exact) return exact
        const values = entries.map((entry) => abs(isFraction(entry) ? Number(entry) : entry))
        if (values.every((value) => typeof value === 'number')) return real.hypot(values)
        if (values.every(isBigNumber)) return bigHypot(values)
        return values.reduce((length, value) => self(length, value), 0)
      },
    }),
  { kernel: (x, y) => real.hypot([x, y]) },
)
export const hypot: Hypot = bind(createHypot)
export const hypotDependencies: Dependencies = { createHypot }
