// Tables of plain numbers take short ways. Each is held here to the general way, or to its definition.
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { all, create } from '../../src/index.js'

const math = create(all)
const check = fc.assert

function outcome(call) {
  try {
    return call()
  } catch (error) {
    return `${error.name}: ${error.message}`
  }
}

/** With scalar functions of a program's own, an instance can use no kernel. */
const general = create(all)
general.import(
  Object.fromEntries(
    ['addScalar', 'subtractScalar', 'multiplyScalar', 'divideScalar'].map((name) => [
      name,
      math.typed(name, math[name].signatures),
    ]),
  ),
  { override: true },
)

const entry = fc.oneof(
  { weight: 8, arbitrary: fc.integer({ min: -3, max: 3 }) },
  { weight: 8, arbitrary: fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 7919) },
  { weight: 1, arbitrary: fc.constantFrom(-0, Number.NaN, Infinity, 5e-324) },
)
const side = fc.integer({ min: 1, max: 7 })
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length })
const table = (rows, columns) => list(list(entry, columns), rows)
const anyTable = fc.tuple(side, side).chain(([rows, columns]) => table(rows, columns))
const holder = fc.constantFrom(
  (_, data) => data,
  (m, data) => m.matrix(data),
  (m, data) => m.matrix(data, 'dense', 'number'),
)

const plain = (x) => (math.isMatrix(x) ? { data: x.valueOf(), size: x.size(), datatype: x.datatype() } : x)
function agree(call) {
  expect(outcome(() => plain(call(math)))).toEqual(outcome(() => plain(call(general))))
}

describe('arithmetic on numbers', () => {
  const operands = fc.tuple(side, side).chain(([m, n]) => {
    const operand = fc.oneof(table(m, n), table(1, n), table(m, 1), list(entry, n), list(entry, m))
    return fc.tuple(operand, operand)
  })

  it.each(['add', 'subtract', 'dotMultiply', 'dotDivide'])('broadcasts in %s', (name) => {
    check(fc.property(operands, holder, holder, ([a, b], p, q) => agree((m) => m[name](p(m, a), q(m, b)))))
  })

  it.each(['add', 'subtract', 'multiply', 'divide', 'dotDivide'])('takes a scalar in %s', (name) => {
    check(
      fc.property(operands, entry, holder, ([a], x, hold) => {
        agree((m) => m[name](hold(m, a), x))
        if (name !== 'divide') agree((m) => m[name](x, hold(m, a)))
      }),
    )
  })

  it('multiplies tables and vectors', () => {
    const factors = fc
      .tuple(side, fc.integer({ min: 1, max: 11 }), side)
      .chain(([m, k, n]) =>
        fc.tuple(fc.oneof(table(m, k), list(entry, k)), fc.oneof(table(k, n), list(entry, k), table(m, n))),
      )
    check(fc.property(factors, holder, holder, ([a, b], p, q) => agree((m) => m.multiply(p(m, a), q(m, b)))))
  })

  it('multiplies 4 x 4 tables', () => {
    check(
      fc.property(table(4, 4), table(4, 4), holder, (a, b, hold) =>
        agree((m) => m.multiply(hold(m, a), hold(m, b))),
      ),
    )
  })

  it.each(['dot', 'cross'])('gives the %s product', (name) => {
    check(fc.property(table(2, 3), holder, holder, ([a, b], p, q) => agree((m) => m[name](p(m, a), q(m, b)))))
  })

  it('refuses ragged rows, and serves other entries in the middle of a table', () => {
    expect(() => math.add([[1, 2], [3], [4, 5]], [1, 2])).toThrow(/Dimension mismatch/)
    expect(() => math.multiply([[1, 2], [3], [4, 5]], [1, 2])).toThrow(/Dimension mismatch/)
    expect(
      math.multiply(
        [
          [1, math.i],
          [2, 3],
        ],
        2,
      ),
    ).toEqual([
      [2, math.complex(0, 2)],
      [4, 6],
    ])
    expect(math.map([[4, -4, 9]], (x) => math.sqrt(x))).toEqual([[2, math.complex(0, 2), 3]])
  })

  it('keeps to the limits', () => {
    const limited = create(all, { limits: { maxElements: 50 } })
    const [row, column] = [math.ones([1, 10]), math.ones([10, 1])]
    expect(() => limited.add(row, column)).toThrow(/maxElements/)
    expect(() => limited.multiply(column, row)).toThrow(/maxElements/)
    expect(() => limited.concat(math.ones([30]), math.ones([30]))).toThrow(/maxElements/)
  })
})

