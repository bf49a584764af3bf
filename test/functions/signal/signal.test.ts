import fc from 'fast-check'
import { expect, test } from 'vitest'
import { create } from '../../../src/index.js'

const math = create()

test('fft follows its definition at any length, and ifft undoes it', () => {
  const lengths = fc.oneof(fc.integer({ min: 2, max: 70 }), fc.constantFrom(64, 128))
  const signal = lengths.chain((n) =>
    fc.array(fc.integer({ min: -99, max: 99 }), { minLength: n, maxLength: n }),
  )
  fc.assert(
    fc.property(signal, (x) => {
      const turn = (j, k) => (-2 * Math.PI * ((j * k) % x.length)) / x.length
      const part = (wave, k) => x.reduce((sum, value, j) => sum + value * wave(turn(j, k)), 0)
      const expected = x.map((_, k) => math.complex(part(Math.cos, k), part(Math.sin, k)))
      expect(math.norm(math.subtract(math.fft(x), expected))).toBeLessThanOrEqual(1e-14 * math.norm(expected))
      expect(math.norm(math.subtract(math.ifft(math.fft(x)), x))).toBeLessThanOrEqual(1e-14 * math.norm(x))
    }),
    { numRuns: 60 },
  )
})

test('a short transform whose length is no power of two has the nearest doubles', () => {
  const parts = (spectrum) => spectrum.map(({ re, im }) => [re, im])
  // From mpmath.
  expect(parts(math.fft([3, 1, 4, 1, 5, 9, 2])).slice(0, 4)).toEqual([
    [25, 0],
    [-3.4281159432704014, 7.39200599984738],
    [-5.63921927344799, -4.3218167132780865],
    [7.0673352167183925, 0.4244379755047035],
  ])
  expect(String(math.fft([1, 1, 1, 1, 1]))).toBe('5,0,0,0,0')
})

test('fft works along every dimension', () => {
  expect(
    math.format(
      math.fft([
        [1, 2],
        [3, 4],
      ]),
    ),
  ).toBe('[[10, -2], [-4, 0]]')
})

test.each(['RK23', 'RK45'])('%s follows an oscillator, forward and back', (method) => {
  for (const end of [2, -2]) {
    const { t, y } = math.solveODE((_, [x, v]) => [v, -x], [0, end], [0, 1], { method, tol: 1e-8 })
    expect(t.at(-1)).toBe(end)
    expect(y.at(-1)[0]).toBeCloseTo(Math.sin(end), 6)
  }
})

test('solveODE takes units and BigNumbers', () => {
  expect(
    math.evaluate('f(t, v) = 10 m/s^2; solveODE(f, [0 s, 3 s], 0 m/s).y[end]').entries[0].toNumber('m/s'),
  ).toBeCloseTo(30, 10)
  const big = create({ number: 'BigNumber' })
  expect(
    big.evaluate('f(t, y) = y; solveODE(f, [0, 1], 1, { tol: 1e-9 }).y[end]').entries[0].toNumber(),
  ).toBeCloseTo(Math.E, 7)
})
