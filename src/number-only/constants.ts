import { type Dependencies, defineValue, type Factory } from '../core/define.js'

/* @__NO_SIDE_EFFECTS__ */
const constant = <Name extends string, Value>(name: Name, value: Value): Factory<Name, Value> =>
  defineValue(name, [], () => value, { isConstant: true })

export const createPi: Factory<'pi', number> = constant('pi', Math.PI)
export const piDependencies: Dependencies = { createPi }

export const createUppercasePi: Factory<'PI', number> = constant('PI', Math.PI)
export const PIDependencies: Dependencies = { createUppercasePi }

export const createTau: Factory<'tau', number> = constant('tau', 2 * Math.PI)
export const tauDependencies: Dependencies = { createTau }

export const createE: Factory<'e', number> = constant('e', Math.E)
export const eDependencies: Dependencies = { createE }

export const createUppercaseE: Factory<'E', number> = constant('E', Math.E)
export const EDependencies: Dependencies = { createUppercaseE }

export const createPhi: Factory<'phi', number> = constant('phi', (1 + 5 ** 0.5) / 2)
export const phiDependencies: Dependencies = { createPhi }

export const createLN2: Factory<'LN2', number> = constant('LN2', Math.LN2)
export const LN2Dependencies: Dependencies = { createLN2 }

export const createLN10: Factory<'LN10', number> = constant('LN10', Math.LN10)
export const LN10Dependencies: Dependencies = { createLN10 }

export const createLOG2E: Factory<'LOG2E', number> = constant('LOG2E', Math.LOG2E)
export const LOG2EDependencies: Dependencies = { createLOG2E }

export const createLOG10E: Factory<'LOG10E', number> = constant('LOG10E', Math.LOG10E)
export const LOG10EDependencies: Dependencies = { createLOG10E }

export const createSQRT2: Factory<'SQRT2', number> = constant('SQRT2', Math.SQRT2)
export const SQRT2Dependencies: Dependencies = { createSQRT2 }

export const createSQRT1_2: Factory<'SQRT1_2', number> = constant('SQRT1_2', Math.SQRT1_2)
export const SQRT1_2Dependencies: Dependencies = { createSQRT1_2 }

export const createInfinity: Factory<'Infinity', number> = constant('Infinity', Infinity)
export const InfinityDependencies: Dependencies = { createInfinity }

export const createNaN: Factory<'NaN', number> = constant('NaN', NaN)
export const NaNDependencies: Dependencies = { createNaN }

export const createTrue: Factory<'true', boolean> = constant('true', true)
export const trueDependencies: Dependencies = { createTrue }

export const createFalse: Factory<'false', boolean> = constant('false', false)
export const falseDependencies: Dependencies = { createFalse }

export const createNull: Factory<'null', null> = constant('null', null)
export const nullDependencies: Dependencies = { createNull }
