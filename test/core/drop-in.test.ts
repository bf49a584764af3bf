/** Behaviour that programs for mathjs rely on, and that a single call on fresh arguments does not show. */
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import * as math from '../../src/index.js'

test('asec lies in [0, pi], and acot follows the sign of a zero', () => {
  expect([math.asec(-1), math.asec(1), math.acsc(-1)]).toEqual([Math.PI, 0, -Math.PI / 2])
  expect([math.acot(-0), math.acot(0)]).toEqual([-Math.PI / 2, Math.PI / 2])
})

test('an import that fails adds nothing, although its factories have seen each other', () => {
  const own = math.create(math.all)
  expect(() => own.import([own.factory('first', [], () => 1), { pi: 3 }])).toThrow('already exists')
  expect(['first' in own, 'first' in own.expression.mathWithTransform]).toEqual([false, false])
})

test('a stub of Math.random counts only while it is in place', () => {
  const own = math.create(math.all)
  const stub = vi.spyOn(Math, 'random').mockReturnValue(2)
  expect(own.random()).toBe(2)
  stub.mockRestore()
  expect(own.random()).toBeLessThan(1)
})

test('round-off in a difference of quantities is zero, and a tiny quantity is not', () => {
  const texts = ['1.1 s + 2.2 s - 3.3 s > 0 s', 'isZero(1 eV)', '1e-19 J == 0 J', 'isZero(planckConstant)']
  expect(math.evaluate(texts)).toEqual([false, false, false, false])
})

test('a double with all its digits in use becomes a ratio that is no decimal', () => {
  for (const x of [Math.sqrt(11), Math.log(24), -17 * Math.PI, Math.PI * 1e-12]) {
    const ratio = math.fraction(x)
    expect(10n ** 40n % ratio.d).not.toBe(0n)
    expect(ratio.valueOf() / x).toBeCloseTo(1, 11)
  }
})

test('distance is the nearest double', () => {
  // From mpmath.
  expect(math.distance([14.3, 6, 8.8], [14.1, 82.2, 60.3])).toBe(91.97135423597936)
  expect(math.distance([6.3, 15.4, 15], [58.6, 34.2, 45.6])).toBe(63.443596997648235)
})

test('methods whose work has no price are refused under limits', () => {
  expect(() => math.sandbox({ timeMs: 60_000 }).evaluate('bignumber(2).sin()')).toThrow('No access to method')
})

test('lusolve solves a singular system just if it has a solution, at any scale of its rows', () => {
  const entry = fc.integer({ min: -4, max: 4 })
  const vector = fc.array(entry, { minLength: 3, maxLength: 3 })
  fc.assert(
    fc.property(vector, vector, vector, entry, fc.constantFrom(1, 2 ** -70), (first, second, x, k, scale) => {
      const A = [math.multiply(first, scale), second, math.add(first, math.multiply(second, k))]
      const b = math.multiply(A, x)
      const found = math.flatten(math.lusolve(A, b))
      expect(math.multiply([first, second], found)).toEqual(
        [b[0] / scale, b[1]].map((y) => expect.closeTo(y, 9)),
      )
      expect(() => math.lusolve(A, math.add(b, [0, 0, 1]))).toThrow('singular')
    }),
    { seed: 1 },
  )
})

test('a complex Hermitian matrix of small blocks has exact eigenvalues', () => {
  expect(math.evaluate('eigs([2, 1 + i, 0; 1 - i, 3, 0; 0, 0, 7]).values').toArray()).toEqual([1, 4, 7])
})
