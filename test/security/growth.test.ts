import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { create } from '../../src/index.js'

const math = create()
const list = (n, entry) => Array.from({ length: n }, (_, k) => entry(k))

/** A seeded sparse matrix with a few small entries in each column. */
function scattered(rows, columns, seed) {
  const a = math.sparse().resize([rows, columns])
  const entry = fc.tuple(fc.nat(rows - 1), fc.nat(columns - 1), fc.integer({ min: -9, max: 9 }))
  for (const [i, j, x] of fc.sample(fc.noBias(entry), { numRuns: 2 * columns, seed })) a.set([i, j], x)
  return a
}

describe('growing in place', () => {
  test('a dense or sparse matrix gives what resizing it first gives', () => {
    const write = fc.tuple(fc.nat(5), fc.nat(5), fc.nat(3), fc.constantFrom(undefined, 0, 7))
    fc.assert(
      fc.property(fc.array(write), fc.constantFrom('dense', 'sparse'), (writes, storage) => {
        const [grown, resized] = [0, 1].map(() => math.matrix([[1]], storage))
        for (const [i, j, x, filler] of writes) {
          grown.set([i, j], x, filler)
          resized
            .resize([Math.max(i + 1, resized.size()[0]), Math.max(j + 1, resized.size()[1])], filler)
            .set([i, j], x)
        }
        expect(grown).toEqual(resized)
      }),
    )
  })

  test('appending allocates by what is added', () => {
    const limited = create({ limits: { maxElements: 2000 } })
    const fill = (m) => {
      for (let k = 0; k < 2000; k++)
        m.set(
          m.size().map(() => k),
          1,
        )
      return limited.sum(m)
    }
    expect(limited.map([0, 1], (k) => fill(k ? limited.sparse() : limited.matrix()))).toEqual([2000, 2000])
  })

  test('an assignment to an array leaves a row that it holds twice alone', () => {
    const row = [0, 0]
    const scope = { A: [row, row], v: [] }
    math.evaluate('A[1, 2] = 5; v[1] = 3; v[end + 1] = 4', scope)
    expect([scope, row]).toEqual([
      {
        A: [
          [0, 5],
          [0, 0],
        ],
        v: [3, 4],
      },
      [0, 0],
    ])
  })

  test('an index without dimensions is refused', () => {
    expect(() => math.evaluate('subset(sparse([1, 0; 0, 1]), [], 0)')).toThrow(/Dimension mismatch/)
  })

  test('a failed createUnit takes back its units and aliases', () => {
    const own = create()
    const units = { ft: { definition: '2 m', aliases: ['hoof'] }, bad: '3 nothing' }
    expect(() => own.createUnit(units, { override: true })).toThrow(/nothing/)
    expect([own.unit('1 ft').toNumber('m'), own.Unit.isValuelessUnit('hoof')]).toEqual([0.3048, false])
  })
})

describe('large sparse matrices', () => {
  test.each([
    [400, 400],
    [300, 450],
    [450, 300],
  ])('lup of %i by %i has L U = P A', (rows, columns) => {
    const a = scattered(rows, columns, rows + columns)
    const { L, U, p } = math.lup(a)
    const product = math.multiply(L, U).toArray()
    expect(
      math.max(
        math.abs(
          math.subtract(
            p.map((i) => product[i]),
            a.toArray(),
          ),
        ),
      ),
    ).toBeLessThan(1e-12)
    expect(math.max(math.abs(L))).toBe(1)
    expect([...L].every(({ index: [i, j] }) => i >= j) && [...U].every(({ index: [i, j] }) => i <= j)).toBe(
      true,
    )
  })

  test.each(['sum', 'mean', 'max', 'min', 'prod', 'median', 'variance', 'std'])(
    '%s agrees with dense',
    (name) => {
      const a = scattered(150, 130, 1)
      for (const along of [[], [0], [1]]) {
        const gap = math.subtract(math[name](a, ...along), math[name](math.matrix(a.toArray()), ...along))
        expect(math.max(math.abs(gap))).toBeLessThan(1e-14)
      }
    },
  )

  test('a join that a dense matrix could not hold is sparse, with the same entries', () => {
    const [a, b] = [scattered(12, 12, 2), scattered(12, 12, 3)]
    const limited = create({ limits: { maxElements: 250 } })
    for (const [name, ...args] of [
      ['concat', a, b],
      ['concat', a, b, 0],
      ['kron', a, math.sparse([[0, 2]])],
    ]) {
      expect(limited[name](...args).storage()).toBe('sparse')
      expect(limited[name](...args).toString()).toBe(math[name](...args).toString())
    }
  })

  test('nothing goes dense', () => {
    const a = math.identity(2e4, 2e4, 'sparse')
    expect(math.lup(a).U._values).toHaveLength(2e4)
    expect([math.deepEqual(a, a.clone()), math.deepEqual(a, a.clone().set([5, 9], 1))]).toEqual([true, false])
    expect(math.median(a, 1).get([7])).toBe(0)
    expect(String(math.sum(math.sum(math.multiply(a, math.bignumber(2)), 0)))).toBe('40000')
  })
})

