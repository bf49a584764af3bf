import fc from 'fast-check'
import Plain from 'fraction.js'
import { expect, test } from 'vitest'
import { fraction } from '../../src/index.js'
import { fareyRatio } from '../../src/kernels/real/farey.js'

const numRuns = Number(process.env.RUNS ?? 2000)

/** Lowest terms, by the textbook. */
function reduced(n, d) {
  const size = (x) => (x < 0n ? -x : x)
  const gcd = (a, b) => (b ? gcd(b, a % b) : a)
  const common = gcd(size(n), size(d))
  return { s: n * d < 0n ? -1n : 1n, n: size(n) / common, d: size(d) / common }
}

const upTo = (bits) => fc.bigInt(-(1n << bits), 1n << bits)
const whole = fc.oneof(
  ...[4n, 20n, 27n, 53n, 54n, 130n].map(upTo),
  fc
    .array(fc.constantFrom(2n, 3n, 5n, 7n), { maxLength: 40, size: 'max' })
    .map((primes) => primes.reduce((a, b) => a * b, 1n)),
)
const ratio = fc.tuple(whole, whole.filter(Boolean))

test.each([
  ['add', (a, b, c, d) => [a * d + c * b, b * d]],
  ['sub', (a, b, c, d) => [a * d - c * b, b * d]],
  ['mul', (a, b, c, d) => [a * c, b * d]],
  ['div', (a, b, c, d) => [a * d, b * c]],
])('%s is exact and in lowest terms, on both sides of 2^53', (method, byDefinition) => {
  fc.assert(
    fc.property(ratio, ratio, (x, y) => {
      const [n, d] = byDefinition(...x, ...y)
      const work = () => ({ ...fraction(...x)[method](fraction(...y)) })
      if (d) expect(work()).toEqual(reduced(n, d))
      else expect(work).toThrow('Division by Zero')
    }),
    { numRuns },
  )
})

test('two numbers make the Fraction that two bigints make', () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), fc.maxSafeInteger().filter(Boolean), (n, d) => {
      expect({ ...fraction(n, d) }).toEqual(reduced(BigInt(n), BigInt(d)))
    }),
  )
})

test('the methods still take what fraction.js takes', () => {
  expect(fraction(1, 2).add(1, 3).toFraction()).toBe('5/6')
  expect(fraction(1, 2).mul('2/3').toFraction()).toBe('1/3')
  expect(fraction(1, 2).sub(0.25).toFraction()).toBe('1/4')
})

test('a short text is read as the ratio that it writes', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^-?\d{1,10}$/), fc.stringMatching(/^\d{1,9}$/), (first, second) => {
      const scale = BigInt(`1${'0'.repeat(second.length)}`)
      expect({ ...fraction(`${first}.${second}`) }).toEqual(reduced(BigInt(first + second), scale))
      if (BigInt(second))
        expect({ ...fraction(`${first}/${second}`) }).toEqual(reduced(BigInt(first), BigInt(second)))
    }),
  )
})

test('the search in strides ends where that of fraction.js does', () => {
  const near = fc
    .tuple(
      fc.integer({ min: 1, max: 3e7 }),
      fc.integer({ min: 2, max: 3e7 }),
      fc.constantFrom(0, 0, 1e-15, -1e-12, 1e-9),
    )
    .map(([n, d, offset]) => (n % d) / d + offset)
  fc.assert(
    fc.property(
      near.filter((x) => x > 0 && x < 1),
      (x) => {
        const { n, d } = new Plain(x)
        expect(fareyRatio(x)).toEqual([Number(n), Number(d)])
      },
    ),
    { numRuns: numRuns / 10 },
  )
})
