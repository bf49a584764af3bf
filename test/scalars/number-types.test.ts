import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { create } from '../../src/index.js'

const math = create()
const under = (number) => {
  const instance = create()
  instance.config({ number })
  return instance
}
const check = (property) => fc.assert(property, { seed: 17, numRuns: 300 })

test.each([
  ['480 + 10% + 300', 828],
  ['400*5% - 3', 17],
  ['50 + 20% + 10%', 66],
  ['200 - 10% \u2212 5', 175],
  ['10 % -3', -2],
  ['3%-100', -97],
  ['10% -3', -2],
  ['1e\u22123', 0.001],
  ['2e\u2212pi', 2 * Math.E - Math.PI],
  ['(3 > 2) | 4', 5],
])('%s is %s', (expression, value) => {
  expect(math.evaluate(expression)).toBe(value)
})

test.each([
  ['sqrt(49/64)', '7/8'],
  ['cbrt(-8/27)', '-2/3'],
  ['nthRoot(81, -4)', '1/3'],
  ['nthRoot([8, 1/27], 3)', '[2/1, 1/3]'],
  ['complex({ r: 2, phi: 0 })', '2'],
  ['sqrt(10^400) == 10^200', 'true'],
  ['log10(1/1000)', '-3/1'],
  ['log2(2^2000)', '2000/1'],
  ['log1p(99, 10)', '2/1'],
  ['log(0, 2)', '-Infinity'],
  ['hypot(3/7, 4/7)', '5/7'],
  ['norm([3/7, 4/7])', '5/7'],
  ['std(2, 5, 8)', '3/1'],
  ['corr([1, 2, 3], [1, 3, 2])', '1/2'],
  ['gamma(26)', '15511210043330985984000000/1'],
  ['betaFunction(2, 1/2)', '4/3'],
  ['zeta(-1)', '-1/12'],
  ['sqrt(-4)', '2i'],
  ['2 * pi', String(2 * Math.PI)],
  ['hex(2^60 + 1)', '"0x1000000000000001"'],
])('with Fractions, %s is %s', (expression, text) => {
  expect(math.format(under('Fraction').evaluate(expression))).toBe(text)
})

test('a value that no number can stand for is refused by its type', () => {
  expect(() => under('Fraction').evaluate('sin(1 / 10^400)')).toThrow(/Fraction that is out of the range/)
  expect(() => math.partitionSelect([1, 2], math.bignumber('1.00000000000000000001'))).toThrow(/BigNumber/)
  expect(() => math.multiply(2n ** 60n, math.i)).toThrow(/bigint/)
  expect(() => math.add(math.fraction(1, 3), math.bignumber(1))).toThrow(/Fraction to BigNumber/)
  expect(() => math.add(math.fraction(1, 3), Math.PI)).toThrow(/loss of precision/)
})

test.each([
  ['x/2 + x/3', 6, 5, 5 / 6],
  ['nthRoot(x, 4)', 16, 2, 1 / 32],
  ['(x + x) / (x^2 + x^2 + x^2)', 2, 1 / 3, -1 / 6],
  ['7 / 2 * x', 2, 6, 3],
])('with bigints, algebra keeps the value of %s', (text, x, value, slope) => {
  const instance = under('bigint')
  expect(Number(instance.simplify(text).evaluate({ x }))).toBeCloseTo(value, 13)
  for (const simplify of [true, false])
    expect(Number(instance.derivative(text, 'x', { simplify }).evaluate({ x }))).toBeCloseTo(slope, 13)
})

test('with bigints, a negative power does not become a division that truncates', () => {
  const instance = under('bigint')
  expect(instance.derivative('x^-2', 'x').evaluate({ x: 2n })).toBe(-0.25)
  expect(instance.simplify('3 * x^-1').evaluate({ x: 2n })).toBe(1.5)
})

test('a sum of BigNumbers is the exact sum, rounded once', () => {
  const Wide = math.BigNumber.clone({ precision: 1000 })
  const term = fc.tuple(fc.integer(), fc.integer({ min: -300, max: 300 })).map(([m, e]) => `${m}e${e}`)
  check(
    fc.property(fc.array(term, { minLength: 1 }), fc.array(term, { minLength: 1 }), (kept, cancelled) => {
      const big = (texts) => texts.map((text) => math.bignumber(text))
      const exact = kept.reduce((sum, text) => sum.plus(text), new Wide(0))
      const terms = [...big(cancelled), ...big(kept), ...big(cancelled).map((x) => x.neg())]
      expect(String(math.sum(terms))).toBe(String(exact.toSignificantDigits(64)))
    }),
  )
  expect(String(under('BigNumber').evaluate('sum(1e9000000000, 7, -1e9000000000)'))).toBe('7')
})

describe('text', () => {
  test('of a Fraction reads back as it', () => {
    const exponent = fc.bigInt({ min: 0n, max: 400n })
    check(
      fc.property(
        fc.bigInt(),
        fc.bigInt({ min: 1n, max: 5000n }),
        exponent,
        exponent,
        (n, d, twos, fives) => {
          const x = math.fraction(n, d * 2n ** twos * 5n ** fives)
          expect(math.fraction(math.format(x, { fraction: 'decimal' })).equals(x)).toBe(true)
        },
      ),
    )
  })

  test('of a Complex keeps small parts', () => {
    expect(math.string(math.complex(3e-16, -4e-160))).toBe('3e-16 - 4e-160i')
    expect(math.complex(3e-170, 4e-170).toPolar().r / 5e-170).toBeCloseTo(1, 15)
  })

  test.each(['de-DE', 'sv', 'he', 'ar', 'fa'])('follows Intl in %s', (locale) => {
    const intl = (x) => new Intl.NumberFormat(locale).format(x)
    expect(math.format(-1234.5, { locale })).toBe(intl(-1234.5))
    expect(math.format(math.fraction(-5, 4), { locale, fraction: 'decimal' })).toBe(intl(-1.25))
    expect(math.format(math.fraction(-5, 4), { locale })).toBe(`${intl(-5)}/${intl(4)}`)
    expect(math.format(math.complex(0, -2.5), { locale })).toBe(`${intl(-2.5)}i`)
    expect(math.format(1.5e-7, { locale })).toBe(`${intl(1.5)}e${intl(-7)}`)
  })

  test.each(['-', ' ', '/3'])('"%s" is no Fraction', (text) => {
    expect(() => math.fraction(text)).toThrow(/Invalid argument/)
  })
})

test.each(['bigint', 'Fraction', 'BigNumber'])('lengths in %s may be followed by a storage', (number) => {
  for (const storage of ['dense', 'sparse', 'packed']) {
    const made = create({ number }).evaluate(`ones(2, 3, "${storage}")`)
    expect([made.storage(), made.size()]).toEqual([storage, [2, 3]])
  }
})

test('a far smaller term decides the rounding of a sum in every mode', () => {
  const { BigNumber, sum } = create({ precision: 20 })
  for (let rounding = 0; rounding <= 8; rounding++) {
    BigNumber.set({ rounding })
    for (const large of ['1', '-1', '1.00000000000000000005'])
      for (const tiny of ['1e-900', '-1e-900']) {
        const exact = BigNumber.clone({ precision: 1000 }).add(large, tiny)
        expect(String(sum([large, tiny].map((x) => new BigNumber(x))))).toBe(
          String(exact.toSignificantDigits(20)),
        )
      }
  }
})
