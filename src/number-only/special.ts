import { type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import { permutationSignatures, smallPermutations } from '../functions/combinatorics/arrangements.js'
import { factorialOfBigInt, factorialOfNumber } from '../functions/gamma/real-factorial.js'
import { erf } from '../kernels/real/erf.js'
import { factorial, gamma, lgamma } from '../kernels/real/gamma.js'
import { zeta } from '../kernels/real/zeta.js'
import { entrywise } from '../matrices/entrywise.js'
import { ofOne } from './define.js'
import type { Arrangements, ExactOfEach, OfEach, OfOne } from './overloads.js'

export const createGamma: Factory<'gamma', OfOne> = /* @__PURE__ */ ofOne('gamma', gamma)
export const gammaDependencies: Dependencies = { createGamma }

export const createLgamma: Factory<'lgamma', OfOne> = /* @__PURE__ */ ofOne('lgamma', lgamma)
export const lgammaDependencies: Dependencies = { createLgamma }

export const createZeta: Factory<'zeta', OfOne> = /* @__PURE__ */ ofOne('zeta', zeta)
export const zetaDependencies: Dependencies = { createZeta }

export const createErf: Factory<'erf', OfEach> = /* @__PURE__ */ defineFunction(
  'erf',
  [],
  (_, { self }) => signatures({ number: erf }, entrywise(self)),
  { kernel: erf },
)
export const erfDependencies: Dependencies = { createErf }

export const createFactorial: Factory<'factorial', ExactOfEach> = /* @__PURE__ */ defineFunction(
  'factorial',
  [],
  (_, { self }) => signatures({ number: factorialOfNumber, bigint: factorialOfBigInt }, entrywise(self)),
  { kernel: factorial },
)
export const factorialDependencies: Dependencies = { createFactorial }

export const createPermutations: Factory<'permutations', Arrangements> = /* @__PURE__ */ defineFunction(
  'permutations',
  [createFactorial],
  permutationSignatures,
  { kernel: smallPermutations },
)
export const permutationsDependencies: Dependencies = { createPermutations }
