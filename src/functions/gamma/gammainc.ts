import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import * as real from '../../kernels/real/incomplete.js'

export interface Gammainc {
  /**
   * The regularised lower incomplete gamma function P(a, x). NaN unless `a > 0` and `x >= 0`.
   * @example gammainc(2, 1) // 0.26424111765712
   * @see gamma, betainc
   */
  (a: number, x: number): number
}

export const createGammainc: Factory<'gammainc', Gammainc> = defineFunction(
  'gammainc',
  [],
  () => signatures({ 'number, number': real.gammainc }),
  { soft: true },
)
export const gammainc: Gammainc = bind(createGammainc)
export const gammaincDependencies: Dependencies = { createGammainc }
