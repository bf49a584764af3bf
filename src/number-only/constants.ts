import { type Dependencies, defineValue, type Factory } from '../core/define.js'

const constant = <Name extends string, Value>(name: Name, value: Value): Factory<Name, Value> =>
  defineValue(name, [], () => value, { isConstant: true })

export const createPi: Factory<'pi', number> = /* @__PURE__ */ constant('pi', Math.PI)
export const piDependencies: Dependencies = { createPi }

export const createUppercasePi: Factory<'PI', number> = /* @__PURE__ */ constant('PI', Math.PI)
export const PIDependencies: Dependencies = { createUppercasePi }

export const createTau: Factory<'tau', number> = /* @__PURE__ */ constant('tau', 2 * Math.PI)
export const tauDependencies: Dependencies = { createTau }

export const createE: Factory<'e', number> = /* @__PURE__ */ constant('e', Math.E)
export const eDependencies: Dependencies = { createE }

export const createUppercaseE: Factory<'E', number> = /* @__PURE__ */ constant('E', Math.E)
export const EDependencies: Dependencies = { createUppercaseE }

export const createPhi: Factory<'phi', number> = /* @__PURE__ */ constant('phi', (1 + 5 ** 0.5) / 2)
export const phiDependencies: Dependencies = { createPhi }

export const createLN2: Factory<'LN2', number> = /* @__PURE__ */ constant('LN2', Math.LN2)
export const LN2Dependencies: Dependencies = { createLN2 }

export const createLN10: Factory<'LN10', number> = /* @__PURE__ */ constant('LN10', Math.LN10)
export const LN10Dependencies: Dependencies = { createLN10 }

export const createLOG2E: Factory<'LOG2E', number> = /* @__PURE__ */ constant('LOG2E', Math.LOG2E)
export const LOG2EDependencies: Dependencies = { createLOG2E }

export const createLOG10E: Factory<'LOG10E', number> = /* @__PURE__ */ constant('LOG10E', Math.LOG10E)
export const LOG10EDependencies: Dependencies = { createLOG10E }

export const createSQRT2: Factory<'SQRT2', number> = /* @__PURE__ */ constant('SQRT2', Math.SQRT2)
export const SQRT2Dependencies: Dependencies = { createSQRT2 }

export const createSQRT1_2: Factory<'SQRT1_2', number> = /* @__PURE__ */ constant('SQRT1_2', Math.SQRT1_2)
export const SQRT1_2Dependencies: Dependencies = { createSQRT1_2 }

export const createInfinity: Factory<'Infinity', number> = /* @__PURE__ */ constant('Infinity', Infinity)
export const InfinityDependencies: Dependencies = { createInfinity }

export const createNaN: Factory<'NaN', number> = /* @__PURE__ */ constant('NaN', NaN)
export const NaNDependencies: Dependencies = { createNaN }

export const createTrue: Factory<'true', boolean> = /* @__PURE__ */ constant('true', true)
export const trueDependencies: Dependencies = { createTrue }

export const createFalse: Factory<'false', boolean> = /* @__PURE__ */ constant('false', false)
export const falseDependencies: Dependencies = { createFalse }

export const createNull: Factory<'null', null> = /* @__PURE__ */ constant('null', null)
export const nullDependencies: Dependencies = { createNull }
