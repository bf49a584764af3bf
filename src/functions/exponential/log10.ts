import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Fraction, MathCollection } from '../../core/types.js'
import { logBase } from '../../kernels/big/exponential.js'
import { whole } from '../../kernels/big/float.js'
import { entrywise } from '../../matrices/entrywise.js'
import { createComplexClass } from '../../scalars/complex.js'
import type { Analytic } from '../overloads.js'
import { logarithm } from './logarithm.js'

export interface Log10 extends Analytic {
  /**
   * The logarithm to base 10, entry by entry on collections.
   * A negative argument gives a Complex, or NaN under `predictable`.
   * @example log10(0.001) // -3
   * @see log, pow
   */
  (x: number | bigint): number
  (x: BigNumber): BigNumber
  (x: Fraction): Fraction | number
  <T extends MathCollection>(x: T): T
}

export const createLog10: Factory<'log10', Log10> = defineFunction(
  'log10',
  [createComplexClass],
  ({ Complex }, { config, self }) =>
    signatures(
      {},
      logarithm(Math.log10, (x, digits) => logBase(x, whole(10), digits), Complex, config, 10n),
      entrywise(self),
    ),
  { kernel: Math.log10 },
)
export const log10: Log10 = bind(createLog10)
export const log10Dependencies: Dependencies = { createLog10 }
