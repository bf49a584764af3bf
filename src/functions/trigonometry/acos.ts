import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Complex } from '../../core/types.js'
import { createComplexClass } from '../../scalars/complex.js'
import type { Analytic } from '../overloads.js'

export interface Acos extends Analytic {
  /**
   * The inverse cosine, in radians. Outside [-1, 1] a number gives a Complex, or NaN under `predictable`.
   * @example acos(1) // 0
   * @see cos
   */
  (x: number): number | Complex
  (x: BigNumber): BigNumber
}

export const createAcos: Factory<'acos', Acos> = defineFunction(
  'acos',
  [createComplexClass],
  ({ Complex }, { config }) =>
    signatures({
      number: (x) => (Math.abs(x) > 1 && !config.predictable ? new Complex(x, 0).acos() : Math.acos(x)),
      'Complex | BigNumber': (x) => x.acos(),
    }),
  { kernel: Math.acos },
)
export const acos: Acos = bind(createAcos)
export const acosDependencies: Dependencies = { createAcos }