describe('a long sum', () => {
  const text = list(6000, (k) => `${k % 7} * x^${k % 5} * y${k % 400}`).reduce(
    (sum, term, k) => `${sum} ${'+-'[k % 3 ? 0 : 1]} ${term}`,
  )
  const scope = { x: 1.5, ...Object.fromEntries(list(400, (k) => [`y${k}`, 1 / (k + 1)])) }

  test.each(['simplify', 'simplifyCore', 'simplifyConstant', 'expand', 'rationalize'])(
    '%s keeps its value',
    (name) => {
      expect(math[name](text).evaluate(scope) / math.evaluate(text, scope)).toBeCloseTo(1, 10)
    },
  )

  test('has its like terms collected, wherever it stands', () => {
    const sum = list(1000, (k) => (k % 2 ? '2 * x * y' : '-y * x')).join(' + ')
    expect(String(math.simplify(`sin(${sum})`))).toMatch(/^sin\(500 \* (x \* y|y \* x)\)$/)
    expect(String(math.simplify(`(${text}) - (${text})`))).toBe('0')
    expect(String(math.derivative(list(5000, () => 'x').join(' + '), 'x'))).toBe('5000')
  })
})

describe('a sum of many variables', () => {
  const text = list(1500, (k) => `a${k}`).join(' + ')
  const scope = { n: 3, ...Object.fromEntries(list(1500, (k) => [`a${k}`, k])) }
  const total = (1499 * 1500) / 2
  // A table of all variables by all terms would be 2,250,000 entries.
  const limited = create({ limits: { maxElements: 500_000 } })

  test.each([
    ['rationalize', [], total],
    ['factorize', [], total],
    ['cancelFactors', [], total],
    ['simplifyTrig', [], total],
    ['taylor', ['a1', 0, 2], total],
    ['limitOf', ['a1', 0], total - 1],
    ['summation', ['a1', 1, 'n'], 3 * (total - 1) + 6],
  ])('goes through %s', (name, args, value) => {
    expect(limited[name](text, ...args).evaluate(scope)).toBe(value)
  })

  test('is solved for one of them', () => {
    expect(limited.solve(text, 'a1').map((root) => root.evaluate(scope))).toEqual([1 - total])
  })
})

test('nested percentages do not double a walk', () => {
  const tree = math.parse(`${'('.repeat(60)}x${' + 5%)'.repeat(60)}`)
  const renamed = tree.transform((node) => (node.name === 'x' ? new math.SymbolNode('y') : node))
  expect(renamed.evaluate({ y: 1 }) / 1.05 ** 60).toBeCloseTo(1, 12)
  expect(tree.filter((node) => node.isSymbolNode).length).toBeLessThan(200)
  expect(tree.equals(tree.cloneDeep())).toBe(true)
  expect(math.freeVariables(renamed)).toEqual(['y'])
})

describe.each([
  ['in brackets', `${'('.repeat(40)}x${' + 5%)'.repeat(40)}`],
  ['in a row', `x${' + 5%'.repeat(40)}`],
])('40 percentages %s', (_, text) => {
  test('are too long to be written', () => {
    const tree = math.parse(text)
    expect(() => JSON.stringify(tree)).toThrow(/nested percentage/)
    for (const method of ['toString', 'toHTML', 'toTex']) {
      expect(() => tree[method]()).toThrow(math.LimitError)
      expect(() => tree[method]({ handler: () => undefined })).toThrow(/nested percentage/)
    }
    expect(() => math.sandbox().evaluate('string(parse(text))', { text })).toThrow(math.LimitError)
  })

  test.each(['simplify', 'simplifyCore', 'expand', 'derivative'])('keep their value in %s', (name) => {
    for (const given of [text, math.parse(text)]) {
      const result = name === 'derivative' ? math.derivative(given, 'x') : math[name](given)
      expect(result.evaluate({ x: 1 }) / 1.05 ** 40).toBeCloseTo(1, 12)
    }
  })
})

test.each(['toString', 'toHTML', 'toTex'])('%s of a tree that is too deep throws a LimitError', (method) => {
  let tree = new math.SymbolNode('x')
  for (let i = 0; i < 1e5; i++) tree = new math.FunctionNode('sin', [tree])
  expect(() => tree[method]()).toThrow(math.LimitError)
})
