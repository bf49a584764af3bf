import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { create } from '../../src/index.js'

const math = create()
const jit = create({ jit: true })

const { formula } = fc.letrec((tie) => {
  const part = tie('formula')
  const infix = fc.constantFrom('+', '-', '*', '/', '^', '<', '>=', '==', 'and', 'or', 'mod')
  return {
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('x', 'y', 'order.price', 'order.tax.rate', 'pi', '0', '2', '0.5', 'true'),
      fc.tuple(part, infix, part).map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(fc.constantFrom('-', 'not', 'sqrt', 'round', 'abs', 'exp', 'cos', 'half'), part)
        .map(([f, x]) => `${f}(${x})`),
      fc
        .tuple(fc.constantFrom('max', 'min', 'log', 'mean2'), part, part)
        .map(([f, x, y]) => `${f}(${x}, ${y})`),
      fc.tuple(part, part, part).map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
      fc.tuple(part, part, part).map(([a, b, c]) => `(${a} < ${b} <= ${c})`),
    ),
  }
})

const value = fc.oneof(fc.double({ min: -9, max: 9 }), fc.integer({ min: -2, max: 2 }))
const shared = { order: { price: 12.5, tax: { rate: 0.2 } } }
math.evaluate('half(t) = t / 2; mean2(s, t) = half(s + t)', shared)

function outcome(run) {
  try {
    return run()
  } catch (error) {
    return error.message
  }
}

test('the machine and generated code give what the interpreter gives', () => {
  fc.assert(
    fc.property(formula, value, value, (text, x, y) => {
      const scope = { ...shared, x, y }
      const expected = outcome(() => math.parse(text).evaluate(scope))
      const code = math.compile(text)
      // The first evaluation is the interpreter's.
      for (let i = 0; i < 2; i++) expect(outcome(() => code.evaluate(scope))).toEqual(expected)
      const hot = jit.compile(text)
      for (let i = 0; i < 55; i++) outcome(() => hot.evaluate({ ...shared, x: 1.5, y: 2.5 }))
      expect(outcome(() => hot.evaluate(scope))).toEqual(expected)
    }),
    { numRuns: 500 },
  )
})

test('columns give what rows give', () => {
  fc.assert(
    fc.property(formula, fc.array(value, { maxLength: 300, size: 'max' }), value, (text, x, y) => {
      const node = math.parse(text)
      const real = (result) =>
        math.isComplex(result) ? (result.im === 0 ? result.re : Number.NaN) : Number(result)
      const expected = outcome(() =>
        Float64Array.from(x, (each) => real(node.evaluate({ ...shared, x: each, y }))),
      )
      for (const column of [x, Float64Array.from(x)]) {
        expect(outcome(() => node.compile().evaluateColumns({ ...shared, x: column, y }))).toEqual(expected)
      }
    }),
    { numRuns: 100 },
  )
})

test('columns can be evaluated in the middle of others, and without WebAssembly', () => {
  const code = math.compile('sqrt(x) * (x - 1) / 4 + 2')
  const x = Array.from({ length: 600 }, (_, i) => i)
  const expected = Float64Array.from(x, (each) => (Math.sqrt(each) * (each - 1)) / 4 + 2)
  let inner = null
  const nesting = Object.defineProperty([...x], 300, {
    get() {
      vi.stubGlobal('WebAssembly', undefined)
      inner = math.compile('2 + sqrt(x) * (x - 1) / 4').evaluateColumns({ x })
      vi.unstubAllGlobals()
      return 300
    },
  })
  expect(code.evaluateColumns({ x: nesting })).toEqual(expected)
  expect(inner).toEqual(expected)
})

test('any number of variables is read, and a scope may hide any function', () => {
  const names = [...'abcdfghjklmn']
  const functions = ['sqrt', 'abs', 'sin', 'cos', 'exp', 'log', 'tan', 'cbrt', 'sinh', 'atan']
  fc.assert(
    fc.property(
      fc.shuffledSubarray(names),
      fc.shuffledSubarray(functions, { minLength: 1 }),
      (used, called) => {
        const scope = Object.fromEntries(names.map((name, i) => [name, 2 ** i]))
        const total = used.reduce((sum, name, i) => sum + (i + 1) * scope[name], 0)
        const code = math.compile(
          [...used.map((name, i) => `${i + 1} ${name}`), ...called.map((f) => `floor(${f}(1) / 9)`)].join(
            ' + ',
          ),
        )
        expect(code.evaluate(scope)).toBe(total)
        for (const f of called) expect(code.evaluate({ ...scope, [f]: () => 9 })).toBe(total + 1)
      },
    ),
  )
})

test('columns of unequal length are refused', () => {
  expect(() => math.compile('x + y').evaluateColumns({ x: [1, 2], y: [1] })).toThrow(
    /"y" has 1 rows, and "x" has 2/,
  )
})

test('statements assign to the scope, and functions may recurse', () => {
  const scope = { x: 3 }
  const code = math.compile('a = 2 x; f(n) = n < 2 ? 1 : n * f(n - 1); f(a)')
  expect(code.evaluate(scope).entries).toEqual([720])
  expect(scope.a).toBe(6)
  expect([...code.evaluateColumns({ x: [1, 2] })]).toEqual([2, 24])
})

test('generated code holds no text of the user, and yields to a changed instance', () => {
  const sources = []
  vi.stubGlobal(
    'Function',
    new Proxy(Function, {
      construct: (target, args) => new target(...args.map((arg) => sources.push(arg) && arg)),
    }),
  )
  const instance = create({ jit: true })
  const code = instance.compile('secret["a key"] * 123456 + hidden')
  const scope = { secret: { 'a key': 1 }, hidden: 1 }
  for (let i = 0; i < 60; i++) code.evaluate(scope)
  vi.unstubAllGlobals()
  expect(sources.join()).toMatch(/return/)
  expect(sources.join()).not.toMatch(/secret|a key|123456|hidden/)
  instance.import({ add: () => 'replaced' }, { override: true })
  expect(code.evaluate(scope)).toBe('replaced')
})
