import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import type { Analytic } from '../overloads.js'

export interface Exp extends Analytic {
  /**
   * The exponential function, `e ^ x`.
   * @example exp(1) // 2.718281828459
   * @see log
   */
  (x: number): number
  (x: BigNumber): BigNumber
}

export const createExp: Factory<'exp', Exp> = defineFunction(
  'exp',
  [],
  () => signatures({ number: Math.exp, 'Complex | BigNumber': (x) => x.exp() }),
  { kernel: Math.exp },
)
export const exp: Exp = bind(createExp)
export const expDependencies: Dependencies = { createExp }
