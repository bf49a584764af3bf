import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { create } from '../../src/index.js'
import { formulas, outcomeOf } from './random-formulas.js'

const math = create()
const samples = () => ({
  x: 2,
  n: -3,
  s: 'n/a',
  w: math.unit('2 kg'),
  d: math.unit('3 m'),
  v: [3, 1, 2],
  none: null,
  day: new Date(0),
  order: { qty: 2, tax: { rate: 0.2 }, lines: [{ w: math.unit('1 kg') }] },
  f: (x) => x,
})
const found = (text, checker = math, variables = samples()) =>
  checker
    .checkFormula(text, { variables })
    .map(({ code, span }) => `${code} ${text.slice(span.start, span.end)}`)

test.each([
  ['1 + * 2', ['syntax *']],
  ['x > 0 ? prise : fo(totl)', ['unknown-name prise', 'unknown-name fo', 'unknown-name totl']],
  ['(a = 1; a) + a', ['unknown-name a']],
  ['oops + 5%', ['unknown-name oops']],
  ['order.tax.rat * x', ['unknown-name rat']],
  ['order.taxes.rate', ['unknown-name taxes']],
  ['sqrt(oops, 2)', ['argument-count sqrt(oops, 2)', 'unknown-name oops']],
  ['g(a) = a; g(1, 2)', ['argument-count g(1, 2)']],
  ['max()', ['argument-count max()']],
  ['s * 2', ['type s * 2']],
  ['w + 1', ['type w + 1']],
  ['x(2)', ['type x']],
  ['sin x', ['type sin x']],
  ['v ? 1 : 0', ['type v']],
  ['day + x', ['type day + x']],
  ['x[1]', ['type x[1]']],
  ['map(x, k => k)', ['type x']],
  ['a = w / d; 2 a + w', ['unit-mismatch 2 a + w']],
  ['(x > 0 ? w : 2 w) to m', ['unit-mismatch (x > 0 ? w : 2 w) to m']],
  ['0 kg < w < d', ['unit-mismatch w < d']],
  ['sum(map(order.lines, line => line.w)) + d', ['unit-mismatch sum(map(order.lines, line => line.w)) + d']],
  ['max(w, d)', ['unit-mismatch max(w, d)']],
  ['{ a: w }.a + d', ['unit-mismatch { a: w }.a + d']],
  ['fliter(v, y > 0)', ['unknown-name fliter']],
  ['order.constructor', ['not-allowed constructor']],
])('%s has %j', (text, problems) => expect(found(text)).toEqual(problems))

test.each(
  [
    'filter(v, y > 1)',
    'p(k) = k < 1 ? 0 : q(k - 1); q(k) = p(k); p(3)',
    'x > 0 ? (y = 1) : 0; y',
    'set() = (y = 1); set(); y',
    'a = w; h() = a + d; a = d; h()',
    'v[end] + f(1, 2, 3)',
    's == "n/a" ? 0 : 2 s',
    'isNumeric(s) and s > 1',
    'n >= 0 ? sqrt(n) > 1 : false',
    '(order.discount ?? 0) * x',
    'order.discount ? order.discount * 2 : 0',
    'order.shipping?.cost.net',
    'missing?.(1)',
    'order.extra = 1; order.extra + 1',
    'none ?? 2 min + 3 sec',
    'createUnit("widget"); 2 widget',
    '(k => j => k + j)(1)(2)',
    'day + 2 days > day',
    'format(x, { notation: "fixed" })',
    Array(20000).fill('x').join(' + '),
  ].map((text) => [text.slice(0, 60), text]),
)('%s runs, and has no problem', (_, text) => {
  expect(found(text)).toEqual([])
  create().evaluate(text, samples())
})

test('messages are for customers', () => {
  const messages = (text) =>
    math.checkFormula(text, { variables: samples() }).map(({ message, hint }) => [message, hint])
  expect(messages('w + d')).toEqual([
    [
      'The units do not match: "+" cannot take an amount in kg and an amount in m',
      'The dimensions differ: mass and length',
    ],
  ])
  expect(messages('round()')).toEqual([['"round" takes 1, 2 or 3 arguments, but is given 0', undefined]])
  expect(messages('ordr.qty')).toEqual([['Unknown name "ordr"', 'Did you mean "order"?']])
})

test('what it reports does fail, and what fails for a name is reported', () => {
  const leaves = [
    '1',
    '2.5',
    'x',
    'n',
    's',
    'w',
    'd',
    'v',
    'day',
    'order.qty',
    'order.nope',
    'true',
    '"7"',
    '(2 h)',
    'zzz',
  ]
  const functions = ['sqrt', 'abs', 'max', 'round', 'sum', 'sort', 'string', 'number', 'f', 'mean', 'concat']
  fc.assert(
    fc.property(formulas(leaves, functions, false), (text) => {
      const problems = math.checkFormula(text, { variables: samples() })
      const { error } = outcomeOf(() => math.evaluate(text, samples()))
      if (problems.length > 0) expect(error, JSON.stringify(problems)).toBeDefined()
      if (/^Undefined/.test(error?.message)) expect(problems).not.toEqual([])
      for (const { message } of problems) expect(message).not.toMatch(/Scalar|index:|undefined/)
    }),
    { seed: Number(process.env.SEED ?? 20), numRuns: Number(process.env.FUZZ_RUNS ?? 3000) },
  )
})

