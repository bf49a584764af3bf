/** `multiply` lists `addScalar` without using it, since an instance made from it has always had that member. */

import { type Dependencies, defineFunction, type Factory, signatures, signaturesOf } from '../core/define.js'
import { bezoutSignatures } from '../functions/integers/divisors.js'
import { multiplyRows } from '../kernels/dense/row-arithmetic.js'
import { divideNumbers, multiplyNumbers } from '../kernels/real/arithmetic.js'
import { withEach, withScalar } from '../matrices/entrywise.js'
import { createAddScalar } from '../scalars/add-scalar.js'
import { createDivideScalar } from '../scalars/divide-scalar.js'
import { createMultiplyScalar } from '../scalars/multiply-scalar.js'
import { createInv } from './absent.js'
import type { Bezout, Product, Scaling } from './overloads.js'

export const createMultiply: Factory<'multiply', Product> = /* @__PURE__ */ defineFunction(
  'multiply',
  [createAddScalar, createMultiplyScalar],
  ({ multiplyScalar }, { registry, self }) =>
    signatures(
      {
        'Array | Matrix, Array | Matrix': () => {
          throw new TypeError("Cannot multiply two arrays: the matrix product is in 'mathwright'")
        },
        'any, any': multiplyScalar,
        'any, any, ...any': (x, y, more) =>
          more.reduce((product, factor) => self(product, factor), self(x, y)),
      },
      signaturesOf(multiplyScalar),
      withScalar(self, {
        linear: 'multiply',
        rowKernel: registry.hasDefaults(createMultiply) ? multiplyRows : undefined,
      }),
    ),
  { kernel: multiplyNumbers },
)
export const multiplyDependencies: Dependencies = { createMultiply }

export const createDivide: Factory<'divide', Scaling> = /* @__PURE__ */ defineFunction(
  'divide',
  [createDivideScalar, createMultiply, createInv],
  ({ divideScalar, multiply, inv }) =>
    signatures(
      {
        'Array | Matrix, Array | Matrix': (x, y) => multiply(x, inv(y)),
        'any, Array | Matrix': (x, y) => multiply(x, inv(y)),
        'Array | Matrix, any': (x, y) => withEach(x, y, divideScalar, { linear: 'divide' }),
      },
      signaturesOf(divideScalar),
    ),
  { kernel: divideNumbers },
)
export const divideDependencies: Dependencies = { createDivide }

export const createXgcd: Factory<'xgcd', Bezout> = /* @__PURE__ */ defineFunction('xgcd', [], (_, { self }) =>
  bezoutSignatures(self, (terms) => terms),
)
export const xgcdDependencies: Dependencies = { createXgcd }
