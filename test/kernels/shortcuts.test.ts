import { Decimal } from 'decimal.js'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  add,
  bignumber,
  catalan,
  combinations,
  combinationsWithRep,
  compare,
  complex,
  create,
  cube,
  det,
  diag,
  fraction,
  hypot,
  multinomial,
  multiply,
  norm,
  nthRoot,
  permutations,
  stirlingS2,
} from '../../src/index.js'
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

test('counts in doubles are the exact counts, rounded', () => {
  for (let n = 1; n <= 70; n++) {
    expect(catalan(n)).toBe(Number(combinations(2n * BigInt(n), BigInt(n)) / BigInt(n + 1)))
    for (
      let k = 1, choices = BigInt(n), rows = BigInt(n);
      k <= n;
      rows *= BigInt(n - k), k++, choices = (choices * BigInt(n - k + 1)) / BigInt(k)
    ) {
      const [nearest, previous] = [Number(choices), BigInt(n - 1)]
      expect([combinations(n, k), combinationsWithRep(n - k + 1, k), multinomial([k, n - k])]).toEqual([
        nearest,
        nearest,
        nearest,
      ])
      expect(permutations(n, k)).toBe(Number(rows))
      if (k < n)
        expect(stirlingS2(n, k)).toBe(
          Number(BigInt(k) * stirlingS2(previous, BigInt(k)) + stirlingS2(previous, BigInt(k - 1))),
        )
    }
  }
})

test('the cube of a BigNumber is rounded once', () => {
  const Wide = Decimal.clone({ precision: 300 })
  for (let digits = 20; digits <= 64; digits++) {
    const x = bignumber(2).sqrt().toSignificantDigits(digits)
    expect(String(cube(x))).toBe(String(new Wide(String(x)).pow(3).toSignificantDigits(64)))
  }
})

test('calls of three or more arguments find their signatures again, until the types change', () => {
  for (let round = 0; round < 2; round++) {
    const sums = [add(1, 2, 3), add(1n, 2n, 3n), add(true, '2', complex(0, 1), 1), add(1, 2, 3, 4, [5])]
    expect(sums.map(String)).toEqual(['6', '6', '4 + i', '15'])
  }
  const math = create()
  expect(math.hypot(2, 3, 6)).toBe(7)
  expect(() => math.hypot(2, 3, {})).toThrow('Unexpected type')
  math.typed.addConversion({ from: 'Object', to: 'number', convert: () => 6 })
  expect(math.hypot(2, 3, {})).toBe(7)
})

test('the determinant of a product of integer triangles is exact', () => {
  const triangle = fc.array(fc.array(fc.integer({ min: -60, max: 60 }), { minLength: 9, maxLength: 9 }), {
    minLength: 9,
    maxLength: 9,
  })
  fc.assert(
    fc.property(triangle, (entries) => {
      const lower = entries.map((row, i) => row.map((x, j) => (j < i ? x : +(i === j))))
      const upper = entries.map((row, i) => row.map((x, j) => (j < i ? 0 : x)))
      const [first, second, ...rest] = multiply(lower, upper)
      const expected = entries.reduce((product, row, i) => product * BigInt(row[i]), -1n)
      expect(det([second, first, ...rest])).toBe(Number(expected))
    }),
  )
})

test('diag refuses rows of unequal lengths', () => {
  expect(() => diag([[1, 2], [3]])).toThrow('Dimension mismatch')
})

test('lengths take Fractions', () => {
  const sides = [fraction(3, 2), fraction(2)]
  expect([hypot(...sides), hypot(sides), norm(sides)]).toEqual(Array(3).fill(fraction(5, 2)))
})
