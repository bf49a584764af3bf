import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, MathCollection } from '../../core/types.js'
import * as big from '../../kernels/big/inverse-special.js'
import * as real from '../../kernels/real/lambert.js'
import { entrywise } from '../../matrices/entrywise.js'
import { onBigNumber } from '../../scalars/big-bridge.js'

export interface LambertW {
  /**
   * The principal branch of Lambert's W: the `w` with `w * exp(w) = x`, and NaN below `-1 / e`. Works entry by entry on collections.
   * @example lambertW(1) // 0.56714329040978
   * @see exp, log
   */
  (x: number): number
  <T extends BigNumber | MathCollection>(x: T): T
}

export const createLambertW: Factory<'lambertW', LambertW> = defineFunction(
  'lambertW',
  [],
  (_, { self }) =>
    signatures(
      { number: real.lambertW, BigNumber: onBigNumber(big.lambertW, real.lambertW) },
      entrywise(self),
    ),
  { kernel: real.lambertW, soft: true },
)
export const lambertW: LambertW = bind(createLambertW)
export const lambertWDependencies: Dependencies = { createLambertW }
