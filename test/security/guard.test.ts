import { afterEach, describe, expect, test } from 'vitest'
import { create } from '../../src/index.js'

const math = create()

afterEach(() => {
  expect(Object.keys(Object.prototype)).toEqual([])
  expect(Object.keys(Array.prototype)).toEqual([])
})

const property = (name) => `No access to property "${name}"`
const method = (name) => `No access to method "${name}"`

describe.each([
  [
    'Function by constructors and prototypes',
    [
      ['sqrt.constructor', property('constructor')],
      ['sqrt.constructor("x")', method('constructor')],
      ['"".constructor("x")', method('constructor')],
      ['{}.constructor', property('constructor')],
      ['(1, 2).__proto__', property('__proto__')],
      ['sqrt.prototype', property('prototype')],
      ['(2 m).constructor.UNITS', property('constructor')],
      ['f(x) = x; f.constructor', property('constructor')],
    ],
  ],
  [
    'rebinding and descriptors',
    [
      ['sqrt.call(0, 4)', method('call')],
      ['sqrt.apply(0, (4,))', method('apply')],
      ['sqrt.bind(0)', method('bind')],
      ['{}.__lookupGetter__("__proto__")', method('__lookupGetter__')],
      ['{}.__defineGetter__("a", sqrt)', method('__defineGetter__')],
      ['{}.hasOwnProperty("a")', method('hasOwnProperty')],
    ],
  ],
  [
    'disguised names',
    [
      ['{}["\\u0063onstructor"]', property('constructor')],
      ['{}[concat("constr", "uctor")]', property('constructor')],
      ['{}[("constructor",)]', 'Index parameters must be positive integer numbers'],
      ['{}[{ toJSON: "constructor" }]', 'Dimension must be an Array'],
      ['k = "__proto__"; a = {}; a[k] = { x: 1 }', property('__proto__')],
    ],
  ],
  [
    'look-alikes',
    [
      [
        'subset({}, { isIndex: true, getObjectProperty: f() = "constructor" })',
        'Unexpected type of argument in function subset',
      ],
      [
        'simplify({ isNode: true, type: "SymbolNode", name: "x" })',
        'Unexpected type of argument in function simplify',
      ],
      ['parse("1 + 2").map(f(n, path, parent) = { isNode: true })', 'Callback function must return a Node'],
      ['transpose({ isMatrix: true, size: f() = (1, 1) }).size.constructor', property('constructor')],
    ],
  ],
  [
    'overwriting',
    [
      ['a = [1]; a.size = sqrt', property('size')],
      ['u = 2 m; u.format = sqrt', property('format')],
      ['n = parse("x"); n.name = "constructor"', property('name')],
      ['a = {}; a.toString = sqrt', property('toString')],
      ['a = (1, 2); a.length = 1e9', property('length')],
      ['a = (1, 2); a.map = sqrt', property('map')],
      ['sqrt.rawArgs = true', property('rawArgs')],
    ],
  ],
  [
    'side routes',
    [
      ['subset({}, index("constructor"))', property('constructor')],
      ['subset({}, index("__proto__"), { x: 1 })', property('__proto__')],
      ['[1, 2].get(("constructor",))', 'Index must be an integer'],
      ['[1, 2].set(("__proto__",), 1)', 'Invalid size'],
      ['reviver("", { mathjs: "SymbolNode", name: "constructor" }).evaluate()', property('constructor')],
      ['help("constructor")', property('constructor')],
    ],
  ],
  [
    'internals',
    [
      ['[1, 2]._data', property('_data')],
      ['(2 m)._withValue(1)', method('_withValue')],
      ['parse("1")._compile({}, {})', method('_compile')],
      ['[1].create({ data: (), size: (1e9,) })', method('create')],
      ['import({})', 'Undefined function import'],
      ['chain(1)', 'Undefined function chain'],
      ['Unit', 'Undefined symbol Unit'],
      ['mathWithTransform', 'Undefined symbol mathWithTransform'],
      ['"a".match("(a+)+$")', method('match')],
    ],
  ],
  [
    'scope keys',
    [
      ['__proto__ = { x: 1 }; __proto__.y = 1; toString', property('__proto__')],
      ['{ "__proto__": { x: 1 } }', property('__proto__')],
    ],
  ],
])('the guard refuses %s', (_, cases) => {
  test.each(cases)('%s', (text, message) => {
    expect(() => math.evaluate(text, {})).toThrow(message)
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
