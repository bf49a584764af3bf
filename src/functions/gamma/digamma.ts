import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import * as real from '../../kernels/real/gamma.js'
import { entrywise } from '../../matrices/entrywise.js'

export interface Digamma {
  /**
   * The derivative of `lgamma`, and NaN at its poles. Works entry by entry on collections.
   * @example digamma(1) // -0.57721566490153
   * @see gamma, lgamma
   */
  (x: number): number
  <T extends MathCollection>(x: T): T
}

export const createDigamma: Factory<'digamma', Digamma> = defineFunction(
  'digamma',
  [],
  (_, { self }) => signatures({ number: real.digamma }, entrywise(self)),
  { kernel: real.digamma, soft: true },
)
export const digamma: Digamma = bind(createDigamma)
export const digammaDependencies: Dependencies = { createDigamma }
