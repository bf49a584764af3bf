import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { all, create } from '../../src/index.js'

const math = create(all)
const { sparse, matrix, index } = math

const entry = fc.constantFrom(0, 0, 0, 1, 2, 3, -1, -2)
const table = (rows, columns) =>
  fc.array(fc.array(entry, { minLength: columns, maxLength: columns }), { minLength: rows, maxLength: rows })
const side = fc.integer({ min: 1, max: 5 })
const check = (property, numRuns = 50) => fc.assert(property, { seed: 4, numRuns })

/** Entries in order, where every kind of zero is 0: a sparse matrix keeps neither its sign nor its type. */
function entries(x) {
  if (math.isMatrix(x)) {
    if (x.isSparseMatrix && x._values) expectCanonical(x)
    return entries(x.toArray())
  }
  if (Array.isArray(x)) return x.flatMap(entries)
  if (math.isComplex(x)) return x.im === 0 ? entries(x.re) : [math.format(x, 9)]
  return [typeof x === 'object' || typeof x === 'string' ? String(x) : Number(Number(x).toFixed(9)) + 0]
}

function expectCanonical({ _values, _index, _ptr }) {
  const ascends = _index.every((row, k) => _ptr.includes(k) || _index[k - 1] < row)
  if (!ascends || _values.includes(0))
    throw new Error(`Not canonical: ${JSON.stringify({ _values, _index, _ptr })}`)
}

describe('sparse equals dense', () => {
  const names = Object.keys(math).filter((name) => /^[a-z]/.test(name) && math[name]?.signatures)
  // These describe the storage, read a matrix as a size, draw at random, or need a vector, which sparse storage lacks.
  const aside =
    /^(typeOf|format|print|string|chain|help|parse|compile|evaluate|typed|zeros|ones|identity|random.*|pickRandom|flatten|getMatrixDataType|index|range|resize|reshape|subset|matrix.*|createUnit|isZero)$/
  const samples = fc.sample(
    fc.integer({ min: 2, max: 3 }).chain((n) => fc.tuple(table(n, n), table(n, n))),
    { seed: 4, numRuns: 6 },
  )

  function attempt(fn, args) {
    try {
      const result = fn(...args)
      return math.isCollection(result) || typeof result !== 'object' || math.isComplex(result)
        ? result
        : undefined
    } catch {
      return undefined
    }
  }

  test('every function gives the entries that dense arguments give', () => {
    const differing = new Set()
    let compared = 0
    for (const name of names.filter((name) => !aside.test(name))) {
      for (const [a, b] of samples) {
        const forms = [
          (s) => [s(a)],
          (s) => [s(a), s(b)],
          (s) => [s(a), matrix(b)],
          (s) => [matrix(a), s(b)],
          (s) => [s(a), 2],
          (s) => [s(a), 1],
          (s) => [2, s(a)],
        ]
        for (const form of forms) {
          const dense = attempt(math[name], form(matrix))
          if (dense === undefined) continue
          compared++
          const got = attempt(math[name], form(sparse))
          if (got === undefined || String(entries(got)) !== String(entries(dense)))
            differing.add(`${name} ${form}`)
        }
      }
    }
    expect([...differing]).toEqual([])
    expect(compared).toBeGreaterThan(1000)
  }, 60_000)

  test('products of any shape, of numbers and of fractions', () => {
    const factors = fc.tuple(side, side, side).chain(([m, k, n]) => fc.tuple(table(m, k), table(k, n)))
    check(
      fc.property(factors, ([a, b]) => {
        const expected = a.flatMap((row) =>
          b[0].map((_, j) => row.reduce((sum, x, k) => sum + x * b[k][j], 0)),
        )
        expect(entries(math.multiply(a, b))).toEqual(expected)
        expect(entries(math.multiply(sparse(a), sparse(b)))).toEqual(expected)
        expect(entries(math.number(math.multiply(sparse(math.fraction(a)), sparse(b))))).toEqual(expected)
        expect(entries(math.multiply(a[0], sparse(b)))).toEqual(expected.slice(0, b[0].length))
        const column = b.map((row) => row[0])
        expect(entries(math.multiply(sparse(a), column))).toEqual(entries(math.multiply(a, column)))
      }),
    )
  })

  test('methods that change a matrix', () => {
    const positions = fc.array(fc.nat(6), { minLength: 1, maxLength: 3 })
    check(
      fc.property(table(4, 3), positions, positions, entry, entry, (a, rows, columns, value, filler) => {
        const block = rows.map((i, p) => columns.map((j, q) => (i + j + p + q) % 3))
        const changes = [
          (m) => m.set([rows[0], columns[0]], value, filler),
          (m) => m.subset(index(rows, columns), value, filler),
          (m) => m.subset(index(rows, columns), m.create(block)),
          (m) => m.subset(index(rows, columns), block),
          (m) =>
            m.subset(
              index(
                rows.map((i) => i % 4),
                columns.map((j) => j % 3),
              ),
            ),
          (m) => m.resize([rows[0] + 1, columns[0] + 1], filler),
          (m) => m.reshape([2, -1]),
          (m) => m.swapRows(0, rows[0] % 4),
          (m) => m.diagonal(value),
          (m) => m.layer(rows[0] % 4),
          (m) => m.map((x, [i, j]) => x + i * j),
        ]
        for (const change of changes) expect(entries(change(sparse(a)))).toEqual(entries(change(matrix(a))))
      }),
    )
  })
})

