import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, MathCollection } from '../../core/types.js'
import * as big from '../../kernels/big/erf.js'
import * as real from '../../kernels/real/erf.js'
import { entrywise } from '../../matrices/entrywise.js'
import { onBigNumber } from '../../scalars/big-bridge.js'

export interface Erf {
  /**
   * The error function. Works entry by entry on collections.
   * @example erf(1) // 0.84270079294971
   * @see erfc, erfinv
   */
  (x: number): number
  <T extends BigNumber | MathCollection>(x: T): T
}

export const createErf: Factory<'erf', Erf> = defineFunction(
  'erf',
  [],
  (_, { self }) =>
    signatures({ number: real.erf, BigNumber: onBigNumber(big.erf, real.erf) }, entrywise(self)),
  { kernel: real.erf },
)
export const erf: Erf = bind(createErf)
export const erfDependencies: Dependencies = { createErf }
