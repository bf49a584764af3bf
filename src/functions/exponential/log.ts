import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isBigNumber, isFraction } from '../../core/is.js'
import type { BigNumber, Complex, MathNumericType } from '../../core/types.js'
import * as big from '../../kernels/big/exponential.js'
import { classOf, computeBig, isOrdinaryBig, toFloat } from '../../scalars/big-bridge.js'
import { createComplexClass } from '../../scalars/complex.js'
import { createDivideScalar } from '../../scalars/divide-scalar.js'
import { fractionLog } from '../../scalars/fraction-math.js'
import type { Analytic } from '../overloads.js'
import { logarithm } from './logarithm.js'
import { logOfPositive } from './real-rules.js'

const isPositive = (x: unknown): x is BigNumber => isBigNumber(x) && isOrdinaryBig(x) && !x.isNeg()

/** The logarithm with one rounding, so that exact cases are exact, where both arguments are positive and of one type. */
function realLog(x: unknown, base: unknown): MathNumericType | null {
  if (typeof x === 'number' && typeof base === 'number') return logOfPositive(x, base)
  if (isFraction(x) && isFraction(base)) return fractionLog(x, base) ?? realLog(x.valueOf(), base.valueOf())
  if (!isPositive(x)) return null
  const bigBase = Number.isSafeInteger(base) ? new (classOf(x))(Number(base)) : base
  if (!isPositive(bigBase) || bigBase.eq(1)) return null
  return computeBig(classOf(x), (digits) => big.logBase(toFloat(x), toFloat(bigBase), digits))
}

export interface Log extends Analytic {
  /**
   * The natural logarithm, or that to a given base. A negative argument gives a Complex, or NaN under `predictable`.
   * @example log(e) // 1
   * @example log(1024, 2) // 10
   * @see exp, log2, log10, log1p
   */
  (x: number, base?: number): number
  (x: BigNumber, base?: BigNumber | number): BigNumber
  (x: Complex, base?: number | Complex): Complex
  (x: number, base: BigNumber): BigNumber
  (x: number, base: Complex): Complex
  (x: number, base: number | BigNumber | Complex): number
  <T extends number | BigNumber | Complex>(x: T, base?: number | BigNumber | Complex): T
  (x: MathNumericType, base: MathNumericType): MathNumericType
}

export const createLog: Factory<'log', Log> = defineFunction(
  'log',
  [createComplexClass, createDivideScalar],
  ({ Complex, divideScalar }, { config, self }) => {
    const natural = (x: unknown): unknown => (isFraction(x) && x.equals(1) ? 0 : self(x))
    return signatures(
      { 'any, any': (x, base) => realLog(x, base) ?? divideScalar(natural(x), natural(base)) },
      logarithm(Math.log, big.log, Complex, config),
    )
  },
  { kernel: Math.log },
)
export const log: Log = bind(createLog)
export const logDependencies: Dependencies = { createLog }
