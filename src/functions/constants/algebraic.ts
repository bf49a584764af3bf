import { bind, type Dependencies, type Factory } from '../../core/define.js'
import { add, HALF, halve, ONE, sqrt, TWO, whole } from '../../kernels/big/float.js'
import { constant } from './constant.js'

export const createPhi: Factory<'phi', number> = constant('phi', 1.618033988749895, (digits) =>
  halve(add(ONE, sqrt(whole(5), digits), digits)),
)
/**
 * The golden ratio, `(1 + sqrt(5)) / 2`.
 * @example phi // 1.6180339887499
 * @see sqrt
 */
export const phi: number = bind(createPhi)
export const phiDependencies: Dependencies = { createPhi }

export const createSQRT2: Factory<'SQRT2', number> = constant('SQRT2', Math.SQRT2, (digits) =>
  sqrt(TWO, digits),
)
/**
 * The square root of 2.
 * @example SQRT2 // 1.4142135623731
 * @see sqrt, SQRT1_2
 */
export const SQRT2: number = bind(createSQRT2)
export const SQRT2Dependencies: Dependencies = { createSQRT2 }

export const createSQRT1_2: Factory<'SQRT1_2', number> = constant('SQRT1_2', Math.SQRT1_2, (digits) =>
  sqrt(HALF, digits),
)
/**
 * The square root of 1/2.
 * @example SQRT1_2 // 0.70710678118655
 * @see sqrt, SQRT2
 */
export const SQRT1_2: number = bind(createSQRT1_2)
export const SQRT1_2Dependencies: Dependencies = { createSQRT1_2 }
