import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { toSafeNumber } from '../../core/dispatch/conversions.js'
import type { BigNumber } from '../../core/types.js'
import { modNumbers } from '../../kernels/real/arithmetic.js'
import { modBigInts, powerModulo } from '../../kernels/real/divisibility.js'
import { pairwise } from '../../matrices/entrywise.js'
import { bigLike } from '../../scalars/exact-conversion.js'
import { floorFraction } from '../../scalars/fraction-math.js'
import type { Modification } from '../overloads.js'

/** Past this many digits in the quotient, it is quicker not to compute it. */
const LONG_QUOTIENT = 1000

/** A finite value as digits × 10^exponent. */
function decompose(x: BigNumber): [digits: bigint, exponent: number] {
  return [BigInt(x.toExponential().replace(/\.|e.*/g, '')), x.e - x.sd() + 1]
}

function modBigNumbers(x: BigNumber, y: BigNumber): BigNumber {
  if (y.isZero()) return x
  if (x.e - y.e - x.sd() > LONG_QUOTIENT) {
    const [[a, p], [b, q]] = [decompose(x), decompose(y)]
    return bigLike(x, `${modBigInts(a * powerModulo(10n, BigInt(p - q), b), b)}e${q}`).toSignificantDigits()
  }
  const signed = (y.isNegative() ? x.neg() : x).mod(y)
  // It is negative only where a program has changed the `modulo` of its BigNumbers.
  const remainder = signed.isNegative() && !signed.isZero() ? signed.plus(y.abs()) : signed
  return y.isNegative() && !remainder.isZero() ? remainder.neg() : remainder.abs()
}

export interface Mod extends Modification {
  /**
   * The remainder of floored division, which has the sign of `y`: `x mod y` or `x % y`. It is `x` where `y` is 0.
   * @example 8 mod 3 // 2
   * @example -8 mod 3 // 1
   * @see divide
   */
  (x: number, y: number): number
}

export const createMod: Factory<'mod', Mod> = defineFunction(
  'mod',
  [],
  (_, { self }) =>
    signatures(
      {
        'number, number': modNumbers,
        'BigNumber, BigNumber': modBigNumbers,
        'bigint, bigint': modBigInts,
        'bigint, number': (x, y) =>
          Number.isInteger(y) ? modBigInts(x, BigInt(y)) : modNumbers(toSafeNumber(x), y),
        'number, bigint': (x, y) =>
          Number.isInteger(x) ? modBigInts(BigInt(x), y) : modNumbers(x, toSafeNumber(y)),
        'Fraction, Fraction': (x, y) => (y.n ? x.sub(y.mul(floorFraction(x.div(y)))) : x),
      },
      pairwise(self, { sparse: 'left', scalarDecides: 'either' }),
    ),
  { kernel: modNumbers },
)
export const mod: Mod = bind(createMod)
export const modDependencies: Dependencies = { createMod }
