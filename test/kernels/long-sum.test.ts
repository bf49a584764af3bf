import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mean, sum } from '../../src/index.js'
import { longSum } from '../../src/kernels/real/long-sum.js'

// Every term is a multiple of 2^-80, so integers give the exact sum.
const exactSum = (terms) => Number(terms.reduce((total, x) => total + BigInt(x * 2 ** 80), 0n)) * 2 ** -80

const term = fc.double({ min: -1000, max: 1000, noNaN: true }).map((x) => Math.round(x * 2 ** 70) * 2 ** -70)
const repeated = (pattern, length) => Array.from({ length }, (_, i) => pattern[i % pattern.length])
const longSamples = fc
  .tuple(fc.array(term, { minLength: 1, maxLength: 9 }), fc.integer({ min: 2048, max: 10_000 }))
  .map(([pattern, length]) => repeated(pattern, length))

test('a long sum is correctly rounded, even where the roundings all lean one way', () => {
  fc.assert(
    fc.property(longSamples, (terms) => {
      expect(sum(terms)).toBe(exactSum(terms))
    }),
    { numRuns: 40 },
  )
  const prices = repeated([0.1, 0.2, 0.7, 19.99, -0.3], 50_003)
  expect(longSum(prices)).toBe(exactSum(prices))
})

test('terms of any size may hide between those that were sampled', () => {
  for (const exponent of [3, 4, 5, 10, 16, 17, 18, 30, 40]) {
    const terms = repeated([0.1, 0.7], 5000)
    terms.splice(1, 2, 1.1 * 2 ** exponent, -1.1 * 2 ** exponent)
    expect(sum(terms)).toBe(exactSum(terms))
  }
})

test('the quick sum declines what it cannot vouch for, and the general one takes over', () => {
  const ones = repeated([1], 5001)
  const cases = [
    [ones.with(1, 2 ** 40), 2 ** 40 + 5000],
    [ones.with(1, '2'), 5002],
    [ones.with(1, Infinity), Infinity],
    [repeated([1, -1], 5000).concat(1e-30), 1e-30],
    [repeated([2 ** -90], 4096), 2 ** -78],
    [repeated([2 ** 1010], 4096), 2 ** 1022],
  ]
  for (const [terms, expected] of cases) {
    expect(longSum(terms)).toBeNaN()
    expect(sum(terms)).toBe(expected)
  }
  expect(mean(repeated([2 ** 1023], 4096))).toBe(2 ** 1023)
})
