import { describe, expect, test } from 'vitest'
import { create, evaluate, format, parse } from '../../src/index.js'

test('a percentage takes its base once, however deep the chain', () => {
  const text = `${'('.repeat(60)}1${' + 100%)'.repeat(60)}`
  expect(evaluate(text)).toBe(2 ** 60)
})

describe('the language', () => {
  test.each([
    ['12.7 cm to inch', '5 inch'],
    ['sin(45 deg) ^ 2', '0.5'],
    ['9 / 3 + 2i', '3 + 2i'],
    ['-3 ^ 2 ^ 2', '-81'],
    ['6 / 2 pi / pi', '3'],
    ['250 - 20%', '200'],
    ['1 < 4 <= 4 < 3', 'false'],
    ['0 ? 1 : 0 ? 2 : 3', '3'],
    ['[4, 5; 6, 7][end, :]', '[6, 7]'],
    ['(1, (2, 3))', '[1, [2, 3]]'],
    ['{ a: null }.a?.b.c ?? 0b101', '5'],
    ['v = [1, 2]; w = v; u = clone(v); v[4] = 9; (w, u) # w is v', '[[1, 2, 0, 9],[1, 2]]'],
    ['adder(n) = f(x) = x + n; plus2 = adder(2); plus2(5)', '[7]'],
    ['false and missing', 'false'],
  ])('%s', (text, expected) => {
    const flat = (shown) => shown.replaceAll(' ', '')
    expect(flat(format(evaluate(text), 14))).toBe(flat(expected))
  })

  test('takes a sum of 50,000 terms', () => {
    const text = Array(50_000).fill('1').join(' + ')
    expect(evaluate(text)).toBe(50_000)
    expect(parse(text).compile().evaluate()).toBe(50_000)
  })

  test('hands rawArgs functions their nodes, and prefers a transform', () => {
    const math = create()
    const quote = Object.assign((args) => String(args[0]), { rawArgs: true })
    math.import({ quote, side: Object.assign(() => 'outside', { transform: () => 'inside' }) })
    expect(math.evaluate('quote(a+b)')).toBe('a + b')
    expect([math.side(), math.evaluate('side()')]).toEqual(['outside', 'inside'])
  })

  test.each([
    ['1 + (2 * nope)', 'nope'],
    ['1 + (2 m + 3 s)', '2 m + 3 s'],
    ['1 + ]', ']'],
  ])('marks the failing part of %s', (text, part) => {
    expect.assertions(1)
    try {
      parse(text).evaluate()
    } catch ({ span }) {
      expect(text.slice(span.start, span.end)).toBe(part)
    }
  })

  test.each(['sin.constructor', '{}.__proto__', 'sin.call(0, 1)', 'constructor', '[1]._data'])(
    'refuses %s',
    (text) => {
      expect(() => evaluate(text)).toThrow(/No access/)
    },
  )
})
