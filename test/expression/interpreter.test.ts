import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { create } from '../../src/index.js'

const math = create()

function outcome(work) {
  try {
    return { value: work() }
  } catch ({ name, message }) {
    return { name, message }
  }
}

const number = fc.oneof(fc.constantFrom(0, -0, 1, -1, 2, 0.5, -4, Infinity, Number.NaN), fc.double())
const other = fc.constantFrom(
  true,
  false,
  null,
  '2',
  'word',
  3n,
  math.complex(1, 2),
  math.bignumber(2),
  [1, 0],
)
const value = fc.oneof({ weight: 3, arbitrary: number }, { weight: 2, arbitrary: fc.boolean() }, other)

/** A function by its signatures alone, with no kernel and no cache in front of them. */
const bySignatures = (name) => math.typed(name, math[name].signatures)

describe('the interpreter gives what the signatures of a function give', () => {
  const signs = {
    add: '+',
    subtract: '-',
    multiply: '*',
    divide: '/',
    pow: '^',
    mod: 'mod',
    smaller: '<',
    largerEq: '>=',
    xor: 'xor',
  }

  // The first evaluation of a tree is the interpreter's.
  test.each(Object.entries(signs))('%s, on variables, parameters and literals', (name, sign) => {
    const general = bySignatures(name)
    fc.assert(
      fc.property(number, number, (x, y) => {
        const expected = outcome(() => general(x, y))
        for (const text of [`x ${sign} y`, `${name}(x, y)`])
          expect(outcome(() => math.parse(text).evaluate({ x, y }))).toEqual(expected)
        const f = math.parse(`f(x, y) = x ${sign} y`).evaluate({ x: 7, y: 8 })
        expect(outcome(() => f(x, y))).toEqual(expected)
        const g = math.parse(`g(x) = x ${sign} 2`).evaluate({ x: 7 })
        expect(outcome(() => g(x))).toEqual(outcome(() => general(x, 2)))
      }),
      { numRuns: 60 },
    )
  })

  test.each(['sqrt', 'log', 'abs', 'floor'])('%s', (name) => {
    const general = bySignatures(name)
    fc.assert(
      fc.property(number, (x) => {
        expect(outcome(() => math.parse(`${name}(x)`).evaluate({ x }))).toEqual(outcome(() => general(x)))
      }),
    )
  })

  test('and, or and not', () => {
    const [and, or, not] = ['and', 'or', 'not'].map(bySignatures)
    fc.assert(
      fc.property(fc.boolean(), value, (x, y) => {
        const evaluated = (text) => outcome(() => math.parse(text).evaluate({ x, y }))
        expect(evaluated('x and y')).toEqual(outcome(() => x && and(x, y)))
        expect(evaluated('x or y')).toEqual(outcome(() => x || or(x, y)))
        expect(evaluated('not y')).toEqual(outcome(() => not(y)))
      }),
      { numRuns: 300 },
    )
  })

  test('== on texts, which are words unless both read as numbers', () => {
    const text = fc.oneof(
      fc.constantFrom('Infinity', 'Inf', 'NaN', 'e', '1e0', ' 1', '1', '0x1', 'a'),
      fc.string({ minLength: 1 }),
    )
    fc.assert(
      fc.property(text, text, (x, y) => {
        const areNumbers = !Number.isNaN(Number(x)) && !Number.isNaN(Number(y))
        expect(outcome(() => math.evaluate('x == y', { x, y }))).toEqual(
          outcome(() => (areNumbers ? math.equal(x, y) : x === y)),
        )
      }),
      { numRuns: 400 },
    )
  })
})

test('code that has run follows a function that is replaced later', () => {
  const instance = create()
  const scope = { x: 3, yes: true }
  instance.evaluate('f(n) = n - 1', scope)
  const code = instance.compile('(f(x), max(x, 1), not yes, yes and yes)')
  for (let i = 0; i < 3; i++) expect(code.evaluate(scope)).toEqual([2, 3, false, true])
  const named =
    (name) =>
    (...args) =>
      `${name}:${args}`
  const replacements = Object.fromEntries(
    ['subtract', 'max', 'not', 'and'].map((name) => [name, named(name)]),
  )
  instance.import(replacements, { override: true })
  expect(code.evaluate(scope)).toEqual(['subtract:3,1', 'max:3,1', 'not:true', 'and:true,true'])
})

test('an instance and its sandbox take turns with the same names', () => {
  const sandbox = math.sandbox({ deny: ['sqrt', 'add'] })
  for (let i = 0; i < 3; i++) {
    expect(math.evaluate('sqrt(x) + 1', { x: 4 })).toBe(3)
    expect(() => sandbox.evaluate('sqrt(x)', { x: 4 })).toThrow('Undefined function sqrt')
    expect(() => sandbox.evaluate('x + 1', { x: 4 })).toThrow('Function add missing')
  }
})

