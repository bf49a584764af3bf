import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Fraction, MathCollection } from '../../core/types.js'
import { logBase } from '../../kernels/big/exponential.js'
import { whole } from '../../kernels/big/float.js'
import { entrywise } from '../../matrices/entrywise.js'
import { createComplexClass } from '../../scalars/complex.js'
import type { Analytic } from '../overloads.js'
import { logarithm } from './logarithm.js'

export interface Log2 extends Analytic {
  /**
   * The logarithm to base 2, entry by entry on collections.
   * A negative argument gives a Complex, or NaN under `predictable`.
   * @example log2(1024) // 10
   * @see log, pow
   */
  (x: number | bigint): number
  (x: BigNumber): BigNumber
  (x: Fraction): Fraction | number
  <T extends MathCollection>(x: T): T
}

export const createLog2: Factory<'log2', Log2> = defineFunction(
  'log2',
  [createComplexClass],
  ({ Complex }, { config, self }) =>
    signatures(
      {},
      logarithm(Math.log2, (x, digits) => logBase(x, whole(2), digits), Complex, config, 2n),
      entrywise(self),
    ),
  { kernel: Math.log2 },
)
export const log2: Log2 = bind(createLog2)
export const log2Dependencies: Dependencies = { createLog2 }
