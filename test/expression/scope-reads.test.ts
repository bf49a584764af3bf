import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { create } from '../../src/index.js'

const math = create()
const jit = create({ jit: true })

const { formula, arithmetic } = fc.letrec((tie) => {
  const [part, plain] = [tie('formula'), tie('arithmetic')]
  const infix = fc.constantFrom(...'+ - * / ^ < == and or xor mod & | ??'.split(' '))
  return {
    formula: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('x', 'y', 'z', 'pi', 'order.price', 'order.tax.rate', 'order?.price', '0', '2', 'true'),
      fc.tuple(part, infix, part).map((parts) => `(${parts.join(' ')})`),
      fc.tuple(fc.constantFrom('-', 'not', 'sqrt', 'log', 'round'), part).map(([f, x]) => `${f}(${x})`),
      fc.tuple(fc.constantFrom('max', 'round', 'bitAnd'), part, part).map(([f, x, y]) => `${f}(${x}, ${y})`),
      fc.tuple(part, part, part).map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
      fc.tuple(part, part, part).map(([a, b, c]) => `(${a} < ${b} <= ${c})`),
      part.map((whole) => `(${whole} + 5%)`),
    ),
    arithmetic: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('x', 'y', 'z', 'pi', '2'),
      fc.tuple(plain, fc.constantFrom(...'+-*/^'), plain).map((parts) => parts.join(' ')),
      fc.tuple(fc.constantFrom('', '-', 'sqrt', 'log'), plain).map(([f, x]) => `${f}(${x})`),
      fc
        .tuple(fc.constantFrom('max', 'bitAnd', 'bitOr'), plain, plain)
        .map(([f, x, y]) => `${f}(${x}, ${y})`),
    ),
  }
})

const THROWS = Symbol()

/** What the reads give, one after the other, whichever name they ask for. */
const answers = fc.array(
  fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(0, 1, -1, 2, 3, 0.5, -4) },
    fc.constantFrom(Number.NaN, undefined, null, true, '3', 'text', math.complex(1, 2), THROWS),
  ),
  { minLength: 8, maxLength: 12 },
)

const names = fc.oneof(
  fc.constant(['x', 'y', 'z', 'order']),
  fc.subarray(['x', 'y', 'z', 'order', 'pi', 'sqrt']),
)

/** Evaluates in a scope of getters or in a Proxy, and gives the outcome with every read that led to it. */
function observe(evaluate, { answers, names, isProxy }) {
  const reads = []
  function watched(keys) {
    const read = (key) => {
      const answer = answers[reads.push(key) % answers.length]
      if (answer === THROWS) throw new Error(`no ${key} yet`)
      if (key === 'sqrt') return (x) => x
      if (key === 'order' && typeof answer === 'number') return watched(['price', 'tax'])
      return key === 'tax' && answer ? watched(['rate']) : answer
    }
    if (!isProxy)
      return Object.defineProperties(
        {},
        Object.fromEntries(keys.map((key) => [key, { get: () => read(key) }])),
      )
    return new Proxy(
      {},
      {
        has: (_, key) => keys.includes(key),
        // It would also answer for the variables that it denies having.
        get: (target, key) =>
          /^(x|y|z|pi|order|price|tax|rate|sqrt)$/.test(String(key)) ? read(key) : target[key],
      },
    )
  }
  try {
    return { value: evaluate(watched(names)), reads }
  } catch ({ message, span }) {
    return { message, span, reads }
  }
}

const setting = fc.record({ answers, names, isProxy: fc.boolean() })
const usual = { x: 3, y: 2, z: 1, order: { price: 4, tax: { rate: 2 } } }

function warmed(evaluate, times) {
  for (let i = 0; i < times; i++) observe(() => evaluate(usual), { names: [] })
  return evaluate
}

describe('a scope is read when, and as often as, the interpreter reads it', () => {
  // The first evaluation of compiled code is the interpreter's.
  const holds = (texts, fast, numRuns) =>
    fc.assert(
      fc.property(texts, setting, (text, given) => {
        const general = (scope) => math.compile(text).evaluate(scope)
        expect(observe(fast(text), given)).toEqual(observe(general, given))
      }),
      { numRuns },
    )

  test('by the machine', () => holds(formula, (text) => warmed(math.compile(text).evaluate, 1), 2000))

  test('by generated code', () => holds(formula, (text) => warmed(jit.compile(text).evaluate, 52), 700))

  test('in statements', () =>
    holds(
      formula.map((text) => `${text}; result = ${text}\n${text}`),
      (text) => warmed(math.compile(text).evaluate, 1),
      500,
    ))

  test('on a fresh text, also one with a mistake at its end', () => {
    let count = 0
    const texts = fc.tuple(arithmetic, fc.constantFrom('', '', '', ')', ' +', '!'))
    holds(
      texts.map(([text, end]) => `0 * ${count++} + ${text}${end}`),
      (text) => {
        // Misses in a row would make the reader pause.
        math.evaluate(`${count++} * 1`)
        return (scope) => math.evaluate(text, scope)
      },
      2000,
    )
  })

  test('in the body of a function', () => {
    fc.assert(
      fc.property(formula, setting, fc.constantFrom(2, -1, Number.NaN, true), (body, given, z) => {
        // A parameter with a type keeps a function off the numeric tier.
        const [fast, general] = ['any', 'number | boolean'].map((type) => (scope) => {
          const definition = new math.FunctionAssignmentNode('f', [{ name: 'z', type }], math.parse(body))
          const f = definition.evaluate(scope)
          return [f(z), f(z), f(z)]
        })
        expect(observe(fast, given)).toEqual(observe(general, given))
      }),
      { numRuns: 500 },
    )
  })
})

test('each mention of a variable is one read, and an untaken branch has none', () => {
  for (const instance of [math, jit]) {
    const code = instance.compile('x + x > 0 ? x : dear')
    for (let i = 0; i < 60; i++) {
      const given = { answers: [0, 1, 2, 7], names: ['x', 'dear'] }
      expect(observe(code.evaluate, given)).toEqual({ value: 7, reads: ['x', 'x', 'x'] })
    }
  }
})

test('a percentage reads its whole once, also in a long sum', () => {
  const code = math.compile(`x${' + 1'.repeat(30)} + 100%`)
  for (let i = 0; i < 3; i++)
    expect(observe(code.evaluate, { answers: [4], names: ['x'] })).toEqual({ value: 68, reads: ['x'] })
})

test('columns call a getter only for the rows that need it', () => {
  let reads = 0
  const order = {
    get price() {
      return ++reads
    },
  }
  expect([...math.compile('x > 0 ? order.price : 0').evaluateColumns({ x: [0, 1, 0, 1], order })]).toEqual([
    0, 1, 0, 2,
  ])
})
