import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, MathCollection } from '../../core/types.js'
import * as big from '../../kernels/big/gamma-kin.js'
import * as real from '../../kernels/real/gamma.js'
import { entrywise } from '../../matrices/entrywise.js'
import { onBigNumber } from '../../scalars/big-bridge.js'

export interface Digamma {
  /**
   * The derivative of `lgamma`, and NaN at its poles. Works entry by entry on collections.
   * @example digamma(1) // -0.57721566490153
   * @see gamma, lgamma
   */
  (x: number): number
  <T extends BigNumber | MathCollection>(x: T): T
}

export const createDigamma: Factory<'digamma', Digamma> = defineFunction(
  'digamma',
  [],
  (_, { self }) =>
    signatures({ number: real.digamma, BigNumber: onBigNumber(big.digamma, real.digamma) }, entrywise(self)),
  { kernel: real.digamma, soft: true },
)
export const digamma: Digamma = bind(createDigamma)
export const digammaDependencies: Dependencies = { createDigamma }
