import { afterEach, describe, expect, test } from 'vitest'
import { create } from '../../src/index.js'

const math = create()

afterEach(() => {
  expect(Object.keys(Object.prototype)).toEqual([])
  expect(Object.keys(Array.prototype)).toEqual([])
})

describe.each([
  [
    'Function by constructors and prototypes',
    [
      'sqrt.constructor',
      'sqrt.constructor("x")',
      '"".constructor("x")',
      '{}.constructor',
      '(1, 2).__proto__',
      'sqrt.prototype',
      '(2 m).constructor.UNITS',
      'f(x) = x; f.constructor',
    ],
  ],
  [
    'rebinding and descriptors',
    [
      'sqrt.call(0, 4)',
      'sqrt.apply(0, (4,))',
      'sqrt.bind(0)',
      '{}.__lookupGetter__("__proto__")',
      '{}.__defineGetter__("a", sqrt)',
      '{}.hasOwnProperty("a")',
    ],
  ],
  [
    'disguised names',
    [
      '{}["\\u0063onstructor"]',
      '{}[concat("constr", "uctor")]',
      '{}[("constructor",)]',
      '{}[{ toJSON: "constructor" }]',
      'k = "__proto__"; a = {}; a[k] = { x: 1 }',
    ],
  ],
  [
    'look-alikes',
    [
      'subset({}, { isIndex: true, getObjectProperty: f() = "constructor" })',
      'simplify({ isNode: true, type: "SymbolNode", name: "x" })',
      'parse("1 + 2").map(f(n) = { isNode: true })',
      'transpose({ isMatrix: true, size: f() = (1, 1) }).size.constructor',
    ],
  ],
  [
    'overwriting',
    [
      'a = [1]; a.size = sqrt',
      'u = 2 m; u.format = sqrt',
      'n = parse("x"); n.name = "constructor"',
      'a = {}; a.toString = sqrt',
      'a = (1, 2); a.length = 1e9',
      'a = (1, 2); a.map = sqrt',
      'sqrt.rawArgs = true',
    ],
  ],
  [
    'side routes',
    [
      'subset({}, index("constructor"))',
      'subset({}, index("__proto__"), { x: 1 })',
      '[1, 2].get(("constructor",))',
      '[1, 2].set(("__proto__",), 1)',
      'reviver("", { mathjs: "SymbolNode", name: "constructor" }).evaluate()',
      'help("constructor")',
    ],
  ],
  [
    'internals',
    [
      '[1, 2]._data',
      '(2 m)._withValue(1)',
      'parse("1")._compile({}, {})',
      '[1].create({ data: (), size: (1e9,) })',
      'import({})',
      'chain(1)',
      'Unit',
      'mathWithTransform',
      '"a".match("(a+)+$")',
    ],
  ],
  ['scope keys', ['__proto__ = { x: 1 }; __proto__.y = 1; toString', '{ "__proto__": { x: 1 } }']],
])('the guard refuses %s', (_, texts) => {
  test.each(texts)('%s', (text) => {
    expect(() => math.evaluate(text, {})).toThrow()
  })
})

test('keys of a configuration or of stored data reach no prototype', () => {
  create().config(JSON.parse('{ "__proto__": { "polluted": 1 } }'))
  JSON.parse('{ "mathjs": "ObjectNode", "properties": {}, "__proto__": { "polluted": 1 } }', math.reviver)
  expect({}.polluted).toBeUndefined()
})

test("the host's own methods, and listed ones, can be called", () => {
  class Account {
    balance() {
      return 5
    }
  }
  const scope = { account: new Account(), shop: { price: () => 2 }, when: new Date(0) }
  expect(
    math.evaluate('account.balance() + shop.price() + when.getTime() + (3 km).toNumber("km")', scope),
  ).toBe(10)
  expect(math.evaluate('("a", "b").join("-").toUpperCase()')).toBe('A-B')
})
