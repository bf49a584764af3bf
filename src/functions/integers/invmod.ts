import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { magnitude } from '../../kernels/big/integer.js'
import { bezout, modBigInts } from '../../kernels/real/divisibility.js'
import { isWhole, wholeLike, wholeToBigInt, widestWhole } from '../../scalars/exact-conversion.js'
import type { Real } from '../../scalars/literal.js'

export interface Invmod {
  /**
   * The inverse of `a` modulo `m`: the `x` for which `a x mod m` is 1. It is NaN where there is none.
   * @example invmod(5, 12) // 5
   * @see mod, xgcd
   */
  (a: number, m: number): number
  (a: Real, m: Real): Real
}

export const createInvmod: Factory<'invmod', Invmod> = defineFunction('invmod', [], () =>
  signatures({
    'number | BigNumber | bigint | Fraction, number | BigNumber | bigint | Fraction': (a, m) => {
      if (!isWhole(a) || !isWhole(m))
        throw new Error(`Arguments of invmod must be integers, not ${a} and ${m}`)
      const modulus = wholeToBigInt(m)
      const [divisor, inverse] = bezout(wholeToBigInt(a), modulus)
      if (!modulus || magnitude(divisor) !== 1n) return Number.NaN
      return wholeLike(widestWhole([a, m]), modBigInts(inverse * divisor, modulus))
    },
  }),
)
export const invmod: Invmod = bind(createInvmod)
export const invmodDependencies: Dependencies = { createInvmod }
