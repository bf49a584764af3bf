import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { create } from '../../src/index.js'

const math = create()
const { evaluate, parse } = math
const last = (text, scope = {}) => {
  const result = evaluate(text, scope)
  return math.format(math.isResultSet(result) ? result.entries.pop() : result)
}

test.each([
  ['map(1:3, x => x^2)', '[1, 4, 9]'],
  ['map([5, 6], (x, at) => at[1])', '[1, 2]'],
  ['filter([3, -1, 4], x => x > 0)', '[3, 4]'],
  ['sort([1, 3, 2], (a, b) => b - a)', '[3, 2, 1]'],
  ['(() => 4)()', '4'],
  ['(x => x + 1)(2)^2', '9'],
  ['(a => b => c => a b c)(2)(3)(4)', '24'],
  ['adder(n) = x => x + n; 2 * adder(2)(5)', '14'],
  ['f(x) = x; f(2)(5)', '10'],
  ['f = true ? x => 1 : x => 2; f(0)', '1'],
  ['fact = n => n < 2 ? 1 : n fact(n - 1); fact(5)', '120'],
  ['(a = 2; b = a + 1; a b)', '6'],
  ['a = 1; (a = a + 1; a) + a', '3'],
  ['(even(n) = n == 0 or odd(n - 1); odd(n) = n != 0 and even(n - 1); even(4))', 'true'],
  ['counter = (n = 0; () => n = n + 1); counter(); counter()', '2'],
  ['[4, 5, 6][(k = end; k - 1)]', '5'],
  ['reduce([1, 2; 3, 4], (text, x) => concat(text, string(x)), "")', '"1234"'],
  ['reduce([], add, 7)', '7'],
  ['("a" == "a", "a" == "A", "a" != "1", "1" == "1.0")', '[true, false, true, true]'],
  ['["a", "b"] == "a"', '[true, false]'],
  ['7% of 100', '7'],
  ['200 + 10% of 50 + 1', '206'],
  ['50% of 10% of 3 kg', '0.15 kg'],
  ['of = 4; (10 % of, 10 % of - 1)', '[2, 1]'],
  ['ln(e^2)', '2'],
  ['価格 = 2; цена = 3; मूल्य = 4; 𠮷 = 5; 価格 цена मूल्य 𠮷', '120'],
])('%s is %s', (text, result) => {
  expect(last(text)).toBe(result)
  expect(last(parse(text).toString())).toBe(result)
})

test.each([
  ['1 => 2', 'syntax'],
  ['(x, x) => 1', 'syntax'],
  ['(a = 1;', 'syntax'],
  ['(a = 1; a) + a', 'unknown-name'],
  ['nothing(1)', 'unknown-name'],
  ['(x => x)(1, 2)', 'argument-count'],
  ['sqrt()', 'argument-count'],
  ['"a" * 2', 'type'],
  ['2 kg + 1', 'type'],
  ['pi(2)', 'type'],
  ['2 kg + 1 m', 'unit-mismatch'],
  ['2 kg < 1 m', 'unit-mismatch'],
  ['2 kg to m', 'unit-mismatch'],
  ['{}.constructor', 'not-allowed'],
])('%s fails with the code %s, which is not enumerable', (text, code) => {
  expect(() => evaluate(text)).toThrow(
    expect.toSatisfy((error) => error.code === code && !Object.keys(error).includes('code')),
  )
})

test("a program's own error keeps its code", () => {
  const f = () => {
    throw Object.assign(new Error('Too many arguments'), { code: 'E_MINE' })
  }
  expect(() => evaluate('f()', { f })).toThrow(expect.objectContaining({ code: 'E_MINE' }))
})

test('reduce needs an entry or a start', () => {
  expect(() => math.reduce([], math.add)).toThrow(/empty/)
})

test('the new forms print', () => {
  const tree = parse('(y=2;map(v,(a,b)=>a*y))')
  expect(String(tree)).toBe('(y = 2; map(v, (a, b) => a * y))')
  expect(tree.toTex()).toContain('\\mapsto')
  expect(tree.toHTML()).toContain('=&gt;')
  expect(math.freeVariables(tree)).toEqual(['v'])
  expect(String(math.resolve(parse('(a = 1; a + c)'), { a: 5, c: 2 }))).toBe('(a = 1; a + 2)')
})

describe.each([
  [
    'with no prototype',
    () => Object.assign(Object.create(null), { a: 2, o: Object.assign(Object.create(null), { b: 3 }) }),
  ],
  ['from another realm', () => runInNewContext('({ a: 2, o: { b: 3 } })')],
])('a scope %s', (_, make) => {
  test('is read and written, however often', () => {
    const [scope, code] = [make(), math.compile('c = a * o.b')]
    for (let i = 0; i < 3; i++)
      expect([evaluate('a * o.b', scope), code.evaluate(scope), scope.c]).toEqual([6, 6, 6])
  })

  test('keeps its guard', () => {
    for (const text of ['constructor', 'o.constructor', 'o.__proto__ = 1'])
      expect(() => evaluate(text, make())).toThrow(/No access/)
  })
})

describe('products of variables', () => {
  const scope = () => ({ x: 2, y: 5, rate: 3, e: 7, p: 11, f: (x) => x + 1 })
  const own = create({ implicitProducts: true })

  test.each([
    ['x(x + 1) + 2xy', 'x * (x + 1) + 2 * x * y'],
    ['xy^2 - x(y - 1)^2', 'x * y^2 - x * (y - 1)^2'],
    ['-xy! + 1/xy', '-x * y! + 1 / (x * y)'],
    ['x^y(1 - x)', 'x^y * (1 - x)'],
    ['ratex + 2pix + xsin(y)', 'rate * x + 2 * pi * x + x * sin(y)'],
    ['exp(1) + f(xy)', 'exp(1) + f(x * y)'],
    ['xy + 10%', 'x * y * 1.1'],
    ['sum(map([1, 2], xy => xy + x(2)))', '3 + 4 * x'],
    ['(xy = 1; xy + yx)', '1 + x * y'],
  ])('%s is %s', (text, plain) => {
    const expected = evaluate(plain, scope())
    const tree = parse(text, { variables: ['x', 'y', 'rate', 'e', 'p'] })
    expect(tree.evaluate(scope())).toBeCloseTo(expected, 10)
    expect(evaluate(String(tree), scope())).toBeCloseTo(expected, 10)
    const code = own.compile(text)
    for (let i = 0; i < 3; i++)
      expect([own.evaluate(text, scope()), code.evaluate(scope())]).toEqual([
        tree.evaluate(scope()),
        tree.evaluate(scope()),
      ])
  })

  test('the option sees parameters and assigned variables', () => {
    expect(own.evaluate('a = 3; g(t) = at(t + 1); g(2)').entries).toEqual([18])
  })
})
