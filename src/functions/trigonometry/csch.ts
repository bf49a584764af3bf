import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/hyperbolic.js'
import * as complex from '../../kernels/complex/trigonometric.js'
import * as real from '../../kernels/real/trigonometric.js'
import { atOwnPrecision, onBigNumber } from '../../scalars/big-bridge.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'

export interface Csch extends Analytic {
  /**
   * The hyperbolic cosecant: `1 / sinh(x)`.
   * @example csch(2) // 0.27572056477178
   * @see acsch, sinh
   */
  (x: number): number
  (x: BigNumber): BigNumber
}

export const createCsch: Factory<'csch', Csch> = defineFunction(
  'csch',
  [],
  (_, { registry }) =>
    signatures({
      number: real.csch,
      Complex: onComplex(complex.csch, (z) => z.csch()),
      BigNumber: atOwnPrecision(registry, onBigNumber(big.csch, real.csch)),
    }),
  { kernel: real.csch },
)
export const csch: Csch = bind(createCsch)
export const cschDependencies: Dependencies = { createCsch }
