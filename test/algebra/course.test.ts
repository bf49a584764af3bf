import { describe, expect, it } from 'vitest'
import { create } from '../../src/index.js'

const math = create()
const rows = (text) =>
  text
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.split(' | '))
const numbers = (nodes) => nodes.map((node) => node.evaluate())

// The expected values are textbook results.
describe('limitOf', () => {
  it.each(
    rows(`
    cos(x)^(1/x^2) | 0 | exp(-1/2)
    ((1+x)^(1/x) - e)/x | 0 | -e/2
    (sin(tan(x)) - tan(sin(x)))/x^7 | 0 | -1/30
    exp(x) * (exp(1/x - exp(-x)) - exp(1/x)) | Infinity | -1
    (x!)^(1/x)/x | Infinity | 1/e
    (x + sin(x))/(x + cos(x)) | Infinity | 1
    (2x + 1)/sqrt(x^2 + 3) | -Infinity | -2
    x floor(1/x) | 0 | 1
    x^x | 0 | 1
    (x^n - a^n)/(x - a) | a | n a^(n-1)`),
  )('of %s at %s', (text, point, expected) =>
    expect(math.symbolicEqual(math.limitOf(text, 'x', point), expected)).toBe(true),
  )

  it.each(
    rows(`
    1/x | 0 | does not exist
    sin(1/x) | 0 | oscillates
    x sin(x) | Infinity | oscillates
    exp(a x) | Infinity | depends on
    sqrt(-1 - x^2) | 0 | not real`),
  )('refuses %s at %s', (text, point, message) =>
    expect(() => math.limitOf(text, 'x', point)).toThrow(message),
  )
})

describe('summation', () => {
  it.each(
    rows(`
    k k! | 1 | n | (n + 1)! - 1
    1/(sqrt(k) + sqrt(k + 1)) | 1 | n | sqrt(n + 1) - 1
    log(1 + 1/k) | 1 | n | log(n + 1)
    k combinations(n, k) | 0 | n | n 2^(n - 1)
    cos(k x) | 1 | n | (sin((n + 1/2) x) - sin(x/2))/(2 sin(x/2))
    (-1)^k combinations(n, k) | 0 | n | 0
    1/(2k - 1)^2 | 1 | Infinity | pi^2/8
    (-1)^(k + 1)/k | 1 | Infinity | log(2)
    k^2/k! | 1 | Infinity | 2e
    (-1)^k/(2k + 1)! | 0 | Infinity | sin(1)`),
  )('of %s', (term, from, to, expected) =>
    expect(math.symbolicEqual(math.summation(term, 'k', from, to), expected)).toBe(true),
  )

  it.each(
    rows(`
    1/k | Infinity | diverges
    2^k | Infinity | diverges
    1/((k - 3) * (k - 2)) | 1000000 | no real value
    k | 2.5 | not a whole number
    1/k | n | no closed form`),
  )('refuses %s up to %s', (term, to, message) =>
    expect(() => math.summation(term, 'k', 1, to)).toThrow(message),
  )
})

describe('solve', () => {
  it.each([
    ['(x - 3)^(2x) = 1', [0, 2, 4]],
    ['(x^2 - 5x + 5)^(x^2 - 9x + 20) = 1', [1, 2, 3, 4, 5]],
    ['nthRoot(x, 5) = -2', [-32]],
    ['log(x) + x^2 = log(x) + 4', [2]],
    ['sqrt(x)^2 = x^2 - 6', [3]],
    ['9^x + 6^x = 2 * 4^x', [0]],
    ['x^log10(x) = 100 x', [0.1, 100]],
    ['cbrt(x + 1) = x - 5', [7]],
    ['x + 12345678901234567890 = 12345678901234567897', [7]],
  ])('%s', (equation, expected) => expect(numbers(math.solve(equation, 'x'))).toEqual(expected))

  it('keeps a solution that holds for only some values of a parameter', () =>
    expect(math.solve('sqrt(x + a) = x', 'x').map((root) => root.evaluate({ a: -0.1875 }))).toEqual([
      0.25, 0.75,
    ]))

  it('finds all roots of a loan over thirty years', () => {
    const rates = numbers(math.solve('1000 (1 + x/12)^360 = 5000', 'x'))
    expect(rates).toHaveLength(360)
    expect(rates[1]).toBeCloseTo(12 * Math.expm1(Math.log(5) / 360), 13)
  })

  it('finds solutions that only touch, and leaves out poles', () => {
    const within = (equation) => math.solve(equation, 'x', { from: 0, to: '2 pi' }).join()
    expect(within('2 sin(x)^2 = 1 + cos(x)')).toBe('pi / 3,pi,5 * pi / 3')
    expect(math.solve('cos(x) = 1 - x^2/2', 'x', { from: -1, to: 1 }).join()).toBe('0')
    expect(within('tan(x) cos(x) = 1')).toBe('')
    expect(() => within('sin(x)^2 + cos(x)^2 = 1')).toThrow('infinitely many')
  })
})

describe('long whole numbers', () => {
  it.each(['number', 'bigint', 'BigNumber', 'Fraction'])('stay exact under %s', (number) => {
    const own = create({ number })
    const cube = own.expand('(x - 1000003)^3')
    const stored = JSON.parse(JSON.stringify(cube, own.replacer), own.reviver)
    for (const node of [cube, cube.cloneDeep(), stored])
      expect(own.symbolicEqual(node, '(x - 1000003)^3')).toBe(true)
    expect(own.symbolicEqual('9007199254740993', '9007199254740992')).toBe(false)
  })

  it('print in full', () => expect(String(math.expand('3^40 x'))).toBe('12157665459056928801 * x'))
})

describe('symbolicEqual', () => {
  it.each(
    rows(`
    1/(sqrt(3) - 1) | (sqrt(3) + 1)/2
    cos(pi/7) cos(2 pi/7) cos(4 pi/7) | -1/8
    cos(pi/5) | (1 + sqrt(5))/4
    sin(30 deg) | 1/2
    e^(i pi) | -1
    sqrt(x^2) | abs(x)
    [x + x, 1] | 2 * [x, 1/2]`),
  )('proves %s = %s', (a, b) => expect(math.symbolicEqual(a, b)).toBe(true))

  it.each(
    rows(`
    sqrt(x^2) | x
    sqrt(10^20 + 1) | 10^10
    1/3 | 0.3333333333333333
    abs((-1)^x) | (-1)^x
    sqrt(3 - 2 sqrt(2)) | 1 - sqrt(2)
    asin(sin(x)) | x
    [1, 2] | [1, 2, 3]`),
  )('does not prove %s = %s', (a, b) => expect(math.symbolicEqual(a, b)).toBe(false))
})

it('sees the functions that an expression has defined', () => {
  const last = (text) => String(math.evaluate(text).entries.pop())
  expect(last('f(x) = x^2; g(t) = f(t + 1); derivative("g(x)", "x")')).toBe('2 * (x + 1)')
  expect(last('f(x) = x^2; solve("f(x) = 4", "x")')).toBe('-2,2')
  expect(() => last('f(x) = f(x - 1); expand("f(x)")')).toThrow('calls itself')
})

it.each([
  'solve("sin(1/x) = x^9", "x", { from: 1e-9, to: 1 })',
  'summation("k^300 * 2^k", "k", 1, "n")',
  'productOver(1, k, 1, 1e12)',
  'integrate("1/(x^200 + x + 1)^3", "x")',
])('stops %s when the time is up', (text) =>
  expect(() => create({ limits: { timeMs: 30 } }).evaluate(text)).toThrow('timeMs'),
)
