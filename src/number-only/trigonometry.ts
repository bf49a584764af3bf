import { type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import { realPairs } from '../functions/exponential/real-pairs.js'
import { circularKernel, inverseKernel, realAtan2 } from '../functions/trigonometry/angle.js'
import type { Ratio } from '../kernels/real/degrees.js'
import * as real from '../kernels/real/trigonometric.js'
import { configured, ofOne, type RealKernel } from './define.js'
import type { OfOne, OfPairs } from './overloads.js'

/* @__NO_SIDE_EFFECTS__ */
const circular = <Name extends string>(
  name: Name,
  inRadians: RealKernel,
  ratio: Ratio,
): Factory<Name, OfOne> => configured(name, (config) => circularKernel(config, { real: inRadians, ratio }))

/* @__NO_SIDE_EFFECTS__ */
const inverse = <Name extends string>(name: Name, inRadians: RealKernel): Factory<Name, OfOne> =>
  configured(name, (config) => inverseKernel(config, inRadians))

/** These take no angle, so the configuration does not matter to them. */
/* @__NO_SIDE_EFFECTS__ */
const hyperbolic = <Name extends string>(name: Name, kernel: RealKernel): Factory<Name, OfOne> =>
  ofOne(name, kernel)

export const createSin: Factory<'sin', OfOne> = circular('sin', Math.sin, ['sin', 1])
export const sinDependencies: Dependencies = { createSin }

export const createCos: Factory<'cos', OfOne> = circular('cos', Math.cos, ['cos', 1])
export const cosDependencies: Dependencies = { createCos }

export const createTan: Factory<'tan', OfOne> = circular('tan', Math.tan, ['sin', 'cos'])
export const tanDependencies: Dependencies = { createTan }

export const createCot: Factory<'cot', OfOne> = circular('cot', real.cot, ['cos', 'sin'])
export const cotDependencies: Dependencies = { createCot }

export const createSec: Factory<'sec', OfOne> = circular('sec', real.sec, [1, 'cos'])
export const secDependencies: Dependencies = { createSec }

export const createCsc: Factory<'csc', OfOne> = circular('csc', real.csc, [1, 'sin'])
export const cscDependencies: Dependencies = { createCsc }

export const createAsin: Factory<'asin', OfOne> = inverse('asin', Math.asin)
export const asinDependencies: Dependencies = { createAsin }

export const createAcos: Factory<'acos', OfOne> = inverse('acos', Math.acos)
export const acosDependencies: Dependencies = { createAcos }

export const createAtan: Factory<'atan', OfOne> = inverse('atan', Math.atan)
export const atanDependencies: Dependencies = { createAtan }

export const createAcot: Factory<'acot', OfOne> = inverse('acot', real.acot)
export const acotDependencies: Dependencies = { createAcot }

export const createAsec: Factory<'asec', OfOne> = inverse('asec', real.asec)
export const asecDependencies: Dependencies = { createAsec }

export const createAcsc: Factory<'acsc', OfOne> = inverse('acsc', real.acsc)
export const acscDependencies: Dependencies = { createAcsc }

export const createSinh: Factory<'sinh', OfOne> = hyperbolic('sinh', Math.sinh)
export const sinhDependencies: Dependencies = { createSinh }

export const createCosh: Factory<'cosh', OfOne> = hyperbolic('cosh', Math.cosh)
export const coshDependencies: Dependencies = { createCosh }

export const createTanh: Factory<'tanh', OfOne> = hyperbolic('tanh', Math.tanh)
export const tanhDependencies: Dependencies = { createTanh }

export const createCoth: Factory<'coth', OfOne> = hyperbolic('coth', real.coth)
export const cothDependencies: Dependencies = { createCoth }

export const createSech: Factory<'sech', OfOne> = hyperbolic('sech', real.sech)
export const sechDependencies: Dependencies = { createSech }

export const createCsch: Factory<'csch', OfOne> = hyperbolic('csch', real.csch)
export const cschDependencies: Dependencies = { createCsch }

export const createAsinh: Factory<'asinh', OfOne> = hyperbolic('asinh', Math.asinh)
export const asinhDependencies: Dependencies = { createAsinh }

export const createAcosh: Factory<'acosh', OfOne> = hyperbolic('acosh', Math.acosh)
export const acoshDependencies: Dependencies = { createAcosh }

export const createAtanh: Factory<'atanh', OfOne> = hyperbolic('atanh', Math.atanh)
export const atanhDependencies: Dependencies = { createAtanh }

export const createAcoth: Factory<'acoth', OfOne> = hyperbolic('acoth', real.acoth)
export const acothDependencies: Dependencies = { createAcoth }

export const createAsech: Factory<'asech', OfOne> = hyperbolic('asech', real.asech)
export const asechDependencies: Dependencies = { createAsech }

export const createAcsch: Factory<'acsch', OfOne> = hyperbolic('acsch', real.acsch)
export const acschDependencies: Dependencies = { createAcsch }

export const createAtan2: Factory<'atan2', OfPairs> = /* @__PURE__ */ defineFunction(
  'atan2',
  [],
  (_, { config, self }) => signatures({ 'number, number': realAtan2(config) }, realPairs(self)),
  { configuredKernel: realAtan2 },
)
export const atan2Dependencies: Dependencies = { createAtan2 }
