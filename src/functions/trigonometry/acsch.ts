import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/hyperbolic.js'
import * as complex from '../../kernels/complex/inverse.js'
import * as real from '../../kernels/real/trigonometric.js'
import { atOwnPrecision, onBigNumber } from '../../scalars/big-bridge.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'

export interface Acsch extends Analytic {
  /**
   * The inverse hyperbolic cosecant: `asinh(1 / x)`.
   * @example acsch(2) // 0.4812118250596
   * @see csch, asinh
   */
  (x: number): number
  (x: BigNumber): BigNumber
}

export const createAcsch: Factory<'acsch', Acsch> = defineFunction(
  'acsch',
  [],
  (_, { registry }) =>
    signatures({
      number: real.acsch,
      Complex: onComplex(complex.acsch, (z) => z.acsch()),
      BigNumber: atOwnPrecision(registry, onBigNumber(big.acsch, real.acsch)),
    }),
  { kernel: real.acsch },
)
export const acsch: Acsch = bind(createAcsch)
export const acschDependencies: Dependencies = { createAcsch }
