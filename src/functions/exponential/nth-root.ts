import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { approximate } from '../../core/dispatch/narrowing.js'
import type { BigNumber, MathCollection } from '../../core/types.js'
import * as big from '../../kernels/big/exponential.js'
import { isOdd } from '../../kernels/big/float.js'
import * as real from '../../kernels/real/exponential.js'
import { classOf, computeBig, isOrdinaryBig, toFloat } from '../../scalars/big-bridge.js'
import type { Fraction } from '../../scalars/fraction.js'
import { fractionLike, fractionRoot } from '../../scalars/fraction-math.js'
import { realPairs } from './real-pairs.js'
import { checkDigits, checkRoot, rootKernel, rootOfNumber } from './real-rules.js'

function refuseComplex(): never {
  throw new Error('Complex number not supported in function nthRoot. Use nthRoots instead.')
}

function bigRoot(a: BigNumber, root: BigNumber): BigNumber {
  checkRoot(root.isZero(), a.lt(0) && !(root.isFinite() && isOdd(toFloat(root))))
  return computeBig(classOf(a), (digits) => {
    if (root.isNaN()) return NaN
    return isOrdinaryBig(a)
      ? big.root(toFloat(a), toFloat(root), digits)
      : real.root(a.toNumber(), root.s) + 0
  })
}

function rootOfFraction(a: Fraction, root: Fraction): Fraction | number {
  if (root.n) for (const part of [a.n, a.d]) checkDigits(part, 1 / Math.abs(root.valueOf()))
  return fractionRoot(a, root) ?? rootOfNumber(approximate(a, 'nthRoot'), root.valueOf())
}

export interface NthRoot {
  /**
   * The real root of a given degree, 2 by default, entry by entry on collections. Exact for perfect powers.
   * @example nthRoot(1000, 3) // 10
   * @example nthRoot(-32, 5) // -2
   * @see nthRoots, sqrt, cbrt, pow
   */
  (a: number, root?: number): number
  (a: BigNumber, root?: BigNumber | number): BigNumber
  <T extends MathCollection>(a: T, root?: MathCollection | number | BigNumber): T
  <T extends MathCollection>(a: number | BigNumber, root: T): T
  (x: number | BigNumber, root?: number | BigNumber): number | BigNumber
}

export const createNthRoot: Factory<'nthRoot', NthRoot> = defineFunction(
  'nthRoot',
  [],
  (_, { self }) =>
    signatures(
      {
        'number | BigNumber | Fraction | Array | Matrix': (a) => self(a, 2),
        'number, number': rootOfNumber,
        'BigNumber, BigNumber': bigRoot,
        'Fraction, Fraction': rootOfFraction,
        'Fraction, number': (a, root) =>
          Number.isInteger(root)
            ? rootOfFraction(a, fractionLike(a, BigInt(root)))
            : rootOfNumber(approximate(a, 'nthRoot'), root),
        'number, Fraction': (a, root) => rootOfNumber(a, root.valueOf()),
        Complex: refuseComplex,
        'Complex, number': refuseComplex,
      },
      realPairs(self, { sparse: 'left' }),
    ),
  { kernel: rootKernel },
)
export const nthRoot: NthRoot = bind(createNthRoot)
export const nthRootDependencies: Dependencies = { createNthRoot }
