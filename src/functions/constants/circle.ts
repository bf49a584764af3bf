import { bind, type Dependencies, type Factory } from '../../core/define.js'
import { pi as bigPi } from '../../kernels/big/circular.js'
import { multiply, TWO } from '../../kernels/big/float.js'
import { constant } from './constant.js'

export const createPi: Factory<'pi', number> = constant('pi', Math.PI, bigPi)
/**
 * The ratio of a circle's circumference to its diameter.
 * @example pi // 3.1415926535898
 * @see tau
 */
export const pi: number = bind(createPi)
export const piDependencies: Dependencies = { createPi }

export const createUppercasePi: Factory<'PI', number> = constant('PI', Math.PI, bigPi)
/**
 * Another name for `pi`.
 * @example PI // 3.1415926535898
 * @see pi
 */
export const PI: number = bind(createUppercasePi)
export const PIDependencies: Dependencies = { createUppercasePi }

export const createTau: Factory<'tau', number> = constant('tau', 2 * Math.PI, (digits) =>
  multiply(TWO, bigPi(digits), digits),
)
/**
 * A full turn in radians, `2 pi`.
 * @example tau // 6.2831853071796
 * @see pi
 */
export const tau: number = bind(createTau)
export const tauDependencies: Dependencies = { createTau }
