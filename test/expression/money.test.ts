import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { create } from '../../src/index.js'
import { ROUNDING_MODES } from '../../src/kernels/real/rounding-modes.js'

const holds = (...args) => fc.assert(fc.property(...args), { seed: 20, numRuns: 300 })

describe.each(ROUNDING_MODES)('roundingMode %s', (roundingMode) => {
  const math = create({ roundingMode })
  const byIntl = (text, digits) =>
    new Intl.NumberFormat('en', {
      roundingMode,
      useGrouping: false,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    }).format(text)
  const thousandths = fc.oneof(
    fc.integer({ min: -99999, max: 99999 }),
    fc.integer({ min: -999, max: 999 }).map((n) => 5 * n),
  )

  test('rounds and formats every type as Intl does', () => {
    holds(thousandths, fc.nat(3), (n, digits) => {
      const expected = byIntl(`${n}e-3`, digits)
      for (const x of [n / 1000, math.bignumber(n).div(1000), math.fraction(n, 1000)])
        expect(Number(math.round(x, digits)) + 0).toBe(Number(expected) + 0)
      for (const x of [n / 1000, math.bignumber(n).div(1000)])
        expect(math.format(x, { notation: 'fixed', precision: digits })).toBe(expected)
    })
  })

  test('rounds to tens and hundreds', () => {
    holds(thousandths, fc.integer({ min: 1, max: 3 }), (n, places) => {
      for (const x of [n, BigInt(n), math.bignumber(n), math.fraction(n)])
        expect(Number(math.round(x, -places)) + 0).toBe(
          Number(`${byIntl(`${n}e-${places}`, 0)}e${places}`) + 0,
        )
    })
  })
})

test('a change of roundingMode reaches compiled code, and a wrong one is refused', () => {
  const math = create()
  const code = math.compile('round(x)')
  const thrice = () => [1, 2, 3].map(() => code.evaluate({ x: 2.5 }))
  expect(thrice()).toEqual([3, 3, 3])
  math.config({ roundingMode: 'halfEven' })
  expect(thrice()).toEqual([2, 2, 2])
  expect(() => math.config({ roundingMode: 'bankers' })).toThrow(/halfEven/)
  expect(() => math.format(1, { roundingMode: 'bankers' })).toThrow(/halfEven/)
})

describe('inputLocale', () => {
  test.each(['de-DE', 'en-US', 'fr-FR', 'de-CH', 'en-IN', 'es-ES', 'ar-EG', 'pt-BR'])(
    'reads what Intl writes for %s',
    (inputLocale) => {
      const [math, format] = [create({ inputLocale }), new Intl.NumberFormat(inputLocale)]
      holds(fc.nat(2e9), (cents) => math.evaluate(`${format.format(cents / 100)} + 0`) === cents / 100)
    },
  )

  test.each([
    ['de-DE', 'max(1,5; 2,25) + min(1, 2)', 3.25],
    ['de-DE', '1,5e3 + 0xff', 1755],
    ['de-DE', 'reduce([1,5, 2]; (a; b) => a + b)', 3.5],
    ['fr-FR', '1 234,5', 1234.5],
    ['de-CH', "1'234.5", 1234.5],
    ['en-US', 'max(1,234, .5)', 1234],
  ])('%s reads %s', (inputLocale, text, value) => expect(create({ inputLocale }).evaluate(text)).toBe(value))

  test.each([
    ['de-DE', '1.5'],
    ['de-DE', '0.125'],
    ['de-DE', 'max(1,2,3)'],
    ['de-DE', '1,234.5'],
    ['fr-FR', '1.234'],
    ['en-US', 'max(1,5)'],
    ['en-US', '1234,567'],
  ])('%s refuses %s', (inputLocale, text) =>
    expect(() => create({ inputLocale }).evaluate(text)).toThrow(/Ambiguous number.*decimal mark/),
  )

  test('keeps every digit, and must be a known tag', () => {
    expect(
      String(create({ inputLocale: 'de', number: 'BigNumber' }).evaluate('12.345.678.901.234.567,89')),
    ).toBe('12345678901234567.89')
    expect(() => create({ inputLocale: 'xx' })).toThrow(/inputLocale/)
  })

  test('leaves the rules of algebra alone', () => {
    const math = create({ inputLocale: 'de-DE' })
    expect(String(math.simplify('0,5 x + x / 2'))).toBe('x')
    expect(math.derivative('nthRoot(x; 2) + atan(x)', 'x').evaluate({ x: 1 })).toBe(1)
  })
})

