import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { modNumbers } from '../../kernels/real/arithmetic.js'
import { modBigInts } from '../../kernels/real/divisibility.js'
import { pairwise } from '../../matrices/entrywise.js'
import type { Arithmetic } from '../overloads.js'

export interface Mod extends Arithmetic {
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
        'BigNumber, BigNumber': (x, y) => {
          if (y.isZero()) return x
          // BigNumber's own remainder is never negative.
          const remainder = x.mod(y)
          return y.isNegative() && !remainder.isZero() ? remainder.plus(y) : remainder
        },
        'bigint, bigint': modBigInts,
        'Fraction, Fraction': (x, y) => (y.n ? x.sub(y.mul(x.div(y).floor())) : x),
      },
      pairwise(self, { sparse: 'left', kernel: modNumbers }),
    ),
  { kernel: modNumbers },
)
export const mod: Mod = bind(createMod)
export const modDependencies: Dependencies = { createMod }
