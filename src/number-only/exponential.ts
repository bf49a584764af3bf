/**
 * Programs can see dependencies and signatures, so some stay that serve nothing here: `pow` and `norm` list more than
 * they use, and three signatures also name absent types.
 */

import { type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import type { Signatures } from '../core/dispatch/typed-function.js'
import { naturalLogarithm } from '../functions/exponential/natural-logarithm.js'
import { realPairs } from '../functions/exponential/real-pairs.js'
import {
  log1pToBase,
  logOfPositive,
  powerAmongReals,
  powerOfBigInts,
  rootKernel,
  rootOfNumber,
} from '../functions/exponential/real-rules.js'
import { createAbs } from '../functions/sign/abs.js'
import { isNumberRow } from '../kernels/dense/number-rows.js'
import { powNumbers } from '../kernels/real/arithmetic.js'
import { hypot, logOfInteger } from '../kernels/real/exponential.js'
import { entriesOf, flattened } from '../matrices/dense/nested.js'
import { entrywise } from '../matrices/entrywise.js'
import { createDivideScalar } from '../scalars/divide-scalar.js'
import { createMultiply } from './arithmetic.js'
import { ofOne, type RealKernel } from './define.js'
import type { ExactOfTwo, Length, Logarithm, LogarithmOfEach, OfEach, OfOne, Root } from './overloads.js'

/** A bigint may be too large to convert, and still has a logarithm. */
const logarithm = (kernel: RealKernel): Signatures =>
  signatures({ number: kernel, bigint: (x) => (x < 0n ? NaN : logOfInteger(x, kernel)) })

/* @__NO_SIDE_EFFECTS__ */
const logarithmOfEach = <Name extends string>(name: Name, kernel: RealKernel): Factory<Name, OfEach> =>
  defineFunction(name, [], (_, { self }) => signatures({}, logarithm(kernel), entrywise(self)), { kernel })

export const createSqrt: Factory<'sqrt', OfOne> = /* @__PURE__ */ ofOne('sqrt', Math.sqrt)
export const sqrtDependencies: Dependencies = { createSqrt }

export const createCbrt: Factory<'cbrt', OfOne> = /* @__PURE__ */ ofOne('cbrt', Math.cbrt)
export const cbrtDependencies: Dependencies = { createCbrt }

export const createExp: Factory<'exp', OfOne> = /* @__PURE__ */ ofOne('exp', Math.exp)
export const expDependencies: Dependencies = { createExp }

export const createExpm1: Factory<'expm1', OfOne> = /* @__PURE__ */ ofOne('expm1', Math.expm1)
export const expm1Dependencies: Dependencies = { createExpm1 }

export const createLog2: Factory<'log2', OfEach> = logarithmOfEach('log2', Math.log2)
export const log2Dependencies: Dependencies = { createLog2 }

export const createLog10: Factory<'log10', OfEach> = logarithmOfEach('log10', Math.log10)
export const log10Dependencies: Dependencies = { createLog10 }

export const createLog: Factory<'log', Logarithm> = /* @__PURE__ */ defineFunction(
  'log',
  [createDivideScalar],
  ({ divideScalar }, { self }) =>
    signatures(
      {
        'any, any': (x, base) =>
          (typeof x === 'number' && typeof base === 'number' ? logOfPositive(x, base) : null) ??
          divideScalar(self(x), self(base)),
      },
      logarithm(Math.log),
    ),
  { kernel: Math.log },
)
export const logDependencies: Dependencies = { createLog }

export const createLn: Factory<'ln', OfOne> = /* @__PURE__ */ naturalLogarithm(createLog)
export const lnDependencies: Dependencies = { createLn }

export const createLog1p: Factory<'log1p', LogarithmOfEach> = /* @__PURE__ */ defineFunction(
  'log1p',
  [createDivideScalar, createLog],
  ({ divideScalar, log }, { self }) =>
    signatures({ number: Math.log1p, 'any, any': log1pToBase(self, log, divideScalar) }, entrywise(self)),
  { kernel: Math.log1p },
)
export const log1pDependencies: Dependencies = { createLog1p }

export const createPow: Factory<'pow', ExactOfTwo> = /* @__PURE__ */ defineFunction(
  'pow',
  [createMultiply],
  () => signatures({ 'number, number': powerAmongReals, 'bigint, bigint': powerOfBigInts }),
  { kernel: powNumbers },
)
export const powDependencies: Dependencies = { createPow }

export const createNthRoot: Factory<'nthRoot', Root> = /* @__PURE__ */ defineFunction(
  'nthRoot',
  [],
  (_, { self }) =>
    signatures(
      { 'number | BigNumber | Array | Matrix': (a) => self(a, 2), 'number, number': rootOfNumber },
      realPairs(self),
    ),
  { kernel: rootKernel },
)
export const nthRootDependencies: Dependencies = { createNthRoot }

export const createHypot: Factory<'hypot', Length> = /* @__PURE__ */ defineFunction(
  'hypot',
  [createAbs],
  ({ abs }, { self }) =>
    signatures({
      '...number | BigNumber | Fraction': (values) => {
        if (isNumberRow(values)) return hypot(values)
        throw new TypeError('Unexpected type of argument to hypot')
      },
      'Array | Matrix': (x) => {
        const entries = flattened(entriesOf(x))
        const values = isNumberRow(entries) ? entries : entries.map((entry) => abs(entry))
        return isNumberRow(values) ? hypot(values) : values.reduce((length, value) => self(length, value), 0)
      },
    }),
)
export const hypotDependencies: Dependencies = { createHypot }

export const createNorm: Factory<'norm', OfOne> = /* @__PURE__ */ defineFunction(
  'norm',
  [createAbs, createDivideScalar, createPow, createSqrt],
  ({ abs }) => signatures({ 'number | Complex | BigNumber': (x) => abs(x), boolean: Number }),
)
export const normDependencies: Dependencies = { createNorm }
