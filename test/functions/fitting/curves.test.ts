import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as math from '../../../src/index.js'
import { relativeError } from './relative-error.js'

const { evaluate, fraction, interpolant, polynomialFit, polynomialValue, solveODE, unit } = math
const whole = fc.integer({ min: -50, max: 50 })

describe('polynomials', () => {
  test('a fit to points on a polynomial gives its coefficients exactly', () => {
    fc.assert(
      fc.property(
        fc.array(whole, { minLength: 1, maxLength: 5 }),
        fc.integer({ min: 0, max: 2000 }),
        (coefficients, first) => {
          const x = Array.from({ length: 9 }, (_, i) => first + i)
          expect(polynomialFit(x, polynomialValue(coefficients, x), coefficients.length - 1)).toEqual(
            coefficients,
          )
        },
      ),
    )
  })

  test('a long table gets the fit that a short one with the same points gets exactly', () => {
    const x = Array.from({ length: 25 }, (_, i) => 1.7e9 + 3600.1 * i)
    const y = x.map((_, i) => Math.sin(i))
    const repeated = (list) => Array(200).fill(list).flat()
    expect(relativeError(polynomialFit(repeated(x), repeated(y), 5), polynomialFit(x, y, 5))).toBeLessThan(
      1e-13,
    )
  })

  test('a value keeps its digits near a multiple root, and its type', () => {
    expect(polynomialValue([-1, 3, -3, 1], 1 + 2 ** -20)).toBe(2 ** -60)
    expect(polynomialValue([1, 2], fraction(1, 3))).toEqual(fraction(5, 3))
    expect(polynomialValue([0, 1e300], 10)).toBe(1e301)
  })

  test('each coefficient has the unit of its term', () => {
    const fit = polynomialFit(unit(['0 s', '1 s', '2000 ms']), unit(['1 m', '6 m', '21 m']), 2)
    expect([fit[0].toNumber('m'), fit[1].toNumber('m/s'), fit[2].toNumber('m/s^2')]).toEqual([1, 0, 5])
    expect(polynomialValue(fit, unit('1 minute')).toNumber('m')).toBe(18001)
  })

  test.each([
    ['polynomialFit([1, 1, 2], [1, 2, 3], 2)', 'needs 3 points with different x for degree 2 (got 2)'],
    ['polynomialFit([1, 2], [1, 2, 3], 1)', 'same length'],
    ['polynomialFit([1, NaN], [1, 2], 1)', 'entry 2 of x is NaN'],
    ['polynomialFit([1, 2], [1, 2], 0.5)', 'whole number'],
    ['polynomialFit([1 s, 2 kg], [1, 2], 1)', 'a quantity like s throughout (got 2 kg)'],
    ['polynomialFit([1, 2; 3, 4], [1, 2], 1)', 'needs a vector for x'],
  ])('%s is refused', (text, message) => expect(() => evaluate(text)).toThrow(message))
})

