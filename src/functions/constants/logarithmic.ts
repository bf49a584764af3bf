import { bind, type Dependencies, type Factory } from '../../core/define.js'
import { exp, log } from '../../kernels/big/exponential.js'
import { divide, ONE, TWO, whole } from '../../kernels/big/float.js'
import { constant } from './constant.js'

export const createE: Factory<'e', number> = constant('e', Math.E, (digits) => exp(ONE, digits))
/**
 * The base of the natural logarithm.
 * @example e // 2.718281828459
 * @see exp
 */
export const e: number = bind(createE)
export const eDependencies: Dependencies = { createE }

export const createUppercaseE: Factory<'E', number> = constant('E', Math.E, (digits) => exp(ONE, digits))
/**
 * Another name for `e`.
 * @example E // 2.718281828459
 * @see e
 */
export const E: number = bind(createUppercaseE)
export const EDependencies: Dependencies = { createUppercaseE }

export const createLN2: Factory<'LN2', number> = constant('LN2', Math.LN2, (digits) => log(TWO, digits))
/**
 * The natural logarithm of 2.
 * @example LN2 // 0.69314718055995
 * @see log, LOG2E
 */
export const LN2: number = bind(createLN2)
export const LN2Dependencies: Dependencies = { createLN2 }

export const createLN10: Factory<'LN10', number> = constant('LN10', Math.LN10, (digits) =>
  log(whole(10), digits),
)
/**
 * The natural logarithm of 10.
 * @example LN10 // 2.302585092994
 * @see log, LOG10E
 */
export const LN10: number = bind(createLN10)
export const LN10Dependencies: Dependencies = { createLN10 }

export const createLOG2E: Factory<'LOG2E', number> = constant('LOG2E', Math.LOG2E, (digits) =>
  divide(ONE, log(TWO, digits), digits),
)
/**
 * The logarithm of `e` to base 2.
 * @example LOG2E // 1.442695040889
 * @see log2, LN2
 */
export const LOG2E: number = bind(createLOG2E)
export const LOG2EDependencies: Dependencies = { createLOG2E }

export const createLOG10E: Factory<'LOG10E', number> = constant('LOG10E', Math.LOG10E, (digits) =>
  divide(ONE, log(whole(10), digits), digits),
)
/**
 * The logarithm of `e` to base 10.
 * @example LOG10E // 0.43429448190325
 * @see log10, LN10
 */
export const LOG10E: number = bind(createLOG10E)
export const LOG10EDependencies: Dependencies = { createLOG10E }
