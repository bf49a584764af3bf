import { describe, expect, test } from 'vitest'
import { create } from '../../src/index.js'
import reference from './analytic-reference.json'

const math = create()

describe('against mpmath', () => {
  test.each(reference.real)('%s(%j) is within 2 eps', (name, args, want) => {
    expect(Math.abs(math[name](...args) - want)).toBeLessThanOrEqual(2 * Number.EPSILON * Math.abs(want))
  })

  test.each(reference.complex)('%s(%j) is within 4 eps, normwise', (name, args, [re, im]) => {
    const got = math[name](...args.map((parts) => math.complex(...parts)))
    expect(Math.hypot(got.re - re, got.im - im)).toBeLessThanOrEqual(4 * Number.EPSILON * Math.hypot(re, im))
  })

  describe.each([1, 7, 40])('at %i digits', (precision) => {
    const big = create({ number: 'BigNumber', precision })
    test.each(reference.big)('%s(%j) is correctly rounded', (name, args, want) => {
      const got = big[name](...args.map((text) => big.bignumber(text)))
      expect(String(got)).toBe(String(big.bignumber(want).toSignificantDigits(precision)))
    })
  })
})
