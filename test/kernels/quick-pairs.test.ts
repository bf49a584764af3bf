import { Decimal } from 'decimal.js'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { abs, complex, factorial, gamma, lgamma, log, nthRoots, pow, subtract } from '../../src/index.js'
import * as W from '../../src/kernels/real/double-double.js'
import { logGamma } from '../../src/kernels/real/gamma.js'
import * as quick from '../../src/kernels/real/quick-pairs.js'

const Exact = Decimal.clone({ precision: 40 })
const exact = (x) => new Exact(x.toPrecision(60))
const PI = Exact.acos(-1)
const errorOf = ({ hi, lo }, value) => value.minus(exact(hi)).minus(exact(lo)).abs().toNumber()

/** Evenly spread, and with all their digits. */
const between = (low, high) =>
  fc.noBias(fc.integer({ min: 1, max: 1e9 })).map((k) => low + ((high - low) * k) / 1e9)
const positive = fc.oneof(between(0.5, 2), between(0.998, 1.002), between(-690, 690).map(Math.exp))

test('the quick log and exp keep their bounds', () => {
  fc.assert(
    fc.property(positive, between(-640, 640), (x, y) => {
      const [logarithm, power] = [exact(x).ln(), exact(y).exp()]
      expect(errorOf(quick.log(x), logarithm)).toBeLessThanOrEqual(
        Math.min(2 ** -72, 2 ** -62 * logarithm.abs().toNumber()),
      )
      expect(errorOf(quick.exp(W.wide(y)), power)).toBeLessThan(2 ** -62 * power.toNumber())
    }),
  )
})

test('a multiple of a sine or cosine is rounded once', () => {
  fc.assert(
    fc.property(between(0.1, 9), between(-5, 5), (size, turns) => {
      const angle = PI.times(exact(turns))
      expect([0, 1].map((quarters) => quick.timesSinPi(W.wide(size), W.wide(turns), quarters))).toEqual(
        [angle.sin(), angle.cos()].map((unit) => unit.times(exact(size)).toNumber()),
      )
    }),
  )
})

test('a value near the middle of two doubles is not rounded', () => {
  expect([0.3, 0.499, -0.499].map((share) => quick.rounded({ hi: 1.5, lo: share * 2 ** -52 }))).toEqual([
    1.5,
    NaN,
    NaN,
  ])
})

test('a logarithm to a base is the nearest double', () => {
  fc.assert(
    fc.property(positive, between(1.001, 50), (x, base) => {
      expect(log(x, base)).toBe(exact(x).ln().div(exact(base).ln()).toNumber())
    }),
  )
})

test('gamma and factorial round as the series in full pairs does', () => {
  fc.assert(
    fc.property(fc.oneof(between(0, 17), between(16, 170)), (x) => {
      expect(gamma(x)).toBe(W.exp(logGamma(W.wide(x))).hi)
      expect(factorial(x)).toBe(W.exp(logGamma(W.plus(W.ONE, x))).hi)
    }),
    { numRuns: 5000 },
  )
})

test('complex lgamma keeps its branch: lgamma(z + 1) = lgamma(z) + log(z)', () => {
  fc.assert(
    fc.property(between(0, 18), between(-18, 18), (re, im) => {
      const step = subtract(lgamma(complex(re + 1, im)), lgamma(complex(re, im)))
      expect(abs(subtract(step, log(complex(re, im))))).toBeLessThan(1e-13)
    }),
    { numRuns: 1000 },
  )
})

test('complex lgamma keeps its digits beside its zeros', () => {
  const EULER = 0.5772156649015329
  // The next term of each Taylor series is real.
  expect(lgamma(complex(1, 1e-9)).im / -EULER).toBeCloseTo(1e-9, 24)
  expect(lgamma(complex(2, 1e-9)).im / (1 - EULER)).toBeCloseTo(1e-9, 24)
})

test('exact roots and powers come out exact', () => {
  expect(nthRoots(-64, 6).map(({ im }) => im)).toEqual([1, 2, 1, -1, -2, -1])
  expect(nthRoots(-4, 4).map(String)).toEqual(['1 + i', '-1 + i', '-1 - i', '1 - i'])
  expect(String(pow(complex(0, 2), 1.5))).toBe('-2 + 2i')
})
