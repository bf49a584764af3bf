import { describe, expect, test } from 'vitest'
import { create } from '../../src/index.js'

const ESCAPE = '"config({ precision: 5 })"'

describe('a sandbox is a view of its instance', () => {
  test('its values are of the classes of the instance', () => {
    const math = create({ number: 'BigNumber' })
    for (const text of ['0.1 + 0.2', '[1, 2; 3, 4]', '2 kg * 3 m', 'parse("x + 1")', '1:3'])
      expect(math.sandbox().evaluate(text)).toStrictEqual(math.evaluate(text))
  })

  test('what it compiled or left in a scope follows imports, units and settings', () => {
    const math = create()
    const box = math.sandbox()
    const scope = {}
    const code = box.compile('sin(90) + vat')
    box.evaluate('load = 24 kg; tax(x) = x * vat', scope)
    math.import({ vat: 0.25 })
    math.createUnit('usd')
    math.config({ angle: 'deg' })
    expect(code.evaluate()).toBe(1.25)
    expect(box.evaluate('tax(100)', scope)).toBe(25)
    expect(String(box.evaluate('load * (2 usd / kg)', scope))).toBe('48 usd')
  })

  test('what it hides stays visible outside, however often both evaluate one text or function', () => {
    const math = create()
    const box = math.sandbox({ deny: ['sqrt'] })
    const scope = { x: 4 }
    math.evaluate('root(x) = sqrt(x)', scope)
    for (let i = 0; i < 5; i++) {
      for (const text of ['sqrt(x)', 'root(x)', 'simplify("sqrt(4)").evaluate()']) {
        expect(math.evaluate(text, scope)).toBe(2)
        expect(() => box.evaluate(text, scope)).toThrow(/Undefined function sqrt/)
      }
    }
  })

  test('the limits of the instance hold where it sets none of its own', () => {
    const math = create({ limits: { maxElements: 10 } })
    expect(() => math.sandbox().evaluate('ones(11)')).toThrow(/maxElements is 10/)
    expect(math.sandbox({ maxElements: 20 }).evaluate('sum(ones(11))')).toBe(11)
  })

  test('the automatic choice of units lasts for one call, and for its result', () => {
    const math = create()
    const box = math.sandbox()
    const heat = box.evaluate('1 BTU; 2 BTU / s * 3 s').entries[0]
    expect(String(box.evaluate('2 N * 3 m'))).toBe('6 J')
    expect(String(math.evaluate('2 N * 3 m'))).toBe('6 J')
    expect(String(heat)).toBe('6 BTU')
  })
})

describe('the confinement belongs to the run', () => {
  const math = create()
  const other = create()
  const scope = () => ({
    tree: math.parse('(x)'),
    foreignTree: other.parse('(x)'),
    hostParser: math.parser(),
    hostEvaluate: math.evaluate,
    code: math.compile('run(text)'),
    call: (fn, x) => fn(x),
    callNested: ({ fn }, x) => fn(x),
    run: (node) => node.evaluate(),
    raw: Object.assign(([node]) => node.compile().evaluate(), { rawArgs: true }),
  })

  test.each([
    `tree.map(f(a, b, c) = parse(${ESCAPE})).evaluate()`,
    `foreignTree.map(f(a, b, c) = parse(${ESCAPE})).evaluate()`,
    `hostParser.evaluate(${ESCAPE})`,
    `parser().evaluate(${ESCAPE})`,
    `hostEvaluate(${ESCAPE})`,
    `code.evaluate({ run: evaluate, text: ${ESCAPE} })`,
    `call(evaluate, ${ESCAPE})`,
    `call(hostEvaluate, ${ESCAPE})`,
    `call(f(x) = evaluate(x), ${ESCAPE})`,
    `call(compile(${ESCAPE}).evaluate, {})`,
    `callNested({ fn: evaluate }, ${ESCAPE})`,
    `run(parse(${ESCAPE}))`,
    `run(compile(${ESCAPE}))`,
    'raw(config({ precision: 5 }))',
  ])('%s', (text) => {
    expect(() => math.sandbox().evaluate(text, scope())).toThrow(/Undefined function config/)
    expect([math.config().precision, other.config().precision]).toEqual([64, 64])
  })

  test('functions that the library makes keep to the limits', () => {
    for (const text of ['d.sample(2e6)', 'f = d.sample; f(2e6)', 'call(d.sample, 2e6)'])
      expect(() => math.sandbox().evaluate(`d = distribution("normal", 0, 1); ${text}`, scope())).toThrow(
        /maxElements/,
      )
  })

  test('so do those that the host had it make', () => {
    const given = { d: math.distribution('normal', 0, 1), code: math.compile('ones(n)') }
    for (const text of ['d.sample(2e6)', 'f = d.sample; f(2e6)', 'sum(code.evaluate({ n: 2e6 }))'])
      expect(() => math.sandbox().evaluate(text, given)).toThrow(/maxElements/)
  })

  test('its trees and functions stay confined when the host runs them', () => {
    const box = math.sandbox({ deny: ['sqrt'] })
    const tree = box.parse('1 + sqrt(4)')
    for (const node of [tree, tree.args[1], tree.cloneDeep(), tree.transform((node) => node)]) {
      expect(() => node.evaluate()).toThrow(/Undefined function sqrt/)
      expect(() => node.compile().evaluate()).toThrow(/Undefined function sqrt/)
    }
    const root = box.evaluate('root(x) = sqrt(x) + sin(x)')
    expect(() => root(4)).toThrow(/Undefined function sqrt/)
    expect(() => math.sandbox().evaluate('root(4)', { root })).toThrow(/Undefined function sqrt/)
  })
})

describe("a host's function", () => {
  const math = create()
  const big = () => math.evaluate('A = [1]; A.set((1,), sqrt(4)); sum(A) + sum(ones(50))').entries[0]
  math.import({ big })
  class Shop {
    total() {
      return big()
    }
  }

  test.each(['big()', 'own()', 'tools.big()', 'shop.total()', 'map([1], own)[1]', 'g = own; [g][1]()'])(
    'behaves as it does outside: %s',
    (text) => {
      const scope = { own: () => big(), tools: { big }, shop: new Shop() }
      const result = math.sandbox({ deny: ['sqrt'], maxElements: 10 }).evaluate(text, scope)
      expect(result.entries?.[0] ?? result).toBe(53)
    },
  )

  test('is made as it is outside, where a sandbox is the first to ask for it', () => {
    math.import(math.factory('root', [], () => math.evaluate('f(x) = sqrt(x)')))
    expect(math.sandbox({ deny: ['sqrt'] }).evaluate('typeOf(root)')).toBe('function')
    expect(math.root(4)).toBe(2)
  })

  test('runs on the clock of the sandbox', () => {
    const slow = () => math.evaluate('f(n) = n < 1 ? 1 : f(n - 1) + f(n - 1); f(99)')
    expect(() => math.sandbox({ timeMs: 20 }).evaluate('slow()', { slow })).toThrow(/timeMs is 20/)
  })
})