test('no function of the library leads it to run code of the program, or to change anything', () => {
  let calls = 0
  const spy = () => ++calls
  const [own, twin] = [create({ randomSeed: 'a' }), create({ randomSeed: 'a' })]
  own.import({ spy })
  const variables = {
    v: [3, 1, 2],
    o: {
      toString: spy,
      valueOf: spy,
      get lazy() {
        return spy()
      },
    },
    fs: [spy],
  }
  for (const name of Object.keys(own.expression.mathWithTransform))
    for (const args of [
      '',
      'v',
      'o',
      'fs',
      'o.lazy',
      'v, spy',
      'v, 1',
      '"spy(1)"',
      '"spy(1)", "x"',
      'spy, 0, 1',
    ])
      own.checkFormula(`${name}(${args})`, { variables })
  expect([calls, variables.v, own.random()]).toEqual([0, [3, 1, 2], twin.random()])
})

test('a count of arguments that it reports is refused by every function', () => {
  for (const name of Object.keys(math.expression.mathWithTransform))
    for (const args of ['', '2', '2, 1', '[1, 2], 1, 1', '1, 2, 1, true', '1, 2, 3, 4, 5']) {
      const text = `${name}(${args})`
      if (math.checkFormula(text).length > 0) expect(() => math.evaluate(text), text).toThrow()
    }
})

test('it knows of names that a program supplies, and of products', () => {
  const own = create({ implicitProducts: true })
  expect(found('2xy + x(y + 1) + xz', own, ['x', 'y'])).toEqual(['unknown-name xz'])
  own.SymbolNode.onUndefinedSymbol = () => 0
  expect(found('anything + nope(1)', own)).toEqual(['unknown-name nope'])
})

describe('in a sandbox', () => {
  const box = math.sandbox({ deny: ['sqrt', 'pow'], assignments: false, units: false, maxLength: 50 })

  test.each([
    ['sqrt(4)', 'not-allowed'],
    ['x^2', 'not-allowed'],
    ['x = 3 ? 1 : 0', 'not-allowed'],
    ['false ? (g(y) = 1) : 0', 'not-allowed'],
    ['createUnit("a")', 'not-allowed'],
    ['x * t', 'unknown-name'],
    ['1'.repeat(51), 'not-allowed'],
  ])('%s is reported and thrown as %s', (text, code) => {
    expect(box.checkFormula(text, { variables: ['x'] }).map((each) => each.code)).toEqual([code])
    expect(outcomeOf(() => box.evaluate(text, { x: 1 })).error.code).toBe(code)
  })

  test('nodes and LaTeX are held to its bounds', () => {
    expect(box.evaluate(math.parse('x + 1'), { x: 1 })).toBe(2)
    expect(box.compile(box.parseTex('\\frac{x}{2}')).evaluate({ x: 1 })).toBe(0.5)
    expect(() => box.evaluate(math.parse('x = 1'))).toThrow(/assign/)
    expect(() => box.parseTex('\\sqrt{4}').evaluate()).toThrow(/sqrt/)
    expect(() => box.parseTex('1'.repeat(51))).toThrow(/maxLength/)
  })

  test('an unknown name in a list is refused', () => {
    expect(() => math.sandbox({ deny: ['Simplify'] })).toThrow(/"Simplify".*"simplify"/)
    expect(() => math.sandbox({ allow: ['sqr'] })).toThrow(/"sqr"/)
  })

  test('completions leave out what it hides', () => {
    expect(box.completions('sq').map(({ label }) => label)).toEqual([
      'sqrtm',
      'square',
      'squeeze',
      'SQRT1_2',
      'SQRT2',
    ])
  })
})

describe('completions', () => {
  const labels = (text, position?) =>
    math.completions(text, position, { variables: samples() }).map(({ label }) => label)

  test('give variables, then members with their help, then units', () => {
    expect(labels('2 * or + 1', 6).slice(0, 2)).toEqual(['order', 'or'])
    expect(math.completions('hypo')).toEqual([
      {
        label: 'hypot',
        kind: 'function',
        syntax: expect.stringContaining('hypot('),
        description: expect.any(String),
      },
    ])
    expect(math.completions('3kW')).toContainEqual({ label: 'kWh', kind: 'unit' })
  })

  test('follow the place in the text', () => {
    expect(labels('order.tax.')).toEqual(['rate'])
    expect(labels('zed = 1; zip(zag) = map(v, zoo => z').slice(0, 4)).toEqual(['zag', 'zed', 'zip', 'zoo'])
    expect(labels('d to si')).not.toContain('sin')
    for (const text of ['concat("sq', "'sq", '1 # sq']) expect(labels(text)).toEqual([])
    expect(labels('v\' * "a" + hypo')).toEqual(['hypot'])
    expect(() => labels('a', 2)).toThrow(/position/)
  })
})