test('currency signs stand on either side once they are units', () => {
  const math = create()
  expect(math.evaluate('$5 + 1', { $5: 1 })).toBe(2)
  math.createUnit({ '€': {}, $: '0.5 €', R$: '0.25 €' })
  expect(math.evaluate('-€5 + 2.5€ + $10 + R$ 4').toNumber('€')).toBe(3.5)
  expect(math.evaluate('€10 / €4')).toBe(2.5)
  expect(math.evaluate('$total', { $total: 1 })).toBe(1)
  expect(String(math.unit('€5'))).toBe('5 €')
  expect(String(JSON.parse(JSON.stringify(math.evaluate('€12 / (2 h)')), math.reviver))).toBe('6 € / h')
})

test('preferredUnits decide how results are written, and nothing else', () => {
  const math = create({ preferredUnits: ['kWh', 'km/h', 'degC'] })
  const texts = ['2 kW * 3 h', '7200 kJ', '1 kWh to MJ', '[10 m/s]', '300.15 K', '2 m * 3 m']
  expect(texts.map((text) => math.format(math.evaluate(text), 10))).toEqual([
    '6 kWh',
    '2 kWh',
    '3.6 MJ',
    '[36 km / h]',
    '27 degC',
    '6 m^2',
  ])
  expect(math.evaluate('format(1 kWh, { preferredUnits: ["Wh"] })')).toBe('1000 Wh')
})

describe('dates', () => {
  const math = create()
  test.each([
    ['parseDate("2024-02-29") + 1 year', '2025-02-28T00:00:00.000Z'],
    ['parseDate("2024-03-31T10:00") - 1 month', '2024-02-29T10:00:00.000Z'],
    ['parseDate("2024-01-31") + (1 year + 1 month)', '2025-02-28T00:00:00.000Z'],
    ['90 minutes + parseDate("2026-03-29T00:30+01:00")', '2026-03-29T01:00:00.000Z'],
    ['parseDate("20260301T143005,25Z")', '2026-03-01T14:30:05.250Z'],
    ['parseDate("0099-12")', '0099-12-01T00:00:00.000Z'],
    ['max(parseDate("2020-01-02"), parseDate("2020-01-01"))', '2020-01-02T00:00:00.000Z'],
  ])('%s', (text, iso) => expect(math.evaluate(text).toISOString()).toBe(iso))

  test.each(['03/04/2026', '2026-02-30', '2026-13-01', '2026-03-01T25:00', 'March 1', '2026-3-1'])(
    'refuse %s',
    (text) => expect(() => math.parseDate(text)).toThrow(/ISO/),
  )

  test('subtract, add and compare to the millisecond', () => {
    const date = fc.integer({ min: -4e12, max: 4e12 }).map((time) => new Date(time))
    holds(date, date, (a, b) => {
      expect(math.add(b, math.subtract(a, b))).toEqual(a)
      expect(math.parseDate(a.toISOString())).toEqual(a)
      expect(math.evaluate('(a < b, a == a + 1 ms, a >= a)', { a, b })).toEqual([a < b, false, true])
    })
  })
})

describe.each(['BigNumber', 'Fraction'])('uniformNumbers under %s', (number) => {
  const math = create({ number, uniformNumbers: true })
  const scope = () => ({
    a: 0.1,
    b: 0.2,
    v: [0.1, 0.2],
    o: { c: 0.3 },
    f: () => 0.1,
    t: new Float64Array([0.1, 0.2]),
    w: math.unit(0.1, 'kg'),
  })

  test.each([
    'a + b',
    'sum(v)',
    'v[1] + v[end]',
    'o.c',
    'f() + b',
    'sum(t)',
    'sum(map(v, x => x))',
    'count([1, 2, 3]) / 10',
    '(v[1] = 0.3; v[1])',
    '(3 w).toNumeric("kg")',
  ])('%s is exactly 0.3', (text) => {
    const code = math.compile(text)
    for (let i = 0; i < 3; i++)
      for (const value of [math.evaluate(text, scope()), code.evaluate(scope())])
        expect([math.typeOf(value), String(value)]).toEqual([number, '0.3'])
  })
})
