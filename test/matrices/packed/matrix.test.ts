import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { all, create } from '../../../src/index.js'

const math = create(all)
const { complex, evaluate, index, matrix, packedMatrix } = math
const packed = (data) => matrix(data, 'packed')
const stateOf = (x) => (math.isMatrix(x) ? { size: x.size(), entries: x.toArray() } : x)

describe('making one', () => {
  test.each([
    ['matrix([1, 2; 3, 4], "packed")', [2, 2], [1, 2, 3, 4]],
    ['matrix(sparse([0, 5]), "packed")', [2, 1], [0, 5]],
    ['matrix(matrix(1:3, "packed"))', [3], [1, 2, 3]],
    ['matrix("packed")', [0], []],
    ['zeros(2, 1, 2, "packed")', [2, 1, 2], [0, 0, 0, 0]],
    ['zeros(0, 3, "packed")', [0, 3], []],
    ['ones([bignumber(2)], "packed")', [2], [1, 1]],
    ['identity(bignumber(2), 3, "packed")', [2, 3], [1, 0, 0, 0, 1, 0]],
    ['diag([7, 8], "packed")', [2, 2], [7, 0, 0, 8]],
    ['diag([1, 2; 3, 4], "packed")', [2], [1, 4]],
    ['matrixFromFunction([2], "packed", f(i) = 3)', [2], [3, 3]],
    ['packedMatrix([1, 2, 3, 4], [2, 1, 2])', [2, 1, 2], [1, 2, 3, 4]],
  ])('%s', (text, size, values) => {
    const made = evaluate(text)
    expect([made.storage(), made.size(), [...made.toFloat64Array()]]).toEqual(['packed', size, values])
    expect(made).toBeInstanceOf(math.Matrix)
    expect(Object.getPrototypeOf(made)).toBe(math.PackedMatrix.prototype)
  })

  test.each([
    [() => packed([1, complex(1, 2)]), 'holds only numbers (got Complex)'],
    [() => packed([[1], ['2']]), 'holds only numbers (got string)'],
    [() => packed([[1], [2, 3]]), 'Dimension mismatch'],
    [() => matrix([1], 'packed', 'BigNumber'), 'must be "number"'],
    [() => packedMatrix(new Float64Array(5), [2, 3]), 'The size [2, 3] does not fit an array of length 5'],
    [() => packedMatrix(new Float64Array(1), []), 'does not fit'],
    [() => packedMatrix(new Float64Array(1), [-1, -1]), 'Invalid size'],
    [() => packedMatrix(new BigInt64Array(1)), 'holds only numbers (got bigint)'],
    [() => packedMatrix(7), 'expected: Float64Array or Array or Matrix, actual: number'],
    [() => math.zeros(1e6, 1e6, 'packed'), 'maxElements'],
    [() => matrix([true]).toFloat64Array(), 'holds only numbers (got boolean)'],
  ])('refuses bad input (%#)', (make, message) => expect(make).toThrow(message))

  test('the new names are soft', () => {
    const own = create(all)
    own.import({ packedMatrix: 1, PackedMatrix: 2, isPackedMatrix: 3 })
    expect(own.format(own.evaluate('matrix([packedMatrix, isPackedMatrix])'))).toBe('[1, 3]')
  })

  test('takes rows that are matrices or typed arrays', () => {
    expect([...packed([packed([1, 2]), Float32Array.of(3, 4)]).toFloat64Array()]).toEqual([1, 2, 3, 4])
  })
})

