import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { all, create } from '../../src/index.js'

const math = create(all)
const { matrix, index, evaluate } = math

describe('expressions', () => {
  test.each([
    ['[1, 2; 3, 4][":", 2]', '[2, 4]'],
    ['[5, 6, 7][[true, false, true]]', '[5, 7]'],
    ['subset([1, 2; 3, 4], ("1:2", "2:"))', '[[2], [4]]'],
    ['subset([1, 2; 3, 4], 1, [8, 9])', '[[8, 9], [3, 4]]'],
    ['subset([1, 2; 3, 4], index(1:2, 1:2), [8, 9])', '[[8, 9], [8, 9]]'],
    ['subset("ab", index(4), "d", "-")', '"ab-d"'],
    ['"hello"[[5, 1]]', '"oh"'],
    ['map([5, 6], f(x, i) = i[1])', '[1, 2]'],
    ['map([1, e], log)', '[0, 1]'],
    ['map([1, 2], [3, 4], f(a, b, i) = a * b + i[1])', '[4, 10]'],
    ['filter(1:6, n mod 2 == 0)', '[2, 4, 6]'],
    ['mapSlices([1, 2; 3, 4], 1, f(v) = v[2] - v[1])', '[2, 2]'],
    ['concat([1; 2], [3; 4], 2)', '[[1, 3], [2, 4]]'],
    ['diag([1, 2], -1)', '[[0, 0], [1, 0], [0, 2]]'],
    ['squeeze([[[1], [2]]])', '[1, 2]'],
    ['resize("ab", [3], "!")', '"ab!"'],
    ['size(zeros(0, 3))', '[0, 3]'],
    ['[1, 1; 1, 0] ^ 10', '[[89, 55], [55, 34]]'],
    ['[1, 2] + [10; 20]', '[[11, 12], [21, 22]]'],
    ['identity(2, "sparse") == identity(2)', '[[true, true], [true, true]]'],
    ['matrixFromFunction([2, 2], "sparse", f(i) = i[1]).density()', '0.5'],
  ])('%s', (text, shown) => expect(math.format(evaluate(text))).toBe(shown))

  test.each([
    ['row([1, 2; 3, 4], 3)', 'Index out of range (3 > 2)'],
    ['[1, 2, 3][[true, false]]', 'Dimension mismatch (2 != 3)'],
    ['map([1], 2)', 'No undefined variable'],
    ['map(["a"], sqrt)', 'Function map cannot apply callback arguments'],
    ['reshape(1:4, [3, -1])', 'Could not replace wildcard'],
    ['concat([1, 2; 3, 4], [[1]], 1)', 'Dimension mismatch'],
  ])('%s throws', (text, message) => expect(() => evaluate(text)).toThrow(message))

  test.each([
    'a = [1]; a[1e9] = 1',
    'zeros(1e5, 1e5)',
    'zeros(1e8, 0)',
    'identity(1e5)',
    'resize([1], [1e9])',
    'resize("a", [1e9])',
    'kron(1:2e4, 1:2e4)',
    '[1][1:1e9]',
    'ones(1e5, 1e5, "sparse")',
    'zeros(1e5, 1e5, "sparse") + 1',
  ])('%s is refused before it allocates', (text) =>
    expect(() => evaluate(text)).toThrow('Limit exceeded: maxElements'),
  )
})

test('legacySubset keeps dimensions, unless one entry is selected', () => {
  const legacy = create(all, { legacySubset: true })
  expect(String(legacy.evaluate('[1, 2; 3, 4][1, :]'))).toBe('[[1, 2]]')
  expect(legacy.subset([[1, 2]], legacy.index([0], [1]))).toBe(2)
})

test('a refused replacement leaves the matrix as it was', () => {
  const m = matrix([1, 2])
  expect(() => m.subset(index([0, 5]), [1, 2, 3])).toThrow('Dimension mismatch')
  expect(m).toEqual(matrix([1, 2]))
})