describe('SparseMatrix', () => {
  test('drops only exact zeros', () => {
    expect(
      sparse([
        [1e-16, 0],
        [0, 2e-20],
      ])._values,
    ).toEqual([1e-16, 2e-20])
    expect(
      math.multiply(
        sparse([
          [1, 0],
          [0, 2],
        ]),
        1e-17,
      )._values,
    ).toEqual([1e-17, 2e-17])
  })

  test('results feed further functions', () => {
    expect(
      math.trace(
        math.multiply(
          sparse([
            [0, 2],
            [3, 0],
          ]),
          sparse([
            [1, 5],
            [4, 7],
          ]),
        ),
      ),
    ).toBe(23)
    expect(math.dot(math.add(sparse([0, 2]), sparse([5, 0])), sparse([1, 1]))).toBe(7)
    expect(String(math.dot(sparse([math.complex(0, 2), 1]), sparse([math.complex(0, 3), 5])))).toBe('11')
  })

  test('sorts the rows of stored data, and refuses malformed data', () => {
    const data = { values: [2, 1], index: [1, 0], ptr: [0, 2], size: [2, 1] }
    expect(math.SparseMatrix.fromJSON(data).toJSON()).toMatchObject({ values: [1, 2], index: [0, 1] })
    for (const [field, bad] of Object.entries({ values: [1], index: [0, 2], ptr: [0, 1], size: [2] }))
      expect(() => math.SparseMatrix.fromJSON({ ...data, [field]: bad })).toThrow(
        `Invalid SparseMatrix: "${field}"`,
      )
  })

  test('visits all entries or the stored ones', () => {
    const m = sparse([
      [0, 5],
      [7, 0],
    ])
    const seen = []
    m.forEach((x) => void seen.push(x))
    m.forEach((x) => void seen.push(x), true)
    expect(seen).toEqual([0, 7, 5, 0, 7, 5])
    expect(m.map((x) => x + 1, true).toString()).toBe('[[0, 6], [8, 0]]')
    expect([...m]).toEqual([
      { value: 7, index: [1, 0] },
      { value: 5, index: [0, 1] },
    ])
    expect(m.format()).toBe('Sparse Matrix [2 x 2] density: 0.5\n\n    (1, 0) ==> 7\n    (0, 1) ==> 5')
  })

  test('work follows the nonzeros', () => {
    const n = 20_000
    const band = (value, k) => math.SparseMatrix.diagonal([n, n], value, k)
    const a = math.add(band(-1, -1), band(2, 0), band(-1, 1))
    const square = math.multiply(a, math.transpose(a))
    expect(square._values).toHaveLength(5 * n - 6)
    expect([-2, -1, 0, 1, 2].map((k) => square.get([9, 9 + k]))).toEqual([1, -4, 6, -4, 1])
    expect(math.trace(math.pow(a, 0))).toBe(n)
    expect(math.row(math.divide(a, 2), 5)._values).toEqual([-0.5, 1, -0.5])
  })
})
