import fc from 'fast-check'
import { expect, test } from 'vitest'
import { add, complex, create, divide, divideScalar, multiply, subtract } from '../../src/index.js'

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

test('a number beside a Complex counts as the Complex that it converts to', () => {
  fc.assert(
    fc.property(value, part, (z, x) => {
      for (const operate of [add, subtract, multiply, divide]) {
        expect(operate(z, x)).toStrictEqual(operate(z, complex(x, 0)))
        expect(operate(x, z)).toStrictEqual(operate(complex(x, 0), z))
      }
      expect(divide(x, z)).toStrictEqual(divideScalar(x, z))
    }),
  )
})

test('an instance whose addScalar is replaced uses that for Complex values', () => {
  const math = create()
  math.import({ addScalar: () => 'replaced' }, { override: true })
  expect(math.add(complex(1, 2), complex(3, 4))).toBe('replaced')
})
