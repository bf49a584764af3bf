import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { all, create } from '../../src/index.js'
import { outcomes } from './outcomes.js'

const math = create(all)
const samples = fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 2, maxLength: 150, size: 'max' })
const total = (xs) => xs.reduce((sum, x) => sum + x, 0n)

test('sum and variance agree with exact integer arithmetic, far from the origin', () => {
  fc.assert(
    fc.property(samples, (xs) => {
      const shifted = xs.map((x) => x + 1e15)
      const [exact, n] = [shifted.map(BigInt), BigInt(xs.length)]
      expect(math.sum(shifted)).toBe(Number(total(exact)))
      const variance = Number(n * total(exact.map((x) => x * x)) - total(exact) ** 2n) / Number(n * (n - 1n))
      for (const data of [shifted, exact])
        expect(Math.abs(math.variance(data) - variance)).toBeLessThanOrEqual(variance * 2 ** -50)
    }),
  )
})

test('order statistics agree with sorting, at any scale', () => {
  fc.assert(
    fc.property(samples, fc.nat(), (integers, seed) => {
      const xs = integers.map((x) => x * 2 ** -80)
      const sorted = [...xs].sort((a, b) => a - b)
      const [k, last] = [seed % xs.length, xs.length - 1]
      expect(math.sort([...xs])).toEqual(sorted)
      expect([math.min(xs), math.max(xs)]).toEqual([sorted[0], sorted[last]])
      expect(math.partitionSelect([...xs], k)).toBe(sorted[k])
      expect(math.partitionSelect([...xs], k, 'desc')).toBe(sorted[last - k])
      expect(math.median(xs)).toBe((sorted[last >> 1] + sorted[(last + 1) >> 1]) / 2)
    }),
  )
})

test.each(['sum', 'mean', 'prod', 'min', 'max', 'median', 'variance'])(
  '%s of a range or a sparse matrix is that of its entries',
  (name) => {
    const collections = [
      math.range(-7, 4000, 3),
      math.range(9, -3000, -2),
      math.range(1, 15),
      math.sparse([
        [0, 2],
        [5, 0],
      ]),
      math.sparse([[-1], [-2]]),
    ]
    for (const values of collections) expect(math[name](values)).toBe(math[name](values.toArray()))
  },
)

test('multisets keep count of their members', () => {
  fc.assert(
    fc.property(samples, samples, (a, b) => {
      const shared = math.setIntersect(a, b)
      expect(math.setUnion(a, b).length + shared.length).toBe(a.length + b.length)
      expect(math.sort([...math.setDifference(a, b), ...shared])).toEqual(math.sort([...a]))
      expect(math.setIsSubset(shared, b)).toBe(true)
      expect(math.setSize(a, true)).toBe(new Set(a).size)
    }),
  )
})

test('functions leave their arguments as they were', () => {
  for (const values of [[3, 1, 2], math.bignumber([3, 1, 2])]) {
    Object.freeze(values)
    for (const name of ['median', 'mad', 'cumsum', 'setDistinct', 'setPowerset']) math[name](values)
    math.quantileSeq(values, 9)
    expect(String(values)).toBe('3,1,2')
  }
})