describe('parts of a table', () => {
  /** A dimension that selects adjacent positions, and the same as a list. */
  const run = fc
    .tuple(fc.nat(5), fc.integer({ min: 1, max: 4 }), fc.boolean())
    .map(([first, count, isOne]) =>
      isOne ? [first, first] : [math.range(first, first + count), math.range(first, first + count).toArray()],
    )

  it('reads a block as it reads lists of positions', () => {
    check(
      fc.property(anyTable, run, run, holder, (a, rows, columns, hold) => {
        const read = (k) => outcome(() => plain(math.subset(hold(math, a), math.index(rows[k], columns[k]))))
        expect(read(0)).toEqual(read(1))
      }),
    )
  })

  it('writes a block as it writes lists of positions', () => {
    const block = fc.tuple(run, run).chain(([rows, columns]) => {
      const [m, n] = [rows[1].length ?? 1, columns[1].length ?? 1]
      return fc.tuple(
        fc.constant([rows, columns]),
        fc.oneof(table(m, n), table(n, m), list(entry, n), list(entry, m), entry),
      )
    })
    check(
      fc.property(anyTable, block, holder, (a, [[rows, columns], values], hold) => {
        const write = (k) =>
          outcome(() => plain(math.subset(hold(math, a), math.index(rows[k], columns[k]), values)))
        expect(write(0)).toEqual(write(1))
      }),
    )
  })

  it('writes rows of a matrix over one another', () => {
    const m = math.matrix([
      [1, 2],
      [3, 4],
      [5, 6],
    ])
    m.subset(math.index(math.range(1, 3), math.range(0, 2)), m.valueOf().slice(0, 2))
    expect(m.valueOf()).toEqual([
      [1, 2],
      [1, 2],
      [3, 4],
    ])
  })

  it('gives rows, columns, the transpose and the flat list, sharing no array', () => {
    check(
      fc.property(anyTable, (a) => {
        const columns = a[0].map((_, j) => a.map((row) => row[j]))
        expect(math.transpose(a)).toEqual(columns)
        expect(math.flatten(a)).toEqual(a.flat())
        expect(math.concat(...a)).toEqual(a.flat())
        expect(math.row(a, 0)).toEqual([a[0]])
        expect(math.row(a, 0)[0]).not.toBe(a[0])
        expect(math.column(math.matrix(a), 0)).toEqual(math.matrix(columns[0].map((x) => [x])))
        expect(math.sparse(a).toArray()).toEqual(a.map((row) => row.map((x) => x + 0)))
      }),
    )
  })

  it('makes the range that its attributes describe', () => {
    const bound = fc.oneof(
      fc.integer({ min: -9, max: 9 }),
      fc.integer({ min: -30, max: 30 }).map((n) => n / 10),
    )
    check(
      fc.property(bound, bound, bound, fc.boolean(), (start, end, step, inclusive) =>
        agree((m) => m.range(start, end, step, inclusive)),
      ),
    )
  })
})

describe('statistics of a table', () => {
  it('takes many numbers as it takes a list', () => {
    check(
      fc.property(fc.array(entry, { minLength: 5, maxLength: 12 }), (values) => {
        for (const name of ['max', 'sum', 'median']) expect(math[name](...values)).toBe(math[name](values))
      }),
    )
    expect(() => math.subtract(1, 2, 3, 4, 5)).toThrow(/Too many arguments/)
  })

  it.each(['sum', 'mean', 'max', 'min', 'median', 'variance', 'std', 'prod'])(
    'takes the %s of each lane',
    (name) => {
      check(
        fc.property(anyTable, (a) => {
          const ofEach = (lanes) => lanes.map((lane) => math[name](lane))
          expect(math[name](a, 1)).toEqual(ofEach(a))
          expect(math[name](math.matrix(a), 0)).toEqual(math.matrix(ofEach(math.transpose(a))))
          expect(math[name](a)).toBe(math[name](a.flat()))
        }),
      )
    },
  )
})

