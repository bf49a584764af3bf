import { Decimal } from 'decimal.js'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bignumber, compare, fraction, hypot, norm, nthRoot } from '../../src/index.js'
import * as W from '../../src/kernels/real/double-double.js'

const Exact = Decimal.clone({ precision: 50 })
const exact = (x) => new Exact(x.toPrecision(50))

test('a root of a whole degree is the nearest double', () => {
  fc.assert(
    fc.property(
      fc.double({ min: 1e-300, max: 1e300, noNaN: true }),
      fc.integer({ min: 3, max: 70 }),
      (x, n) => {
        expect(nthRoot(x, n)).toBe(exact(x).pow(new Exact(1).div(n)).toNumber())
      },
    ),
  )
})

test('sinPi is right to 30 digits', () => {
  for (let k = -100; k <= 100; k++) {
    const { hi, lo } = W.sinPi(W.wide(k / 64))
    const error = Exact.acos(-1).times(k).div(64).sin().minus(exact(hi)).minus(exact(lo))
    expect(error.abs().toNumber()).toBeLessThan(1e-30)
  }
})

test('BigNumbers of any size compare by the tolerance alone', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 1e9 }),
      fc.integer({ min: 0, max: 400 }),
      fc.integer({ min: 1, max: 11 }),
      (digits, exponent, place) => {
        const x = bignumber(`${digits}e${exponent}`)
        expect(compare(x, x.plus(x.times(`1e-${place}`))).toNumber()).toBe(-1)
        expect(compare(x, x.minus(x.times('1e-13'))).toNumber()).toBe(0)
      },
    ),
  )
  expect(compare(bignumber('1e-20'), bignumber('-5e-16')).toNumber()).toBe(0)
})

test('lengths take Fractions', () => {
  const sides = [fraction(3, 2), fraction(2)]
  expect([hypot(...sides), hypot(sides), Number(norm(sides))]).toEqual([2.5, 2.5, 2.5])
})
