import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { version } from '../../package.json'
import { create } from '../../src/index.js'

const math = create()
const big = create({ number: 'BigNumber' })
const shown = (instance, text) => instance.format(instance.evaluate(text), 5)

describe('exact cases', () => {
  test('perfect powers have exact roots and logarithms', () => {
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 90 }), fc.integer({ min: 1, max: 8 }), (base, n) => {
        const power = Number(BigInt(base) ** BigInt(n))
        expect([math.nthRoot(power, n), math.log(power, base)]).toEqual([base, n])
        expect(String(big.nthRoot(big.bignumber(power), n))).toBe(String(base))
        expect(String(big.log(big.bignumber(power), base))).toBe(String(n))
      }),
      { seed: 1, numRuns: 50 },
    )
  })

  test('bigint and Fraction keep their type', () => {
    expect(math.factorial(25n)).toBe(15511210043330985984000000n)
    expect(math.factorial(math.fraction(5))).toEqual(math.fraction(120))
    expect(math.log(math.fraction(8), math.fraction(4))).toEqual(math.fraction(3, 2))
    expect(math.pow(math.fraction(4, 9), math.fraction(1, 2))).toEqual(math.fraction(2, 3))
    expect(math.log10(10n ** 400n)).toBeCloseTo(400, 12)
  })

  test('powers on the axes have no stray parts', () => {
    expect(math.pow(math.i, 2)).toEqual(math.complex(-1, 0))
    expect(math.pow(-4, 1.5)).toEqual(math.complex(0, -8))
  })
})

describe('special values and branch cuts', () => {
  test.each([
    ['asin(2)', '1.5708 - 1.317i'],
    ['acos(-2)', '3.1416 - 1.317i'],
    ['acosh(-2)', '1.317 + 3.1416i'],
    ['atanh(2)', '0.54931 - 1.5708i'],
    ['acoth(0.5)', '0.54931 - 1.5708i'],
    ['asec(0.5)', '1.317i'],
    ['acsc(0.5)', '1.5708 - 1.317i'],
    ['asech(2)', '1.0472i'],
    ['atan(-2i)', '1.5708 - 0.54931i'],
    ['log2(-8)', '3 + 4.5324i'],
    ['log1p(-2)', '3.1416i'],
    ['lgamma(-1.5 + 0i)', '0.86005 - 6.2832i'],
    [
      '[gamma(0), gamma(-3), lgamma(-1), lgamma(1), zeta(1), zeta(-40), zeta(0)]',
      '[Infinity, Infinity, NaN, 0, NaN, 0, -0.5]',
    ],
    ['[besselJ(0, 0), besselY(0, 0), besselK(1, 1e4), besselJ(0.5, -1)]', '[1, -Infinity, 0, NaN]'],
    [
      '[erfinv(1), erfinv(2), lambertW(-1), gammainc(-1, 1), betainc(1, 1, 2)]',
      '[Infinity, NaN, NaN, NaN, NaN]',
    ],
    ['cbrt(-27 m^3)', '-3 m'],
    ['nthRoot([4, 27], [2, 3])', '[2, 3]'],
  ])('%s is %s', (text, want) => expect(shown(math, text)).toBe(want))

  test.each([
    [
      '[atan(Infinity), acos(0), exp(-Infinity), sin(Infinity), log(0), acot(0)]',
      '[1.5708, 1.5708, 0, NaN, -Infinity, 1.5708]',
    ],
    [
      '[asin(2), acosh(0.5), atanh(1), acoth(-1), gamma(-2), lgamma(2), zeta(-4)]',
      '[NaN, NaN, Infinity, -Infinity, Infinity, 0, 0]',
    ],
    [
      '[exp(1e30), exp(-1e30), tanh(1e30), gamma(1e30), 2 ^ 1e30, 0 ^ -1]',
      '[Infinity, 0, 1, Infinity, Infinity, Infinity]',
    ],
    ['[atan2(0, -1), atan2(0, 0), hypot(Infinity, NaN), nthRoot(0, -2)]', '[3.1416, 0, Infinity, Infinity]'],
    [
      '[erfinv(-1), lambertW(-1), digamma(-2), betaFunction(0, 1), betainc(2, 3, 1)]',
      '[-Infinity, NaN, NaN, Infinity, 1]',
    ],
    ['sqrt(-4)', '2i'],
    [
      '[phi, tau, LN2, LN10, LOG2E, LOG10E, SQRT2, SQRT1_2, E, PI]',
      '[1.618, 6.2832, 0.69315, 2.3026, 1.4427, 0.43429, 1.4142, 0.70711, 2.7183, 3.1416]',
    ],
  ])('for BigNumbers, %s is %s', (text, want) => expect(shown(big, text)).toBe(want))

  test('predictable keeps results real', () => {
    const text = '[sqrt(-1), log(-1), asin(2), (-8) ^ (1/3), (-8) ^ (2/3), (-8) ^ 0.5]'
    expect(shown(create({ predictable: true }), text)).toBe('[NaN, NaN, NaN, -2, 4, NaN]')
  })
})

describe('bad input', () => {
  test.each([
    ['nthRoot(-4, 2)', 'Root must be odd when a is negative.'],
    ['nthRoot(4, 0)', 'Root must be non-zero'],
    ['nthRoot(i, 2)', 'Use nthRoots instead'],
    ['nthRoots(1, 1.5)', 'Root must be an integer'],
    ['(-1)!', 'Value must be non-negative'],
    ['sec(2 m)', 'Unit in function sec is no angle'],
    ['atan2(2 + i, 1)', 'actual: Complex, index: 0'],
    ['hypot([1, i])', 'Unexpected type of argument to hypot'],
  ])('%s throws', (text, message) => expect(() => math.evaluate(text)).toThrow(message))

  test('an oversized result is refused, and the instance stays as it was', () => {
    expect(() => math.pow(3n, 10n ** 9n)).toThrow('maxDigits')
    expect(() => math.factorial(10n ** 9n)).toThrow('maxDigits')
    expect(() => big.evaluate('sin(1e2000000)')).toThrow('maxDigits')
    expect(String(big.evaluate('1/3'))).toBe(`0.${'3'.repeat(64)}`)
  })
})

describe('at 1200 digits', () => {
  const wide = create({ number: 'BigNumber', precision: 1200 })
  test.each([
    ['gamma(0.5) ^ 2', 'pi'],
    ['zeta(4)', 'pi ^ 4 / 90'],
    ['4 atan(1/5) - atan(1/239)', 'pi / 4'],
    ['exp(log(3))', '3'],
    ['tan(e) cos(e)', 'sin(e)'],
    ['erf(2) + erfc(2)', '1'],
  ])('%s = %s', (left, right) => {
    expect(wide.evaluate(`abs((${left}) / (${right}) - 1)`).lt('1e-1197')).toBe(true)
  })
})

test('version is that of the package', () => expect(math.version).toBe(version))
