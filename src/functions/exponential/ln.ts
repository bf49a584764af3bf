import { bind, type Dependencies, type Factory } from '../../core/define.js'
import type { BigNumber, Complex, MathNumericType } from '../../core/types.js'
import { createLog } from './log.js'
import { naturalLogarithm } from './natural-logarithm.js'

export interface Ln {
  /**
   * The natural logarithm: `log` without a base.
   * @example ln(e) // 1
   * @see log, log10, exp
   */
  (x: number): number | Complex
  (x: Complex): Complex
  (x: BigNumber): BigNumber | Complex
  (x: MathNumericType): MathNumericType
}

export const createLn: Factory<'ln', Ln> = /* @__PURE__ */ naturalLogarithm(createLog)
export const ln: Ln = bind(createLn)
export const lnDependencies: Dependencies = { createLn }
