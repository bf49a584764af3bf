import fc from 'fast-check'
import { expect, test } from 'vitest'
import { create } from '../../src/index.js'

const math = create()

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 5 },
    fc.constantFrom('x', 'y', 'long_name', 'pi', '0', '2', '0.1', '12.375', '1.2345678901234567'),
    fc
      .tuple(tie('formula'), fc.constantFrom(' + ', '-', '*', ' / ', '^', ' mod '), tie('formula'))
      .map((parts) => parts.join('')),
    fc
      .tuple(fc.constantFrom('', '-', 'sqrt', 'sin', 'cos', 'tan', 'log', 'exp', 'abs'), tie('formula'))
      .map(([f, x]) => `${f}(${x})`),
    fc.tuple(tie('formula'), tie('formula')).map(([x, y]) => `pow(${x}, -${y})`),
  ),
}))

const value = fc.oneof(fc.double({ min: -9, max: 9 }), fc.constantFrom(0, -0, 1, Infinity))

function outcome(run) {
  try {
    return run()
  } catch (error) {
    return error.message
  }
}

/** Compiled code that is past its first evaluation, which is always the interpreter's. */
function warm(text) {
  const code = math.compile(text)
  outcome(() => code.evaluate())
  return code
}

test('one pass, the cache and compiled code all give what the interpreter gives', () => {
  fc.assert(
    fc.property(
      formula,
      fc.record({ x: value, y: value, long_name: value }, { noNullPrototype: true }),
      (text, scope) => {
        const expected = outcome(() => math.parse(text).evaluate(scope))
        for (let i = 0; i < 3; i++) expect(outcome(() => math.evaluate(text, scope))).toEqual(expected)
        expect(outcome(() => warm(text).evaluate(new Map(Object.entries(scope))))).toEqual(expected)
      },
    ),
    { numRuns: 2000 },
  )
})

test('each number front gives what its signatures give', () => {
  for (const name of [
    'add',
    'subtract',
    'multiply',
    'divide',
    'pow',
    'mod',
    'smaller',
    'equal',
    'and',
    'bitAnd',
    'sqrt',
    'log',
    'sin',
    'abs',
  ]) {
    const arity = ['sqrt', 'log', 'sin', 'abs'].includes(name) ? 1 : 2
    fc.assert(
      fc.property(fc.array(value, { minLength: arity, maxLength: arity }), (args) => {
        const general = math.typed.resolve(math[name], args).implementation
        expect(outcome(() => math[name](...args))).toEqual(outcome(() => general(...args)))
      }),
    )
  }
})

test('max, min and hypot of two numbers are those of a list, also in formulas', () => {
  const any = fc.oneof(value, fc.double(), fc.constantFrom(Number.NaN, -Infinity))
  for (const name of ['max', 'min', 'hypot']) {
    const [pair, triple] = [warm(`${name}(x, y)`), warm(`${name}(x, y, z)`)]
    fc.assert(
      fc.property(any, any, any, (x, y, z) => {
        expect(math[name](x, y)).toBe(math[name]([x, y]))
        expect(pair.evaluate({ x, y })).toBe(math[name]([x, y]))
        expect(triple.evaluate({ x, y, z })).toBe(math[name]([x, y, z]))
      }),
      { numRuns: 1000 },
    )
  }
})

test("a program's own order decides the max of two numbers", () => {
  const own = create()
  own.import({ larger: (x, y) => Math.abs(x) > Math.abs(y) }, { override: true })
  const code = own.compile('max(x, 1)')
  for (let i = 0; i < 3; i++) expect(code.evaluate({ x: -5 })).toBe(-5)
  expect([own.max(1, -5), own.evaluate('max(1, -5)'), own.min(1, -5)]).toEqual([-5, -5, -5])
})

test('compiled code notices a scope that hides a function or holds another type', () => {
  const code = warm('sqrt(x) + pi')
  expect(code.evaluate({ x: 4, pi: 1 })).toBe(3)
  expect(code.evaluate({ x: 4, pi: 1, sqrt: (x) => -x })).toBe(-3)
  expect(code.evaluate({ x: -4, pi: 1 })).toEqual(math.complex(1, 2))
  expect(() => code.evaluate({})).toThrow('Undefined symbol x')
})

test('a getter may evaluate the expression that reads it', () => {
  const code = warm('a + b')
  expect(
    code.evaluate({
      a: 1,
      get b() {
        return code.evaluate({ a: 10, b: 20 })
      },
    }),
  ).toBe(31)
})
