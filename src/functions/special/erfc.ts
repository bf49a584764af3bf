import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, MathCollection } from '../../core/types.js'
import * as big from '../../kernels/big/erf.js'
import * as real from '../../kernels/real/erf.js'
import { entrywise } from '../../matrices/entrywise.js'
import { onBigNumber } from '../../scalars/big-bridge.js'

export interface Erfc {
  /**
   * `1 - erf(x)`, with all its digits also for large `x`. Works entry by entry on collections.
   * @example erfc(10) // 2.0884875837625e-45
   * @see erf
   */
  (x: number): number
  <T extends BigNumber | MathCollection>(x: T): T
}

export const createErfc: Factory<'erfc', Erfc> = defineFunction(
  'erfc',
  [],
  (_, { self }) =>
    signatures({ number: real.erfc, BigNumber: onBigNumber(big.erfc, real.erfc) }, entrywise(self)),
  { kernel: real.erfc, soft: true },
)
export const erfc: Erfc = bind(createErfc)
export const erfcDependencies: Dependencies = { createErfc }
