import fc from 'fast-check'
import Peer from 'fraction.js'
import { expect, test } from 'vitest'
import { ceil, fix, floor, fraction, log, pow, round } from '../../src/index.js'
import { integerPower } from '../../src/kernels/big/integer.js'
import { fractionLog, fractionPower } from '../../src/scalars/fraction-math.js'

const ratio = (size) => fc.tuple(fc.bigInt(-size, size), fc.bigInt(1n, size)).map(([n, d]) => fraction(n, d))

test('integerPower is the operator', () =>
  fc.assert(fc.property(fc.bigInt(-9n, 9n), fc.bigInt(0n, 90n), (x, y) => integerPower(x, y) === x ** y)))

test('a power that no engine can hold is refused at once', () =>
  expect(() => integerPower(3n, 10n ** 12n)).toThrow('Maximum BigInt size exceeded'))

test('powers and logarithms agree with fraction.js', () =>
  fc.assert(
    fc.property(ratio(6n), fc.integer({ min: 1, max: 6 }), ratio(6n), (root, k, y) => {
      fc.pre(root.n > 0n)
      const x = root.pow(k)
      expect(fractionPower(x, y)?.toFraction()).toBe(x.pow(y)?.toFraction())
      for (const base of [y, root.pow(-2), root.pow(3)])
        expect(fractionLog(x, base)?.valueOf()).toBe(x.log(base)?.valueOf())
    }),
    { numRuns: 2000 },
  ))

test('long numbers are not factorized', () => {
  const [p, q] = [2n ** 521n - 1n, 2n ** 607n - 1n]
  expect(pow(fraction(p ** 3n, q ** 3n), fraction(-2, 3))).toEqual(fraction(q * q, p * p))
  expect(log(fraction(p ** 35n, q ** 35n), fraction(q ** 21n, p ** 21n))).toEqual(fraction(-5, 3))
  expect(fractionPower(fraction(p ** 3n + 1n), fraction(1, 3))).toBeUndefined()
})

test('rounding agrees with fraction.js', () =>
  fc.assert(
    fc.property(ratio(40n), fc.nat(3), (x, n) => {
      expect([floor(x, n), ceil(x, n), round(x, n), fix(x, n)]).toEqual([
        x.floor(n),
        x.ceil(n),
        x.round(n),
        x.s < 0n ? x.ceil(n) : x.floor(n),
      ])
    }),
    { numRuns: 2000 },
  ))

test.each(['0.(3)', '-1.2(34)', '.(9)', "+0.1'6'", '12.00(010)'])(
  '%s is read as fraction.js reads it',
  (text) => expect(fraction(text).toFraction()).toBe(new Peer(text).toFraction()),
)
