import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import * as real from '../../kernels/real/incomplete.js'

export interface Betainc {
  /**
   * The regularised incomplete beta function. NaN unless `a > 0`, `b > 0` and `0 <= x <= 1`.
   * @example betainc(2, 3, 0.5) // 0.6875
   * @see betaFunction, gammainc
   */
  (a: number, b: number, x: number): number
}

export const createBetainc: Factory<'betainc', Betainc> = defineFunction(
  'betainc',
  [],
  () => signatures({ 'number, number, number': real.betainc }),
  { soft: true },
)
export const betainc: Betainc = bind(createBetainc)
export const betaincDependencies: Dependencies = { createBetainc }