describe('a parameter', () => {
  test('takes an assignment, also from within an index or an inner function', () => {
    const scope = { v: [10, 20, 30], n: 9 }
    expect(math.evaluate('f(n) = (n - 1, n = n * 2, n - 1)', scope)(3)).toEqual([2, 6, 5])
    expect(math.evaluate('f(n) = v[n = end] + n', scope)(1)).toBe(33)
    expect(math.evaluate('f(n) = (map([5], g(k) = n = k), n - 1)', scope)(1)[1]).toBe(4)
    expect(scope.n).toBe(9)
  })

  test('is in the scope that a function with rawArgs gets', () => {
    const double = Object.assign((_nodes, _math, scope) => scope.set('n', 2 * scope.get('n')) && 0, {
      rawArgs: true,
    })
    expect(math.evaluate('f(n) = (n - 1) + double() + (n - 1)', { double })(5)).toBe(13)
  })

  test('takes the configured type under uniformNumbers', () => {
    const exact = create({ number: 'Fraction', uniformNumbers: true })
    expect(exact.format(exact.evaluate('f(n) = n / n')(0.1))).toBe('1/1')
  })
})

test('a defined callback is called as its typed function would be', () => {
  const definition = fc.constantFrom(
    'f(v) = v + 1',
    'f(v) = missing',
    'f(v) = sin(v, v)',
    'f(v) = v * [1, 2] > f',
    'f(v, i) = v * i[1] > 1',
    'f(v, i, all) = all[i[1]] == v',
    'f(v, i, all, more) = 1',
    'f() = 1',
  )
  const list = fc.array(fc.oneof(fc.integer({ min: -3, max: 3 }), fc.constant('word')), {
    minLength: 1,
    maxLength: 3,
  })
  fc.assert(
    fc.property(
      fc.constantFrom('map', 'filter', 'forEach'),
      definition,
      list,
      fc.boolean(),
      (walk, text, entries, isMatrix) => {
        const scope = { list: isMatrix ? math.matrix(entries) : entries }
        const f = math.evaluate(text, scope)
        const general = outcome(() =>
          math.evaluate(`${walk}(list, g)`, { ...scope, g: math.typed('f', f.signatures) }),
        )
        expect(outcome(() => math.evaluate(`${walk}(list, f)`, scope))).toEqual(general)
        expect(outcome(() => math.evaluate(`${walk}(list, ${text})`, scope))).toEqual(general)
      },
    ),
    { numRuns: 400 },
  )
})

test('an inline callback means what it means as nodes', () => {
  const part = fc.constantFrom(
    'k',
    'j',
    'x',
    'pi',
    'm',
    'sin(k)',
    'f(k)',
    'k(1)',
    'f',
    '(f)',
    'list[k]',
    '(k = 2)',
    'valueOf',
    'erfc',
    '1',
  )
  const inline = fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(' + '))
  fc.assert(
    fc.property(fc.constantFrom('map', 'filter', 'forEach'), inline, (walk, text) => {
      const scope = () => new Map(Object.entries({ list: [2, 1, 3], x: 5, f: (v) => v - 1 }))
      const { mathWithTransform } = math.expression
      const general = outcome(() =>
        mathWithTransform[walk](math.parse(['list', text]), mathWithTransform, scope()),
      )
      expect(outcome(() => math.evaluate(`${walk}(list, ${text})`, scope()))).toEqual(general)
    }),
    { numRuns: 400 },
  )
})

test('`end` is not the free name of an inline callback', () => {
  expect(math.evaluate('map(v, v[end] * k)', { v: [1, 2] })).toEqual([2, 4])
})

test('endless recursion through a callback ends in a LimitError', () => {
  for (const body of ['map([1], f)', '"ab"[map([1], f), end]', '-filter([1], f)'])
    for (const evaluator of [math, math.sandbox()])
      expect(() => evaluator.evaluate(`f(n) = ${body}; f(1)`)).toThrow(math.LimitError)
})

test('a matrix that is written out is the matrix of the matrices of its rows', () => {
  const { entry } = fc.letrec((tie) => ({
    entry: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, 0.5, true, 'a'),
      fc.array(tie('entry'), { maxLength: 2 }),
    ),
  }))
  const built = (x) => (Array.isArray(x) ? math.matrix(x.map(built)) : x)
  fc.assert(
    fc.property(fc.array(entry, { maxLength: 3 }), (rows) => {
      expect(outcome(() => math.evaluate(JSON.stringify(rows)))).toEqual(outcome(() => built(rows)))
    }),
    { numRuns: 500 },
  )
})

test('a constant is printed as format writes it', () => {
  const near = fc.constantFrom(0, -0, 1e-3, 0.0009999999999999998, 99999.99999999999, 1e5)
  fc.assert(
    fc.property(fc.oneof(near, fc.double(), fc.double({ min: -2e5, max: 2e5 }), fc.integer()), (x) => {
      const node = new math.ConstantNode(x)
      expect(node.toString()).toBe(math.format(x))
      expect(node.toTex()).toBe(node.toTex({}))
    }),
    { numRuns: 500 },
  )
})
