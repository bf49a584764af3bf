import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { all, create } from '../../src/index.js'
import { outcomes } from './outcomes.js'

const math = create(all)

test('a Fraction gives the nearest number, however long its terms are', () => {
  const integer = fc.integer({ min: 1 })
  fc.assert(
    fc.property(integer, integer, (n, d) => {
      const long = 10n ** 400n
      expect(math.number(math.fraction(BigInt(-n) * long + 1n, BigInt(d) * long))).toBe(-n / d)
    }),
  )
})

test('compareNatural is antisymmetric across all types', () => {
  const values = math
    .evaluate(
      '["a2", "a10", "", "-1.5", 2, NaN, bignumber(2), fraction(1, 2), 2i, 3i, 1 m, 2 m, 1 s, true, false, null]',
    )
    .valueOf()
  values.push(undefined, 2n, [1], [1, 2], math.matrix([1]), { a: 1 }, { a: 2 }, { b: 1 })
  for (const x of values)
    for (const y of values) {
      expect(math.compareNatural(x, y) + math.compareNatural(y, x)).toBe(0)
      expect(math.compareNatural(x, y) === 0).toBe(Object.is(x, y))
    }
})

test('clone shares nothing that can change', () => {
  const original = { list: [[1], math.complex(1, 2)], when: new Date(0) }
  const copy = math.clone(original)
  expect(copy).toEqual(original)
  expect([
    copy.list[0] === original.list[0],
    copy.list[1] === original.list[1],
    copy.when === original.when,
  ]).toEqual([false, false, false])
  expect(() => math.clone(/a/)).toThrow('Cannot clone')
})

describe('conversions', () =>
  outcomes(
    {},
    `
  [fraction(1e-8), fraction(5000000.25), fraction(1 / 7), fraction(0.33333333)] => [1/100000000, 20000001/4, 1/7, 1/3]
  [fraction(1.00000001), fraction("0.(3)"), fraction({n: 2, d: 4})] => [100000001/100000000, 1/3, 1/2]
  fraction(bignumber("3e-30")) => 3/1000000000000000000000000000000
  fraction(Infinity) => !cannot be represented
  bigint(bignumber("1e30")) => 1000000000000000000000000000000
  [bigint(), bigint(null), bigint(-2.5), bigint(fraction(5, 2)), bigint(true)] => [0, 0, -3, 3, 1]
  [boolean(), boolean("TRUE"), boolean("0"), boolean(bignumber(2)), boolean(fraction(0))] => [false, true, false, true, false]
  boolean("maybe") => !Cannot convert "maybe"
  [complex({re: 1, im: 2}), complex({abs: 2, arg: 0 deg})] => [1 + 2i, 2]
  complex({x: 1}) => !Expected object with properties
  complex({r: 1, phi: 1 m}) => !Phi is not a number
  [numeric("2"), numeric(2, "bigint")] => [2, 2]
  numeric(2i) => !valid input types
  numeric(2, "text") => !valid output types
`,
  ))

describe('tests and relations', () =>
  outcomes(
    {},
    `
  isZero([0i, bignumber(0), bigint(0), fraction(0), 0 m, 1 eV]) => [true, true, true, true, true, false]
  isInteger([0.1 * 3 * 10, 1e12 + 0.5, bignumber(2.5), fraction(4, 2)]) => [true, false, false, true]
  isNaN([bignumber(NaN), fraction(1), NaN m]) => [true, false, true]
  isFinite([bignumber(Infinity), bigint(1), 1 m, null]) => [false, true, true, false]
  [hasNumericValue(" "), hasNumericValue(true), hasNumericValue(2)] => [false, true, true]
  [compare(bignumber(1), 2), compare(bigint(2), bigint(1)), compare(fraction(1, 2), 0.5)] => [-1, 1, 0/1]
  [fraction(1, 3) < bignumber(0.4), bignumber(0.4) < fraction(1, 3), fraction(1, 3) < pi, pi < fraction(1, 3)] => [true, false, true, false]
  equalText(["a", "b"], "a") => [true, false]
  compareText(1, "a") => !actual: number, index: 0
  deepEqual([1], 1) => false
`,
  ))
