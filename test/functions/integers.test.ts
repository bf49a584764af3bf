import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { all, create } from '../../src/index.js'
import { outcomes } from './outcomes.js'

const math = create(all)
const upTo = (n) => Array.from({ length: n + 1 }, (_, k) => BigInt(k))

test('gcd, lcm, xgcd and invmod keep their identities', () => {
  const positive = fc.bigInt(2n, 10n ** 30n)
  fc.assert(
    fc.property(fc.bigInt(), positive, (x, y) => {
      const [g, s, t] = math.xgcd(x, y).valueOf()
      expect([s * x + t * y, x % g, y % g, math.gcd(x, y)]).toEqual([g, 0n, 0n, g])
      expect(math.lcm(x, y) * g).toBe(math.abs(x * y))
      if (g === 1n) expect(math.mod(math.invmod(x, y) * x, y)).toBe(1n)
      else expect(math.invmod(x, y)).toBeNaN()
    }),
  )
})

describe('isPrime', () => {
  test.each([0, 2 ** 28 - 1000, 2 ** 34])('agrees with trial division from %d', (start) => {
    const hasFactor = (n) => {
      for (let d = 2; d * d <= n; d++) if (n % d === 0) return true
    }
    const numbers = Array.from({ length: 2000 }, (_, i) => start + i)
    expect(numbers.filter((n) => math.isPrime(n))).toEqual(numbers.filter((n) => n > 1 && !hasFactor(n)))
  })

  test('sees through composite Mersenne and Fermat numbers, which are strong pseudoprimes to base 2', () => {
    const exponents = upTo(130).filter((p) => math.isPrime(2n ** p - 1n))
    expect(exponents.map(Number)).toEqual([2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127])
    expect(upTo(8).filter((k) => math.isPrime(2n ** (2n ** k) + 1n))).toEqual(upTo(4))
  })
})

describe('counting', () => {
  test("combinations is Pascal's triangle, correctly rounded", () => {
    let row = [1n]
    for (let n = 1; n <= 1040; n++) row = [...row, 0n].map((entry, k) => entry + (row[k - 1] ?? 0n))
    expect(row.map((_, k) => math.combinations(1040, k))).toEqual(row.map(Number))
  })

  test('long BigNumber counts are the exact ones, rounded', () => {
    const rounded = (n) => String(math.bignumber(n).toSignificantDigits())
    expect(String(math.combinations(math.bignumber(9000), 4000))).toBe(
      rounded(math.combinations(9000n, 4000n)),
    )
    expect(String(math.permutations(math.bignumber(9000), 4000))).toBe(
      rounded(math.permutations(9000n, 4000n)),
    )
    expect(String(math.catalan(math.bignumber(3000)))).toBe(rounded(math.combinations(6000n, 3000n) / 3001n))
  })

  test('Stirling numbers keep their recurrence, and add up to the Bell numbers', () => {
    for (const k of upTo(29).slice(1)) {
      expect(math.stirlingS2(30n, k)).toBe(k * math.stirlingS2(29n, k) + math.stirlingS2(29n, k - 1n))
    }
    for (const n of upTo(20))
      expect(math.sum(upTo(Number(n)).map((k) => math.stirlingS2(n, k)))).toBe(math.bellNumbers(n))
  })

  test('Bernoulli numbers keep their recurrence', () => {
    const terms = upTo(40).map((k) => math.bernoulli(k).mul(math.combinations(41n, k)))
    expect(math.sum(terms).n).toBe(0n)
  })

  outcomes(
    {},
    `
    combinations(1e15, 5e14) => Infinity
    combinations(1e15, 1e15 - 1) => 1000000000000000
    combinations(2, 3) => !k must be less than or equal to n
    combinations(2.5, 1) => !Positive integer value expected
    combinationsWithRep(0, 1) => !n + k - 1
    [permutations(4), permutations(4, 0), permutations(1e15, 1e14)] => [24, 1, Infinity]
    permutations(2, 3) => !second argument k
    composition(0, 0) => !Positive integer
    composition(2, 3) => !less than or equal
    [catalan(0), catalan(1), catalan(10), catalan(1e15)] => [1, 1, 16796, Infinity]
    [bellNumbers(1e9), stirlingS2(1e9, 5e8), multinomial(1e15, 1e15)] => [Infinity, Infinity, Infinity]
    stirlingS2(1e6, 1e6 - 1) => 499999500000
    stirlingS2(1, 2) => !less than or equal
    multinomial([2, -1]) => !but got -1
    [bernoulli(1), bernoulli(7), bernoulli(1e9), bernoulli(bignumber(1))] => [-0.5, 0, -Infinity, -0.5]
    bernoulli(-1) => !nonnegative
  `,
  )
})

describe('divisors and identities', () =>
  outcomes(
    {},
    `
  [gcd(bignumber(12), 18, 27), gcd([4]), lcm(0, 3)] => [3, 4, 0]
  [gcd(fraction(1, 2), fraction(1, 3)), lcm(fraction(1, 2), fraction(1, 3))] => [1/6, 1/1]
  gcd([4; 6]) => !only 1d
  lcm(1.5, 2) => !must be integer
  invmod(1.5, 2) => !must be integers
  [isPrime(2.5), isPrime(bignumber(2)^107 - 1)] => [false, true]
  [zero(2i), zero(true), zero(3 m), one(2i), one(false), one(3 m)] => [0, false, 0 m, 1, true, 1]
  one([1, 2]) => !No identity matrix of size 2
  [scalarDivide(bigint(2), bigint(6)), scalarDivide(4i, 2i), scalarDivide(0, 0), scalarDivide([], [])] => [1/3, 2, 0, 0]
  [scalarDivide(1, 0), scalarDivide([1], [1, 2]), scalarDivide([1], 2)] => [undefined, undefined, undefined]
`,
  ))
