import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as math from '../../../src/index.js'
import { relativeError } from './relative-error.js'

const { argsort, convolve, covariance, distribution, evaluate, fraction, histogram } = math
const wholes = (minLength, maxLength) =>
  fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength, maxLength, size: 'max' })

test('a covariance is that of exact fractions, also far from zero', () => {
  fc.assert(
    fc.property(wholes(8, 8), wholes(8, 8), (x, y) => {
      const exact = Number(covariance(fraction(x), fraction(y)))
      expect(Math.abs(covariance(math.add(x, 1e12), y) - exact)).toBeLessThan(1e-9)
      expect(covariance(math.transpose([x, y]))[1][0]).toBe(covariance(y, x))
    }),
  )
  expect(evaluate('covariance([1 m, 3 m], [1 s, 5 s]) to m s').toNumber()).toBe(4)
})

test('a histogram counts each value in the bin that its edges say', () => {
  fc.assert(
    fc.property(wholes(1, 50), fc.integer({ min: 1, max: 12 }), (values, bins) => {
      const { counts, edges } = histogram(values, bins)
      const within = (k) => values.filter((x) => x >= edges[k] && (x < edges[k + 1] || k === bins - 1))
      expect(counts).toEqual(counts.map((_, k) => within(k).length))
      expect(math.sum(counts)).toBe(values.length)
    }),
  )
  expect(histogram([0, 0.3, 1]).counts).toEqual([1, 0, 0, 1, 0, 0, 0, 0, 0, 1])
  expect(histogram([-1, 0, 1, 5, 6], [0, 1, 5]).counts).toEqual([1, 2])
  expect(String(evaluate('histogram([5 cm, 2 m], [0 m, 1 m, 2 m]).counts'))).toBe('[1, 1]')
})

test('argsort sorts stably, in either direction and any type', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(5)), fc.constantFrom(1, -1), (values, sign) => {
      const expected = [...values.keys()].sort((i, j) => sign * (values[i] - values[j]) || i - j)
      expect(argsort(values, sign > 0 ? 'asc' : 'desc')).toEqual(expected)
    }),
  )
  expect(String(evaluate('argsort([1 m, 1 inch, 1 cm])'))).toBe('[3, 2, 1]')
  expect(argsort(['a10', 'a2'], 'natural')).toEqual([1, 0])
})

describe('convolve', () => {
  test('of whole numbers is exact, by either method', () => {
    fc.assert(
      fc.property(wholes(1, 900), wholes(1, 900), (x, y) => {
        const exact = Array(x.length + y.length - 1).fill(0)
        for (const [i, a] of x.entries()) for (const [j, b] of y.entries()) exact[i + j] += a * b
        expect(convolve(x, y)).toEqual(exact)
      }),
      { numRuns: 20 },
    )
  })

  test('keeps its accuracy at any scale', () => {
    const [x, y] = [Array(2000).fill(1e200), Array(2000).fill(1e-190)]
    expect(relativeError(convolve(x, y, 'valid'), [2e13])).toBeLessThan(1e-14)
  })

  test('has the parts that numpy has, and takes other types', () => {
    expect(convolve([1, 2, 3], [0, 1, 0.5], 'same')).toEqual([1, 2.5, 4])
    expect(convolve([1, 1], [1, 2, 3, 4], 'same')).toEqual([1, 3, 5, 7])
    expect(convolve([fraction(1, 3), fraction(1)], [3, 1])).toEqual([
      fraction(1),
      fraction(10, 3),
      fraction(1),
    ])
  })
})

test.each([
  ['covariance([1, 2], [1, 2, 3])', 'same length'],
  ['covariance([1], [1])', 'at least 2 points'],
  ['covariance([1, NaN; 2, 3])', 'entry 1 of column 2'],
  ['covariance([1, 2])', 'two lists, or a table'],
  ['histogram([1, NaN])', 'is NaN'],
  ['histogram([1], 0)', 'number of bins'],
  ['histogram([1], [2, 1])', 'ascending'],
  ['histogram([1, 2], 1e12)', 'maxElements'],
  ['argsort([1, NaN])', 'NaN'],
  ['convolve([], [1])', 'at least one entry'],
  ['convolve([1], [1], "most")', 'Unknown part'],
  ['distribution("triangular", 0, 2, 1)', 'low <= mode <= high'],
])('%s is refused', (text, message) => expect(() => evaluate(text)).toThrow(message))

// The density and the probability at x, from mpmath at 60 digits.
test.each([
  ['fisherF', [3, 12], 1.5, 0.24722479886357013, 0.735405163678251],
  ['fisherF', [3, 12], 1e-40, 2.199462890625e-20, 1.46630859375e-60],
  ['fisherF', [1, 1], 30, 0.0018746828488146684, 0.8850358820489669],
  ['fisherF', [200, 500], 0.3, 4.796799278625192e-18, 2.2834420660357742e-20],
  ['fisherF', [0.5, 7], 0.001, 33.737289224275784, 0.13497807686871044],
  ['lognormal', [1, 0.5], 4, 0.14800157244728182, 0.7801170895122241],
  ['lognormal', [0, 1], 1e-12, 6.528048468585584e-155, 2.359497088812896e-168],
  ['lognormal', [-30, 0.01], 9e-14, 223610213499.7404, 4.8761685075394216e-5],
  ['lognormal', [5, 20], 10000000000.0, 1.3288783652702361e-12, 0.8162836021487102],
  ['weibull', [1.5, 2], 3, 0.1463042640445423, 0.8407240915099786],
  ['weibull', [0.3, 1000000.0], 1e-20, 475467950202.6751, 1.5848931799016823e-8],
  ['weibull', [400, 7], 6.5, 8.227602209309862e-12, 1.3369853590129418e-13],
  ['weibull', [2, 1], 1e-100, 2e-100, 1e-200],
  ['triangular', [0, 1, 4], 2, 0.3333333333333333, 0.6666666666666666],
  ['triangular', [0, 1, 4], 1e-9, 5e-10, 2.5e-19],
  ['triangular', [0, 0, 3], 1e-12, 0.6666666666664445, 6.666666666665555e-13],
  ['triangular', [-2, 5, 5], 4.5, 0.2653061224489796, 0.8622448979591837],
])('%s%j at %d', (name, parameters, x, density, probability) => {
  const { pdf, cdf, quantile } = distribution(name, ...parameters)
  expect(relativeError([pdf(x), cdf(x), quantile(probability)], [density, probability, x])).toBeLessThan(
    1e-14,
  )
})

// The moments are scipy's.
test.each([
  ['fisherF', [3, 12], 1.2, 1.56, [0, Infinity]],
  ['lognormal', [1, 0.5], 3.080216848918031, 2.694758124344946, [0, Infinity]],
  ['weibull', [1.5, 2], 1.805490585901867, 1.5027611392557279, [0, Infinity]],
  ['triangular', [0, 1, 4], 5 / 3, 13 / 18, [0, 4]],
])(
  '%s%j has its moments, its support, and samples that follow it',
  (name, parameters, mean, variance, support) => {
    const law = math.create({ randomSeed: 1 }).distribution(name, ...parameters)
    expect(relativeError([law.mean, law.variance], [mean, variance])).toBeLessThan(1e-14)
    expect([law.quantile([0, 1]), law.pdf(-1), law.cdf([-1, 1e300])]).toEqual([support, 0, [0, 1]])
    for (const count of histogram(law.cdf(law.sample(4000)), [0, 0.25, 0.5, 0.75, 1]).counts)
      expect(Math.abs(count - 1000)).toBeLessThan(110)
  },
)
