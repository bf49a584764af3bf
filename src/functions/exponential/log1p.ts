import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isFraction } from '../../core/is.js'
import type { BigNumber, Complex, MathCollection, MathNumericType } from '../../core/types.js'
import * as big from '../../kernels/big/exponential.js'
import * as complex from '../../kernels/complex/exponential.js'
import { entrywise } from '../../matrices/entrywise.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import { createDivideScalar } from '../../scalars/divide-scalar.js'
import type { Analytic } from '../overloads.js'
import { createLog } from './log.js'
import { log1pToBase } from './real-rules.js'

const bigLog1p = onBigNumber(big.log1p, Math.log1p)

export interface Log1p extends Analytic {
  /**
   * `log(1 + x)`, with all its digits also for small `x`, and to a base if one is given.
   * Below -1 it gives a Complex, or NaN under `predictable`.
   * @example log1p(1e-20) // 1e-20
   * @example log1p(99, 10) // 2
   * @see log, expm1
   */
  (x: number, base?: number): number
  (x: BigNumber, base?: BigNumber | number): BigNumber
  <T extends MathCollection>(x: T): T
  (x: Complex, base?: number | Complex): Complex
  (x: number, base: BigNumber): BigNumber
  (x: number, base: Complex): Complex
  (x: number, base: number | BigNumber | Complex): number
  <T extends number | BigNumber | Complex>(x: T, base?: number | BigNumber | Complex): T
  (x: MathNumericType, base: MathNumericType): MathNumericType
}

export const createLog1p: Factory<'log1p', Log1p> = defineFunction(
  'log1p',
  [createDivideScalar, createLog],
  ({ divideScalar, log }, { self }) => {
    const toBase = log1pToBase(self, log, divideScalar)
    return signatures(
      {
        number: (x) => (x < -1 ? log(1 + x) : Math.log1p(x)),
        Complex: onComplex(complex.log1p, (z) => z.add(1).log()),
        BigNumber: (x) => (x.lte(-1) ? log(x.plus(1)) : bigLog1p(x)),
        'any, any': (x, base) => (isFraction(x) ? log(x.add(1), base) : toBase(x, base)),
      },
      entrywise(self),
    )
  },
  { kernel: Math.log1p },
)
export const log1p: Log1p = bind(createLog1p)
export const log1pDependencies: Dependencies = { createLog1p }
