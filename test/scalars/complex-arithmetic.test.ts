import fc from 'fast-check'
import { expect, test } from 'vitest'
import { add, complex, multiply, subtract } from '../../src/index.js'

const part = fc.oneof(fc.double(), fc.constantFrom(0, -0, 1, -2, 1e308, Infinity, NaN))
const value = fc.tuple(part, part).map(([re, im]) => complex(re, im))

test('arithmetic on the parts gives what complex.js gives, to the bit', () => {
  fc.assert(
    fc.property(value, value, (x, y) => {
      expect([add(x, y), subtract(x, y), multiply(x, y)]).toStrictEqual([x.add(y), x.sub(y), x.mul(y)])
    }),
    { numRuns: 3000 },
  )
})
