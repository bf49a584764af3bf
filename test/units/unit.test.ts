import fc from 'fast-check'
import * as mathjs from 'mathjs'
import { describe, expect, test } from 'vitest'
import { create } from '../../src/index.js'

const math = create()
const big = create({ number: 'BigNumber' })
const exact = create({ number: 'Fraction' })
const show = (text, instance = create()) => instance.format(instance.evaluate(text), 14)

describe('conversion', () => {
  test('agrees with mathjs on every unit that it defines correctly', () => {
    for (const name of Object.keys(mathjs.Unit.UNITS).filter(
      (each) => !['psi', 'hp', 'VAR'].includes(each),
    )) {
      const [ours, theirs] = [math, mathjs].map((library) => library.unit(3, name).toSI().toNumber())
      expect(Math.abs(ours / theirs - 1), name).toBeLessThan(1e-15)
    }
  })

  test('is exact on Fractions and BigNumbers', () => {
    expect(exact.evaluate('1 lb').toNumeric('kg').toFraction()).toBe('45359237/100000000')
    expect(exact.evaluate('100 degF').toNumeric('degC').toFraction()).toBe('340/9')
    expect(exact.evaluate('1 EiB').toNumeric('B').n).toBe(2n ** 60n)
    expect(String(big.evaluate('1 atm').toNumeric('torr'))).toBe('760')
    expect(String(big.evaluate('1 cycle').toNumeric('deg').toSD(62))).toBe('360')
    expect(String(big.evaluate('sqrt(4 km^2)').toNumeric('m'))).toBe('2000')
    expect(String(big.unit(big.bignumber(3), 'hm^0.5').toNumeric('m^0.5'))).toBe('30')
  })

  test('follows the definitions of psi and horsepower', () => {
    expect(exact.evaluate('1 psi == 1 lbf / inch^2')).toBe(true)
    expect(math.unit(1, 'hp').toNumber('ft lbf / s')).toBeCloseTo(550, 12)
  })

  test('follows a change of precision', () => {
    const instance = create({ number: 'BigNumber', precision: 20 })
    instance.evaluate('1 deg')
    instance.config({ precision: 40 })
    expect(String(instance.evaluate('180 deg').toNumeric('rad'))).toBe(
      '3.141592653589793238462643383279502884197',
    )
  })

  test('there and back gives the amount', () => {
    const length = fc.constantFrom('m', 'ft', 'nm', 'mile', 'kilometer', 'nauticalMile')
    fc.assert(
      fc.property(fc.integer(), length, length, (n, from, to) => {
        const amount = exact.fraction(n, 7)
        expect(exact.unit(exact.unit(amount, from).toNumeric(to), to).toNumeric(from)).toEqual(amount)
      }),
    )
  })
})

test.each([
  '1 eV < 2 eV',
  '1 eV > 0 J',
  'electronMass != protonMass',
  '100 degC > 300 K',
  '50 degF < 20 degC',
  '100 degC == 212 degF',
  '0.1 m + 0.2 m == 30 cm',
  '1 knot == 1 nauticalMile / h',
  '1 mph == 1 mile / h',
  '1 kcal == 1000 calorie',
  '60 rpm == 1 Hz',
])('%s', (text) => {
  expect([math.evaluate(text), big.evaluate(text)]).toEqual([true, true])
})

test.each([
  ['4 N * 5 m', '20 J'],
  ['(3 km/h) * (2 h)', '6 km'],
  ['8 m / (2 m)', '4'],
  ['1 / (4 s)', '0.25 Hz'],
  ['25000 g', '25 kg'],
  ['sqrt(-9 m^2)', '(3i) m'],
  ['abs(-7 degC)', '-7 degC'],
  ['abs(-7 m)', '7 m'],
  ['2i * 3 VA', '(6) VAR'],
  ['(2 bar).toSI()', '2e+5 kg / (m s^2)'],
  ['(100 minute).splitUnit(["hour", "minute"])', '[1 hour, 40 minute]'],
  ['splitUnit(fraction(-7, 2) ft, [ft, inch])', '[-3/1 ft, -6/1 inch]'],
  ['unit("3 kΩ") to ohm', '3000 ohm'],
  ['unit("20 °C") to K', '293.15 K'],
  ['unit("5 µm") to nm', '5000 nm'],
  ['unit("2 J / (kg K)")', '2 J / (kg K)'],
])('%s is %s', (text, expected) => {
  expect(show(text)).toBe(expected)
})

test.each([
  ['3 (m', /Unmatched "\("/],
  ['m)', /Unmatched "\)"/],
  ['m^', /must be followed/],
  ['m /', /Trailing/],
  ['3 smoots', /"smoots" not found/],
  ['3', /no units/],
])('the unit %s is refused', (text, message) => {
  expect(() => math.Unit.parse(text)).toThrow(message)
})

describe('createUnit', () => {
  test('adds units, aliases and dimensions to one instance', () => {
    const instance = create()
    instance.createUnit({
      sheep: {},
      flock: { definition: '40 sheep', aliases: ['flocks'], prefixes: 'long' },
    })
    expect(show('2 kiloflocks to sheep', instance)).toBe('80000 sheep')
    expect(() => instance.unit('1 sheep').toSI()).toThrow(/custom unit/)
    expect(() => math.unit('1 sheep')).toThrow(/not found/)
  })

  test('takes soft names, and others only with override', () => {
    const instance = create()
    instance.createUnit('knot', '2 m')
    instance.import({ rpm: 5 })
    expect([show('1 knot to m', instance), instance.evaluate('rpm')]).toEqual(['2 m', 5])
    expect(() => instance.createUnit('mile', '2 m')).toThrow(/already exists/)
    instance.createUnit('mile', '2 m', { override: true })
    expect(show('1 mile to m', instance)).toBe('2 m')
  })

  test('is not run by reading its help', () => {
    const instance = create()
    expect(String(instance.help('createUnit'))).toContain('block')
    expect(instance.Unit.isValuelessUnit('block')).toBe(false)
  })

  test('adds nothing after an error', () => {
    const instance = create()
    expect(() => instance.createUnit({ good: {}, bad: '1 nonsense' })).toThrow(/Could not create unit "bad"/)
    expect([instance.Unit.isValuelessUnit('good'), instance.Unit.BASE_DIMENSIONS.length]).toEqual([false, 9])
  })

  test('notices edits to the tables', () => {
    const instance = create()
    instance.unit('km')
    instance.Unit.deleteUnit('m')
    expect(() => instance.unit('km')).toThrow(/not found/)
    instance.Unit.setUnitSystem('us')
    expect(instance.unit('1 lbf').to('N').simplify().formatUnits()).toBe('lbf')
  })
})

test('a quotient of short amounts converts to the short amount that it stands for', () => {
  expect(String(create().evaluate('10 km / 30 min to km/h'))).toBe('20 km / h')
})
