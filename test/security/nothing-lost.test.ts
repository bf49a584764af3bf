import { Decimal } from 'decimal.js'
import * as mathjs from 'mathjs'
import { describe, expect, test } from 'vitest'
import { create } from '../../src/index.js'

const math = create()
const trip = (value, from = math, to = from) => JSON.parse(JSON.stringify(value, from.replacer), to.reviver)

test('every function gives for typed rows what it gives for Arrays', () => {
  const rows = () => [
    [3, 8],
    [20, 1],
  ]
  const outcome = (name, args) => {
    try {
      return math.format(math[name](...args))
    } catch {
      return 'refused'
    }
  }
  // These take any value as it is, or give another answer each time.
  const exempt = /^(clone|format|typeOf|is[A-Z].*|.*[rR]andom.*|config|typed|import|createUnit|chain)$/
  const names = Object.keys(math.expression.mathWithTransform).filter(
    (name) => typeof math[name] === 'function' && !exempt.test(name),
  )
  const differing = names.filter((name) =>
    [(a) => [a()], (a) => [a(), a()], (a) => [a(), 1]].some(
      (args) =>
        outcome(name, args(rows)) !==
        outcome(
          name,
          args(() => rows().map((row) => Float64Array.from(row))),
        ),
    ),
  )
  expect(differing).toEqual([])
  expect(math.max([[3, 8], Int32Array.of(20, 1)])).toBe(20)
})

describe('a stored quantity', () => {
  test('opens in mathjs at its size, and here in its own unit', () => {
    for (const [name, { prefixes }] of Object.entries(math.Unit.UNITS)) {
      if (name === 'VAR') continue
      for (const prefix of Object.keys(prefixes)) {
        const x = math.unit(2, prefix + name)
        const opened = trip(x, math, mathjs)
        const size = (y) => y.value + (y.units[0]?.unit.offset ?? 0) * (y.units[0]?.unit.value ?? 0)
        // Some of the sizes in mathjs are rounded.
        expect(size(opened) / size(x), prefix + name).toBeCloseTo(1, 2)
        expect(trip(x).formatUnits()).toBe(x.formatUnits())
      }
    }
  })

  test('keeps its size where its unit is unknown, or another', () => {
    const [own, other] = [create(), create()]
    own.createUnit('crate', '12 kg')
    other.createUnit('crate', '15 kg')
    const x = own.unit('5 crate / h')
    expect([own, other, math].map((to) => String(trip(x, own, to)))).toEqual([
      '5 crate / h',
      '60 kg / h',
      '60 kg / h',
    ])
  })

  test('in a base unit of another instance is no quantity here', () => {
    const [a, b] = [create(), create()]
    a.createUnit('usd')
    b.createUnit('apple')
    for (const name of ['add', 'multiply', 'divide'])
      expect(() => a[name](a.unit('1 usd'), b.unit('2 apple'))).toThrow(/Units do not match/)
  })
})

describe('a stored Parser', () => {
  const parserWith = (texts, instance = math) => {
    const parser = instance.parser()
    parser.evaluate(texts)
    return parser
  }

  test('keeps definitions and arrows, in text that does not grow', () => {
    const exact = create({ number: 'Fraction' })
    const parser = parserWith(['a = 2', 'f(x) = a x^2 + 0.5', 'g = x => f(x) + 1'], exact)
    const again = trip(trip(parser, exact), exact)
    expect(String(again.evaluate('g(3)'))).toBe('19.5')
    expect(again.toJSON()).toEqual(parser.toJSON())
  })

  test.each([
    [['adder(a) = g(x) = a + x', 'add3 = adder(3)'], /its "a" is not that of the parser/],
    [['f(x) = x', 'table = { twice: [f] }'], /table: it holds a function/],
  ])('refuses what it would lose: %j', (texts, message) => {
    expect(() => JSON.stringify(parserWith(texts))).toThrow(message)
  })
})

test.each([
  ['Complex', { re: 'a', im: 1 }, 're'],
  ['Fraction', { n: '', d: '3' }, 'n'],
  ['BigNumber', { value: '0x1' }, 'value'],
  ['number', { value: '' }, 'value'],
  ['bigint', { value: '' }, 'value'],
  ['Unit', { value: 1, unit: 5 }, 'unit'],
  ['ResultSet', { entries: 5 }, 'entries'],
  ['Parser', { functions: { f: 1 } }, 'functions'],
  ['ObjectNode', { properties: { a: 1 } }, 'properties'],
  ['BlockNode', { blocks: [{}] }, 'blocks'],
])('fromJSON and reviver name the damaged field of a %s', (type, json, field) => {
  const message = `Invalid JSON for ${type}: field "${field}"`
  expect(() => math[type].fromJSON(json)).toThrow(message)
  expect(() => math.reviver('', { mathjs: type, ...json })).toThrow(message)
})

describe.each([0, 1, 2, 3, 5, 6, 7, 8])('BigNumber functions under rounding mode %i', (rounding) => {
  const own = create({ number: 'BigNumber', precision: 10 })
  own.BigNumber.set({ rounding })
  const Wide = Decimal.clone({ precision: 700 })
  const rounded = (x) => String(x.toSignificantDigits(10, rounding))

  test('round as the value to 700 digits does', () => {
    for (const name of ['exp', 'sin', 'cos', 'tan', 'atan', 'sinh', 'tanh', 'asinh', 'cbrt'])
      for (const x of ['0.7', '-2.5', '1e-40', '-1e-200'])
        expect(String(own.evaluate(`${name}(${x})`)), `${name}(${x})`).toBe(rounded(new Wide(x)[name]()))
    expect(String(own.evaluate('2 ^ -1e-300'))).toBe(rounded(new Wide(1).minus('1e-300')))
    expect(String(own.evaluate('tanh(1e6)'))).toBe(rounded(new Wide(1).minus('1e-300')))
  })

  test('keep exact results', () => {
    expect(
      String(own.evaluate('[cbrt(27), log2(8), 4 ^ 0.5, log10(1e-300), log10(100), gamma(5), cbrt(8e-300)]')),
    ).toBe('[3, 3, 2, -300, 2, 24, 2e-100]')
  })
})

test('powers and logarithms of Fractions factorize nothing', () => {
  const prime = 2n ** 127n - 1n
  const square = math.fraction(prime * prime)
  expect([square.pow(1, 2).n, String(square.log(prime)), math.fraction(prime).pow(0.5)]).toEqual([
    prime,
    '2',
    null,
  ])
})
