import fc from 'fast-check'
import * as mathjs from 'mathjs'
import { describe, expect, test } from 'vitest'
import { create } from '../../src/index.js'

const math = create()

function outcome(run) {
  try {
    return JSON.stringify(run())
  } catch (error) {
    return error.message
  }
}

describe('an assignment to a part', () => {
  const texts = [
    'A[1, 2] = 9',
    'A[3, 3] = 9',
    'A[1, :] = [7, 8]',
    'f(X) = X[2, 1] = 7; f(A)',
    'A[1, 1] = [1, 2]',
  ]

  test.each(texts)('changes the matrix that the program holds, as in mathjs: %s', (text) => {
    for (const wrap of [(_, rows) => rows, (m, rows) => m.matrix(rows), (m, rows) => m.sparse(rows)]) {
      const [ours, theirs] = [math, mathjs].map((m) => {
        const A = wrap(m, [
          [1, 2],
          [3, 4],
        ])
        const scope = { A }
        outcome(() => m.evaluate(text, scope))
        return [scope.A === A, A.valueOf()]
      })
      expect(ours).toEqual(theirs)
    }
  })

  test.each([
    ['A[1e9, 1e9] = 1', 'maxElements'],
    ['A[1:3, 1] = [1, 2]', 'Dimension mismatch'],
    ['A[[1, 0], 1] = [5, 6]', 'Index out of range'],
    ['A[3, 3] = nothing', 'Undefined symbol nothing'],
  ])('changes nothing if it fails: %s', (text, message) => {
    const rows = () => [
      [1, 2],
      [3, 4],
    ]
    for (const A of [rows(), math.matrix(rows())]) {
      expect(() => math.evaluate(text, { A })).toThrow(message)
      expect(A.valueOf()).toEqual(rows())
    }
    const A = math.sparse(rows())
    expect(() => math.evaluate(text, { A })).toThrow(message)
    expect(A).toEqual(math.sparse(rows()))
  })

  test('leaves alone a row that an array holds twice', () => {
    const row = [0, 0]
    const A = [row, row]
    math.evaluate('A[1, 1] = 5', { A })
    expect([A, row]).toEqual([
      [
        [5, 0],
        [0, 0],
      ],
      [0, 0],
    ])
  })

  test('works on a copy in a sandbox, and of a frozen array', () => {
    for (const [evaluator, A] of [
      [math.sandbox(), math.matrix([1, 2])],
      [math.sandbox(), [1, 2]],
      [math, Object.freeze([1, 2])],
    ]) {
      expect(evaluator.evaluate('A[1] = 9; A[1]', { A }).entries).toEqual([9])
      expect(A.valueOf()).toEqual([1, 2])
    }
  })
})

test('brackets read what subset reads, or fail as it does', () => {
  const positions = fc.array(fc.constantFrom(-1, 0, 1, 1.5, 2, 3, 4), { minLength: 1, maxLength: 3 })
  const data = fc.constantFrom(
    [1, null, 3],
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
    [[[1], [2]]],
    [],
  )
  fc.assert(
    fc.property(data, positions, fc.boolean(), (entries, where, isMatrix) => {
      const A = isMatrix ? math.matrix(entries) : entries
      expect(outcome(() => math.evaluate(`A[${where}]`, { A }))).toBe(
        outcome(() => math.evaluate(`subset(A, index(${where}))`, { A })),
      )
    }),
  )
})

test('the product in a percentage gives nodes to a multiply that asks for them', () => {
  const instance = create()
  instance.import(
    { multiply: Object.assign((nodes) => nodes.filter(math.isNode).length, { rawArgs: true }) },
    { override: true },
  )
  expect(instance.evaluate('x + 5%', { x: 10 })).toBe(12)
})

test('a compiled expression follows what is imported later', () => {
  const instance = create()
  const code = instance.compile('twice(v[1]) + 1')
  instance.import({ twice: (x) => 2 * x })
  expect(code.evaluate({ v: [4, 5] })).toBe(9)
  const second = () => new instance.Index(1)
  instance.import({ twice: (x) => -x, add: (x, y) => [x, y], index: second }, { override: true })
  expect(code.evaluate({ v: [4, 5] })).toEqual([-5, 1])
})