describe('interpolant', () => {
  const [x, y, at] = [
    [0, 0.1, 1, 1.5, 4, 4.2, 9],
    [3, -1, -1, 2, 2.5, 8, 0],
    [0.05, 0.7, 1.2, 3, 4.1, 8],
  ]

  test.each([
    [
      'cubic',
      [
        0.8354384883264662, -4.774841907004119, 0.8502292642731012, -6.084965273690395, 5.072897802628984,
        96.86639591916833,
      ],
    ],
    [
      'monotone',
      [0.4499999999999998, -1, 0.03254298642533904, 2.2427704002164153, 5.263785740809488, 4.030671296296296],
    ],
  ])('%s agrees with scipy, whatever the order of the points', (method, expected) => {
    expect(relativeError(interpolant(x, y, method)(at), expected)).toBeLessThan(1e-13)
    expect(interpolant([...x].reverse(), [...y].reverse(), method)(x)).toEqual(y)
  })

  const places = fc
    .uniqueArray(whole, { minLength: 2, maxLength: 9 })
    .map((list) => list.sort((a, b) => a - b))

  test('a spline reproduces each polynomial that its points determine, up to a cubic', () => {
    fc.assert(
      fc.property(places, fc.array(whole, { minLength: 4, maxLength: 4 }), (knots, all) => {
        const coefficients = all.slice(0, knots.length)
        const spline = interpolant(knots, polynomialValue(coefficients, knots), 'cubic')
        for (const knot of knots.slice(1))
          expect(spline(knot - 0.3)).toBeCloseTo(polynomialValue(coefficients, knot - 0.3), 5)
      }),
    )
  })

  test('a monotone curve stays between neighbouring values', () => {
    fc.assert(
      fc.property(
        places,
        fc.array(whole, { minLength: 9, maxLength: 9 }),
        fc.double({ min: 0, max: 1, noNaN: true }),
        (knots, all, share) => {
          const curve = interpolant(knots, all.slice(0, knots.length), 'monotone')
          for (let i = 1; i < knots.length; i++) {
            const value = curve(knots[i - 1] + share * (knots[i] - knots[i - 1]))
            expect((value - all[i - 1]) * (value - all[i])).toBeLessThan(1e-12)
          }
        },
      ),
    )
  })

  test('it keeps a copy of its points, and converts temperatures', () => {
    const values = Float64Array.of(0, 2)
    const line = interpolant([0, 1], values)
    values[1] = 100
    expect(line(0.25)).toBe(0.5)
    expect(
      evaluate('g = interpolant([0 degC, 212 degF], [1 bar, 2 bar]); g(323.15 K)').entries[0].format(12),
    ).toBe('1.5 bar')
  })

  test.each([
    [() => interpolant([0, 1], [0, 2])(3), 'outside the range of x, from 0 to 1'],
    [() => interpolant([0, 1], [0, 2])(NaN), 'outside the range'],
    [() => interpolant([0, 1, 0], [0, 2, 3]), '0 stands twice'],
    [() => interpolant([0], [0]), 'at least 2 points'],
    [() => interpolant([0, 1], [0, 2], 'quintic'), 'Unknown method "quintic"'],
  ])('it says what is wrong: %#', (call, message) => expect(call).toThrow(message))
})

describe('the times of solveODE', () => {
  test.each([undefined, 'RK23', 'stiff'])('are met exactly under the method %s', (method) => {
    const times = [0, 0.5, 0.5, 0.5 + 1e-13, 2.25]
    const { t, y } = solveODE((_, v) => -v, [0, 3], 1, { times, method, relTol: 1e-9 })
    expect(t).toEqual(times)
    expect(
      relativeError(
        y,
        times.map((time) => Math.exp(-time)),
      ),
    ).toBeLessThan(1e-7)
  })

  test('may run backwards, be many, and have units', () => {
    const times = Float64Array.from({ length: 2000 }, (_, i) => 2 - i / 1000)
    const { y } = solveODE((t, [v]) => [1e6 * (v - Math.cos(t))], [2, 0], [Math.cos(2)], { times })
    expect(y.length).toBe(2000)
    expect(y[1000][0]).toBeCloseTo(Math.cos(1), 5)
    const fall = evaluate(
      'solveODE(f(t, v) = 10 m/s^2, [0 s, 1 minute], 0 m/s, { times: [500 ms, 0.5 minute] }).y',
    )
    expect(
      relativeError(
        fall.toArray().map((v) => v.toNumber('m/s')),
        [5, 300],
      ),
    ).toBeLessThan(1e-13)
  })

  test.each([[[2, 1]], [[4]], [[-1]]])('%j is refused', (times) =>
    expect(() => solveODE((_, v) => -v, [0, 3], 1, { times })).toThrow('within "tspan"'),
  )
})

test.each([
  ['findRoot(f(t) = 4 m/s * t - 1 km, 0 minute, 1 h)', '4.16666666667 minute'],
  ['findRoot(f(T) = T - 300 K, 0 K, 1000 K)', '300 K'],
  ['minimize(f(x) = (x - 30 cm)^2 + 2 m^2, 0 m, 1 m).value to m^2', '2 m^2'],
  ['integrate(f(t) = 2 kW, 0 h, 90 minute) to kWh', '3 kWh'],
  ['integrate(f(t) = exp(-t / (2 s)), 0 s, Infinity)', '2 s'],
  ['integrate(f(x) = x * 1 N, 0, 2)', '2 N'],
])('%s answers in the unit that follows', (text, expected) =>
  expect(math.format(evaluate(text), 12)).toBe(expected),
)

test('a formula is integrated where BigNumbers are configured', () => {
  expect(math.create({ number: 'BigNumber' }).evaluate('integrate(f(x) = 1.5 x^2, 0, 2)')).toBeCloseTo(4, 13)
})
