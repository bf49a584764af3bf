import { Decimal } from 'decimal.js'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { all, create } from '../../src/index.js'
import { outcomes } from './outcomes.js'

const math = create(all)

test.each([
  ['round', Decimal.ROUND_HALF_UP],
  ['floor', Decimal.ROUND_FLOOR],
  ['ceil', Decimal.ROUND_CEIL],
  ['fix', Decimal.ROUND_DOWN],
])('%s treats a number as its decimal form', (name, mode) => {
  fc.assert(
    fc.property(fc.integer({ min: -1e9, max: 1e9 }), fc.nat(6), fc.nat(6), (digits, shift, places) => {
      const text = `${digits}e-${shift}`
      const expected = new Decimal(text).toDecimalPlaces(places, mode).toNumber() + 0
      expect(math[name](Number(text), places) + 0).toBe(expected)
      expect(math[name](math.bignumber(text), places).toNumber() + 0).toBe(expected)
    }),
  )
})

test('mod agrees with integer arithmetic in every type', () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), fc.integer().filter(Boolean), (x, y) => {
      const expected = ((BigInt(x) % BigInt(y)) + BigInt(y)) % BigInt(y)
      for (const to of [Number, BigInt, math.bignumber, math.fraction])
        expect(math.bigint(math.mod(to(x), to(y)))).toBe(expected)
    }),
  )
})

describe('numbers', () =>
  outcomes(
    {},
    `
  floor(0.3 / 0.1) => 3
  ceil((0.1 + 0.2) * 10) => 3
  floor(1e12 + 0.75) => 1000000000000
  round(2.4999999999999996) => 3
  round(1e20, 3) => 100000000000000000000
  round(1.26 + 2.54i, 1) => 1.3 + 2.5i
  floor(2.5i) => 2i
  round(1.256, [1, 2]) => [1.3, 1.26]
  floor([1.5 m, 2.5 m], m) => [1 m, 2 m]
  ceil([1.51 m], 1, m) => [1.6 m]
  round(1.25, bignumber(1)) => 1.3
  round(1.5, 16) => !from 0 to 15
  floor(19.5, -1) => 10
    floor(1.5, 16) => !in range 0 - 15
  round(bignumber(1), 0.5) => !must be an integer
  mod(1999999999999, 1000) => 999
  mod(1e17, 7) => 5
  mod(0.35, 0.07) => 0
  mod(1 - 2^-53, 0.5) == 0.5 => true
  mod(5, 0) => 5
  sign([-2, 0, 3]) => [-1, 0, 1]
  sign(-2 + 0i) => -1
  sign(-3 kg) => -1
  sign(3 degC) => !ambiguous
  square(2 + 3i) => -5 + 12i
  cube(2i) => -8i
  cube(2 m) => 8 m^3
  square(3 s) => 9 s^2
  conj((1 + 2i) ohm) => (1 - 2i) ohm
  [re(2), im(2), arg(2), den(0.75)] => [2, 0, 0, 4]
  12 & 10 | 1 => 9
  -8 >>> 28 => 15
  1.5 << 1 => !Integers expected in function leftShift
`,
  ))

describe('BigNumbers', () =>
  outcomes(
    { number: 'BigNumber', precision: 20 },
    `
  999999999999999999 mod 1000000000 => 999999999
  1e900000000 mod 7 => 1
  floor(2.9999999999999999) => 3
  round(0.49999999999999999) => 1
  [sign(-2), square(3), cube(3), arg(1)] => [-1, 9, 27, 0]
  arg(-1) => 3.1415926535897932385
  [1 << 64, -9 >> 1, ~5, 6 ^| 3] => [18446744073709551616, -5, -6, 5]
  [1 << -1, -5 >> Infinity, 0 << 9] => [NaN, -1, 0]
`,
  ))

describe('Fractions', () =>
  outcomes(
    { number: 'Fraction' },
    `
  round(2/3, 2) => 67/100
  [floor(-1/2), ceil(1/2), fix(-3/2), fix(3/2)] => [-1/1, 1/1, -1/1, 1/1]
  [sign(-1/2), square(2/3), cube(2/3)] => [-1/1, 4/9, 8/27]
  [12 & 10, 1 << 4, 16 >>> 2, ~0] => [8/1, 16/1, 4/1, -1/1]
  not 1e-400 => false
`,
  ))

describe('bigints', () =>
  outcomes(
    { number: 'bigint' },
    `
  [round(7), floor(7, 2), sign(-7), square(7), cube(7)] => [7, 7, -1, 49, 343]
  1 << 70 => 1180591620717411303424
  1 << 10000000000 => !maxDigits
`,
  ))