describe('sparse matrices of numbers', () => {
  it('sets entries in any order', () => {
    const writes = fc.array(fc.tuple(fc.nat(9), fc.nat(9), entry), { maxLength: 150, size: 'max' })
    check(
      fc.property(writes, (entries) => {
        const [sparse, dense] = [math.zeros(8, 8, 'sparse'), math.zeros(8, 8)]
        for (const [i, j, value] of entries) for (const m of [sparse, dense]) m.set([i, j], value)
        expect(sparse).toEqual(math.sparse(dense))
      }),
    )
  })

  const thin = fc.oneof({ weight: 2, arbitrary: fc.constant(0) }, { weight: 1, arbitrary: entry })
  const pair = side.chain((n) => list(list(list(thin, n), n), 2))

  it.each(['add', 'subtract', 'dotMultiply', 'dotDivide', 'multiply'])(
    'combines in %s as for any entries',
    (name) => {
      check(fc.property(pair, ([a, b]) => agree((m) => m[name](m.sparse(a), m.sparse(b)))))
    },
  )

  it('gives the trace, a diagonal, a row and a column', () => {
    check(
      fc.property(pair, ([a]) => {
        agree((m) => m.trace(m.matrix(a)))
        agree((m) => m.trace(m.sparse(a)))
        for (const name of ['row', 'column', 'diag'])
          expect(math[name](math.sparse(a), 0)).toEqual(math.sparse(math[name](a, 0)))
      }),
    )
  })

  it.each(['lsolve', 'usolve'])('substitutes in %s as for any entries', (name) => {
    const system = side.chain((n) => fc.tuple(table(n, n), list(entry, n)))
    check(
      fc.property(system, ([a, b]) => {
        agree((m) => m[name](a, b))
        agree((m) => m[name](m.sparse(a), b))
      }),
    )
  })

  it('gives factors with ascending rows and no zeros, whose product is the matrix', () => {
    const mostlyZero = fc.constantFrom(0, 0, 0, 1, -1, 2)
    check(
      fc.property(
        side.chain((n) => list(list(mostlyZero, n), n)),
        (given) => {
          const a = given.map((row, i) => row.map((x, j) => (i === j ? 16 : x)))
          const { L, U, p, q } = math.slu(math.sparse(a), 1, 1)
          for (const factor of [L, U]) expect(factor).toEqual(math.sparse(factor.toArray()))
          const product = math.multiply(L, U).toArray()
          for (const [i, row] of a.entries())
            for (const j of row.keys()) expect(product[p[i]][j]).toBeCloseTo(row[q[j]], 12)
        },
      ),
    )
  })
})

describe('walks over a table of numbers', () => {
  const seeded = { seed: 19, numRuns: 200 }
  const columnsOf = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]))
  const dataOf = (x) => x.valueOf()

  it('maps with the index of each entry, whatever the results are', () => {
    const property = fc.property(anyTable, holder, fc.nat(7), (rows, hold, from) => {
      const result = (value, [i, j]) => (j < from ? value + i - j : `${i} ${j} ${value}`)
      expect(dataOf(math.map(hold(math, rows), result))).toEqual(
        rows.map((row, i) => row.map((value, j) => result(value, [i, j]))),
      )
    })
    check(property, seeded)
  })

  it('visits each entry once, also while the rows grow', () => {
    const property = fc.property(anyTable, (rows) => {
      const expected = rows.flatMap((row, i) => row.map((value, j) => [value, i, j]))
      const seen = []
      math.forEach(rows, (value, [i, j], owner) => {
        seen.push([value, i, j])
        owner[i].push(0)
      })
      expect(seen).toEqual(expected)
    })
    check(property, seeded)
  })

  it('gives mapSlices copies of the rows and columns', () => {
    const property = fc.property(anyTable, holder, fc.nat(1), (rows, hold, depth) => {
      const given = hold(math, structuredClone(rows))
      const slices = []
      math.mapSlices(given, depth, (slice) => slices.push(slice.splice(0)))
      expect(slices).toEqual(depth === 0 ? columnsOf(rows) : rows)
      expect(dataOf(given)).toEqual(rows)
    })
    check(property, seeded)
  })

  it('joins tables side by side and one below the other', () => {
    const parts = side.chain((rows) =>
      fc.array(
        side.chain((n) => table(rows, n)),
        { minLength: 1, maxLength: 3 },
      ),
    )
    const property = fc.property(parts, holder, (tables, hold) => {
      const joined = tables[0].map((_, i) => tables.flatMap((rows) => rows[i]))
      expect(dataOf(math.concat(...tables.map((rows) => hold(math, rows))))).toEqual(joined)
      expect(dataOf(math.concat(...tables.map((rows) => hold(math, columnsOf(rows))), 0))).toEqual(
        columnsOf(joined),
      )
    })
    check(property, seeded)
  })

  it('writes a vector down a column, also one of its own rows', () => {
    const property = fc.property(
      side.chain((n) => fc.tuple(table(n, n), fc.nat(n - 1))),
      ([rows, j]) => {
        const m = math.matrix(rows)
        m.subset(math.index(math.range(0, rows.length), j), m.valueOf()[0])
        expect(dataOf(m)).toEqual(rows.map((row, i) => row.map((value, k) => (k === j ? rows[0][i] : value))))
      },
    )
    check(property, seeded)
  })

  it('makes identities of any shape', () => {
    const property = fc.property(side, side, (m, n) => {
      const expected = Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => +(i === j)))
      expect(math.identity([m, n])).toEqual(expected)
      expect(math.identity(m, n)).toStrictEqual(math.matrix(expected))
    })
    check(property, seeded)
  })
})