test('a typed callback gets as many arguments as it takes', () => {
  const counting = (...keys) =>
    math.typed(Object.fromEntries(keys.map((key) => [key, (...args) => args.length])))
  expect(math.map([7], counting('number'))).toEqual([1])
  expect(math.map([7], counting('number', 'number, Array'))).toEqual([2])
  expect(math.map(matrix([7]), counting('number, Array, Matrix')).valueOf()).toEqual([3])
})

test('methods of dense and immutable matrices', () => {
  const m = new math.ImmutableDenseMatrix([
    [1, 2],
    [3, 4],
  ])
  expect([m.rows().join(), m.columns().join(), m.min(), m.max()]).toEqual([
    '[[1, 2]],[[3, 4]]',
    '[[1], [3]],[[2], [4]]',
    1,
    4,
  ])
  expect([...m].map(({ value, index }) => `${index}=${value}`)).toEqual(['0,0=1', '0,1=2', '1,0=3', '1,1=4'])
  for (const name of ['set', 'resize', 'reshape', 'swapRows'])
    expect(() => m[name]()).toThrow(`Cannot invoke ${name}`)
  expect(math.ImmutableDenseMatrix.fromJSON(m.toJSON())).toEqual(m.clone())
  expect(() => math.DenseMatrix.fromJSON({ data: [1], size: [2] })).toThrow('Invalid DenseMatrix: "size"')
  expect(() => new math.Matrix().size()).toThrow('Matrix interface')
})

test('an Index describes itself', () => {
  const where = index(2, math.range(0, 3), [4, 1])
  expect([where.size(), where.min(), where.max(), String(where)]).toEqual([
    [1, 3, 2],
    [2, 0, 1],
    [2, 2, 4],
    '[2, 0:3, [4, 1]]',
  ])
  expect(math.Index.fromJSON(where.toJSON()).toArray()).toEqual([2, [0, 1, 2], [4, 1]])
})

test('identities of products', () => {
  const vector = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 3, maxLength: 3 })
  const square = fc.array(vector, { minLength: 3, maxLength: 3 })
  const { multiply, transpose, trace, kron, dot, cross } = math
  fc.assert(
    fc.property(square, square, (a, b) => {
      expect(transpose(multiply(a, b))).toEqual(multiply(transpose(b), transpose(a)))
      expect(trace(kron(a, b)) - trace(a) * trace(b) + 0).toBe(0)
      expect(dot(a[0], cross(a[0], b[0])) + 0).toBe(0)
      expect(math.matrixFromColumns(...a)).toEqual(transpose(math.matrixFromRows(...a)))
    }),
    { seed: 4, numRuns: 30 },
  )
})

test('a heap gives up its keys in order', () => {
  fc.assert(
    fc.property(fc.array(fc.integer(), { minLength: 2, maxLength: 60, size: 'max' }), (keys) => {
      const heap = new math.FibonacciHeap()
      const nodes = keys.map((key) => heap.insert(key, key))
      const first = heap.extractMinimum()
      const left = nodes.filter((node) => node !== first)
      for (const node of left.filter((_, i) => i % 2)) heap.remove(node)
      const drained = []
      while (!heap.isEmpty()) drained.push(heap.extractMinimum().value)
      expect(drained).toEqual(
        left
          .filter((_, i) => i % 2 === 0)
          .map(({ key }) => key)
          .sort((x, y) => x - y),
      )
    }),
    { seed: 4 },
  )
})

test('a sparse accumulator sums by position', () => {
  const spa = new math.Spa()
  for (const [position, value] of [
    [5, 1],
    [2, 3],
    [5, 4],
    [9, 1],
  ])
    spa.accumulate(position, value)
  spa.swap(2, 7)
  const seen = []
  spa.forEach(0, 8, (position, value) => void seen.push([position, value]))
  expect(seen).toEqual([
    [5, 5],
    [7, 3],
  ])
})