describe('numbers', () =>
  outcomes(
    {},
    `
  sum(1e308, 1e308, -1e308) => 1e+308
  mean(1e308, 1e308) => 1e+308
  cumsum(1e100, 1, -1e100) => [1e+100, 1e+100, 1]
  prod(2^900, 2^900, 2^-900, 2^-899) => 2
  [std(2^700 * [1, 4, 7]) / 2^700, std(2^-700 * [1, 4, 7]) * 2^700] => [3, 3]
  corr([100000000.25, 100000000.5, 100000001], [100000000.25, 100000000.5, 100000001]) => 1
  round(corr(1e9 + [1, 2, 3, 4], [2, 4, 6, 9]), 14) => 0.99437671268437
  corr([1, 2; 1, 2], [1, 3; 3, 1]) => [1, -1]
  corr([1, 2], [1]) => !same number of elements
  max(1700000000000, 1700000000001) => 1700000000001
  [max(1, NaN), median(1, NaN), quantileSeq([1, NaN], 0), partitionSelect([1, NaN], 0)] => [NaN, NaN, NaN, NaN]
  [sum(1:1e9), mean(1:1e9), max(1:1e9), prod(1:1e9)] => [500000000500000000, 500000000.5, 1000000000, Infinity]
  [sum([]), prod([]), sum("2"), prod("2", "3"), sum(1i, 2i), sum(1 m, 2 m)] => [0, 1, 2, 6, 3i, 3 m]
  median([1, 2; 3, 8; 5, 4], 1) => [3, 4]
  variance([1, 3; 2, 6], 2, "uncorrected") => [1, 4]
  variance([1, 4], "biased") => 1.5
  variance([1, 4], "other") => !Unknown normalization
  cumsum([1, 2; 3, 4]) => [[1, 2], [4, 6]]
  cumsum([1, 2; 3, 4], 2) => [[1, 3], [3, 7]]
  quantileSeq([1, 2; 3, 6], [0, 0.5], 1) => [[1, 2], [2, 4]]
  quantileSeq([0, 8], 7) => [1, 2, 3, 4, 5, 6, 7]
  quantileSeq([0, 8], 0.25, true) => 2
  quantileSeq([0, 8], 1.5) => !N must be a positive integer
  quantileSeq([0, 8], [2]) => !out of bounds
  sum([1, 2], 2) => !Index out of range (2 > 1)
  prod([1, 2], 3) => !There is no dimension
  sum([1], [2]) => !Scalar values expected
  sum(1, null) => !Cannot calculate sum, unexpected type of argument (type: null
  cumsum(1, null) => !Cannot calculate cumsum
  min(1, 2i) => !no ordering relation
  mad(1, 2i) => !Cannot calculate mad
  mean([]) => !empty array
  std([]) => !one or more
  max("x", "y") => !Cannot convert "x"
  mode("a", "b", "a") => ["a"]
  sort([1, NaN, 3], "desc") => [3, 1, NaN]
  sort([2 eV, 1 eV]) => [1 eV, 2 eV]
  sort([1, 3, 2], f(a, b) = b - a) => [3, 2, 1]
  sort([bignumber(0.5), fraction(1, 3), bigint(1), 0.4]) => [1/3, 0.4, 0.5, 1]
  sort([1, 2; 3, 4]) => !One dimensional matrix
  partitionSelect([1], 1) => !k out of bounds
  setDistinct([2e-20, 1e-20, 2e-20]) => [1e-20, 2e-20]
`,
  ))

describe('BigNumbers', () =>
  outcomes(
    { number: 'BigNumber', precision: 20 },
    `
  max(100000000000000001, 100000000000000003, 100000000000000002) => 100000000000000003
  [mean(1, 2), median(4, 1), std(1, 4, 7), corr([1, 2, 3], [1, 3, 2]), sum(1:2000)] => [1.5, 2.5, 3, 0.5, 2001000]
  quantileSeq([0, 1], 2) => [0.33333333333333333333, 0.66666666666666666667]
`,
  ))

describe('exact types', () => {
  outcomes(
    { number: 'Fraction' },
    `
    [mean(1, 2), variance(1, 2, 4), quantileSeq([0, 1], 1/3), sum(1:2000)] => [3/2, 7/3, 1/3, 2001000/1]
    cumsum([1/2, 1/3]) => [1/2, 5/6]
  `,
  )
  outcomes(
    { number: 'bigint' },
    `
    [prod(1:25), median(1, 2), median(1, 3), mean(1, 2)] => [15511210043330985984000000, 1.5, 2, 1.5]
  `,
  )
})