describe('its array', () => {
  test.each([
    ['a view', () => new Float64Array(10).subarray(3, 7)],
    ['a shared one', () => new Float64Array(new SharedArrayBuffer(32))],
    ['one of another realm', () => runInNewContext('new Float64Array(4)')],
  ])('may be %s', (_, make) => {
    const values = make()
    values.set([1, 2, 3, 4])
    const A = packedMatrix(values, [2, 2])
    expect(A.set([1, 0], 9).swapRows(0, 1).reshape([4]).reshape([2, 2]).toFloat64Array()).toBe(values)
    expect([...values]).toEqual([9, 4, 1, 2])
    values[3] = 5
    expect([...math.multiply(A, math.add(A, 1)).toFloat64Array()]).toEqual([98, 69, 20, 35])
  })

  test('is shared with no result', () => {
    const A = packed([[4]])
    const results = [
      'matrix(A)',
      'A.clone()',
      '+A',
      "A'",
      'flatten(A)',
      'reshape(A, [1])',
      'A.layer(0)',
      'A[:, :]',
    ]
    for (const text of results)
      expect(evaluate(text, { A }).toFloat64Array().buffer, text).not.toBe(A.toFloat64Array().buffer)
  })

  test('may overlap a replacement', () => {
    const values = Float64Array.of(1, 2, 3, 4)
    packedMatrix(values).subset(index('1:'), packedMatrix(values.subarray(0, 3)))
    expect([...values]).toEqual([1, 1, 2, 3])
  })

  test('is left behind by growth', () => {
    const values = Float64Array.of(1, 2)
    expect(packedMatrix(values).set([3], 9, 7).set([0], 5).toArray()).toEqual([5, 2, 7, 9])
    expect([...values]).toEqual([1, 2])
  })

  test('is missed once its buffer is transferred', () => {
    const values = new Float64Array(4)
    const A = packedMatrix(values, [2, 2])
    structuredClone(values, { transfer: [values.buffer] })
    for (const text of ['A[1, 1]', 'A[1, 1] = 2', 'A + 1', 'A * A', 'sum(A)', 'format(A)', 'map(A, abs)'])
      expect(() => evaluate(text, { A }), text).toThrow('detached')
  })
})

describe('its methods', () => {
  const small = fc.integer({ min: -1, max: 3 })
  const sizes = fc.array(fc.nat(3), { minLength: 1, maxLength: 3 })
  const positions = fc.array(small, { minLength: 1, maxLength: 3 })
  const indexes = fc
    .array(fc.oneof(small, fc.array(small, { maxLength: 2 }), fc.constant(':')), {
      minLength: 1,
      maxLength: 3,
    })
    .map((parts) => index(...parts))
  const filler = fc.constantFrom(undefined, -0, 9)
  const call = (name, ...args) => fc.tuple(fc.constant(name), ...args)
  const calls = fc.oneof(
    call('get', positions),
    call('set', positions, fc.double(), filler),
    call('subset', indexes),
    call('subset', indexes, fc.constantFrom(7, [7], [7, 8], [[7], [8]], packed([5, 6])), filler),
    call('resize', sizes, filler, fc.boolean()),
    call('reshape', positions, fc.boolean()),
    call('swapRows', small, small),
    call('layer', small),
    call('diagonal', small),
    call(
      'map',
      fc.constantFrom(
        (x) => -x,
        (x, at) => x + at.join(),
        math.sqrt,
        (x) => (x > 2 ? null : x),
      ),
    ),
    ...['rows', 'columns', 'clone', 'valueOf', 'toString', 'getDataType', 'toFloat64Array'].map((name) =>
      call(name),
    ),
  )

  function outcome(A, name, args) {
    try {
      const result = A[name](...args)
      return [result].flat().map(stateOf)
    } catch (error) {
      return String(error)
    }
  }

  function visits(A) {
    const seen = []
    A.forEach((value, at, owner) => {
      seen.push([value, at, owner === A])
    })
    return [seen, [...A]]
  }

  test('do what those of a dense matrix do', () => {
    const property = fc.property(sizes, fc.array(calls), (size, steps) => {
      let next = 0
      const dense = math.zeros(size, 'dense').map(() => next++ - 1)
      const flat = packed(dense)
      for (const [name, ...args] of steps) {
        // A dense matrix makes `undefined` of an empty row that loses its dimension.
        if (name === 'resize' && dense.size().includes(0) && args[0].length < dense.size().length) continue
        expect(outcome(flat, name, args)).toEqual(outcome(dense, name, args))
        expect([stateOf(flat), visits(flat)]).toEqual([stateOf(dense), visits(dense)])
      }
    })
    fc.assert(property, { numRuns: 1000 })
  })

  test('refuse what it cannot hold, and change nothing', () => {
    const A = packed([1, 2])
    const z = complex(1, 2)
    for (const change of [
      () => A.set([5], z),
      () => A.set([5], 1, z),
      () => A.subset(index([0, 3]), [7, z]),
      () => A.subset(index(0), z),
      () => A.resize([3], z),
    ])
      expect(change).toThrow('A packed matrix holds only numbers (got Complex)')
    expect(A.toArray()).toEqual([1, 2])
  })
})

