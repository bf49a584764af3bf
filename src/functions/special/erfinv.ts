import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, MathCollection } from '../../core/types.js'
import * as big from '../../kernels/big/inverse-special.js'
import * as real from '../../kernels/real/erf.js'
import { entrywise } from '../../matrices/entrywise.js'
import { onBigNumber } from '../../scalars/big-bridge.js'

export interface Erfinv {
  /**
   * The inverse of `erf`, and NaN outside [-1, 1]. Works entry by entry on collections.
   * @example erfinv(0.5) // 0.47693627620447
   * @see erf
   */
  (x: number): number
  <T extends BigNumber | MathCollection>(x: T): T
}

export const createErfinv: Factory<'erfinv', Erfinv> = defineFunction(
  'erfinv',
  [],
  (_, { self }) =>
    signatures({ number: real.erfinv, BigNumber: onBigNumber(big.erfinv, real.erfinv) }, entrywise(self)),
  { kernel: real.erfinv, soft: true },
)
export const erfinv: Erfinv = bind(createErfinv)
export const erfinvDependencies: Dependencies = { createErfinv }