describe('in expressions', () => {
  test.each([
    ['A[2, 1]', 'number', '3'],
    ['A[end, :]', 'PackedMatrix', '[3, 4]'],
    ["A * A' + 1", 'PackedMatrix', '[[6, 12], [12, 26]]'],
    ['A ^ -1', 'PackedMatrix', '[[-2, 1], [1.5, -0.5]]'],
    ['sum(A, 1)', 'PackedMatrix', '[4, 6]'],
    ['column(A, 2)', 'PackedMatrix', '[[2], [4]]'],
    ['map(A, f(x, at) = at[1])', 'PackedMatrix', '[[1, 1], [2, 2]]'],
    ['filter(flatten(A), x > 2)', 'PackedMatrix', '[3, 4]'],
    ['argsort(-flatten(A))', 'PackedMatrix', '[4, 3, 2, 1]'],
    ['lup(A).U[1, :]', 'PackedMatrix', '[3, 4]'],
    ['A == 2', 'DenseMatrix', '[[false, true], [false, false]]'],
    ['A[1, :] cm', 'DenseMatrix', '[1 cm, 2 cm]'],
    ['matrix(A, "dense")', 'DenseMatrix', '[[1, 2], [3, 4]]'],
    ['[7, 8, 9][A[1, :]]', 'DenseMatrix', '[7, 8]'],
    ['subset([7, 8], index(1:2), A[1, :])', 'DenseMatrix', '[1, 2]'],
    ['A[3, :] = [5, 6]; A', 'PackedMatrix', '[[1, 2], [3, 4], [5, 6]]'],
    ['A[1, 1] = i; A', 'DenseMatrix', '[[i, 2], [3, 4]]'],
    ['A[:, 1] = [1, true]; A', 'DenseMatrix', '[[1, 2], [true, 4]]'],
  ])('%s', (text, type, shown) => {
    for (const evaluator of [math, math.sandbox()]) {
      const result = evaluator.evaluate(text, { A: packedMatrix([1, 2, 3, 4], [2, 2]) })
      const value = math.isResultSet(result) ? result.entries[0] : result
      expect([math.typeOf(value), math.format(value)]).toEqual([type, shown])
    }
  })

  test('an assignment reaches the array, but not from a sandbox', () => {
    const values = Float64Array.of(1, 2)
    const A = packedMatrix(values)
    evaluate('A[1] = 5', { A })
    math.sandbox().evaluate('A[2] = 6; B = packedMatrix(values); B[2] = 7', { A, values })
    expect([...values]).toEqual([5, 2])
  })

  test.each([
    ['A.set([0], 1)', 'No access'],
    ['A.toFloat64Array()', 'No access'],
    ['A._values', 'No access'],
    ['A._with(A, [9])', 'No access'],
    ['PackedMatrix', 'Undefined symbol'],
    ['ones(400, 400, "packed")', 'maxElements'],
    ['zeros(1e9, 0, "packed")', 'maxElements'],
    ['format(packedMatrix([], [1e9, 0]))', 'maxElements'],
    ['A + reshape(A, [1000, 1])', 'maxElements'],
    ['reshape(A, [1000, 1]) * reshape(A, [1, 1000])', 'maxElements'],
    ['A[1e9] = 1', 'maxElements'],
    ['fft({re: ones(6e4)})', 'maxElements'],
    ['fft({re: ones(3e4)}).re.toLocaleString()', 'timeMs'],
  ])('a sandbox refuses %s', (text, message) => {
    const box = math.sandbox({ maxElements: 1e5, timeMs: 500 })
    expect(() => box.evaluate(text, { A: math.ones(1000, 'packed') })).toThrow(message)
  })
})

describe('as JSON', () => {
  test('keeps every double, with or without the replacer', () => {
    const A = packedMatrix([Number.NaN, -Infinity, Infinity, -0, 0.1, 5e-324], [3, 1, 2])
    const text =
      '{"mathjs":"PackedMatrix","values":["NaN","-Infinity","Infinity","-0",0.1,5e-324],"size":[3,1,2]}'
    expect([JSON.stringify(A), JSON.stringify(A, math.replacer)]).toEqual([text, text])
    expect(JSON.parse(text, math.reviver)).toStrictEqual(A)
  })

  test.each([
    ['"values":[1,null],"size":[2]', 'values'],
    ['"values":["1"],"size":[1]', 'values'],
    ['"values":{"length":1e9},"size":[1e9]', 'values'],
    ['"values":[1],"size":[1e9]', 'size'],
    ['"values":[1],"size":[]', 'size'],
    ['"values":[1],"size":[-1,-1]', 'size'],
    ['"values":[1],"size":[1],"datatype":"Unit"', 'datatype'],
  ])('refuses %s', (fields, name) => {
    expect(() => JSON.parse(`{"mathjs":"PackedMatrix",${fields}}`, math.reviver)).toThrow(
      `Invalid JSON for PackedMatrix: field "${name}"`,
    )
  })
})
