// The problems and their starts are those of Moré, Garbow and Hillstrom (1981), as are the least sums of squares.
import { describe, expect, test } from 'vitest'
import { evaluate, findRoot, minimize, multiply, sandbox, subtract, unit } from '../../../src/index.js'
import { relativeError } from './relative-error.js'

const { atan, cos, exp, hypot, sin, sqrt, PI } = Math
const each = (count, term) => Array.from({ length: count }, (_, i) => term(i + 1))
const total = (terms) => terms.reduce((sum, term) => sum + term, 0)
const chebyshev = (n, x) => (n < 2 ? x ** n : 2 * x * chebyshev(n - 1, x) - chebyshev(n - 2, x))

const SYSTEMS = {
  Rosenbrock: [([x, y]) => [10 * (y - x * x), 1 - x], [-1.2, 1]],
  'Freudenstein and Roth': [
    ([x, y]) => [-13 + x + ((5 - y) * y - 2) * y, -29 + x + ((y + 1) * y - 14) * y],
    [0.5, -2],
  ],
  'Powell, badly scaled': [([x, y]) => [1e4 * x * y - 1, exp(-x) + exp(-y) - 1.0001], [0, 1]],
  'helical valley': [
    ([x, y, z]) => [10 * (z - 10 * (atan(y / x) / (2 * PI) + (x < 0 ? 0.5 : 0))), 10 * (hypot(x, y) - 1), z],
    [-1, 0, 0],
  ],
  'Powell, singular': [
    ([a, b, c, d]) => [a + 10 * b, sqrt(5) * (c - d), (b - 2 * c) ** 2, sqrt(10) * (a - d) ** 2],
    [3, -1, 0, 1],
  ],
  trigonometric: [
    (x) => x.map((v, i) => 10 - total(x.map(cos)) + (i + 1) * (1 - cos(v)) - sin(v)),
    each(10, () => 0.1),
  ],
  'Brown, almost linear': [
    (x) => x.map((v, i) => (i < 9 ? v + total(x) - 11 : x.reduce((p, q) => p * q) - 1)),
    each(10, () => 0.5),
  ],
  'boundary value': [
    (x) => x.map((v, i) => 2 * v - (x[i - 1] ?? 0) - (x[i + 1] ?? 0) + (v + (i + 1) / 11 + 1) ** 3 / 242),
    each(10, (i) => (i / 11) * (i / 11 - 1)),
  ],
  'Broyden, tridiagonal': [
    (x) => x.map((v, i) => (3 - 2 * v) * v - (x[i - 1] ?? 0) - 2 * (x[i + 1] ?? 0) + 1),
    each(30, () => -1),
  ],
  Chebyquad: [
    (x) => each(5, (n) => total(x.map((v) => chebyshev(n, 2 * v - 1))) / 5 + (n % 2 ? 0 : 1 / (n * n - 1))),
    each(5, (i) => i / 6),
  ],
}

const SUMS_OF_SQUARES = {
  Rosenbrock: [...SYSTEMS.Rosenbrock, 0],
  'Freudenstein and Roth': [...SYSTEMS['Freudenstein and Roth'], 48.9842],
  'Powell, badly scaled': [...SYSTEMS['Powell, badly scaled'], 0],
  'helical valley': [...SYSTEMS['helical valley'], 0],
  'Powell, singular': [...SYSTEMS['Powell, singular'], 0],
  'Brown, badly scaled': [([x, y]) => [x - 1e6, y - 2e-6, x * y - 2], [1, 1], 0],
  Beale: [([x, y]) => [1.5, 2.25, 2.625].map((c, i) => c - x * (1 - y ** (i + 1))), [1, 1], 0],
  'Jennrich and Sampson': [
    ([x, y]) => each(10, (i) => 2 + 2 * i - exp(i * x) - exp(i * y)),
    [0.3, 0.4],
    124.362,
  ],
  Box: [
    ([x, y, z]) => each(10, (i) => exp(-0.1 * i * x) - exp(-0.1 * i * y) - z * (exp(-0.1 * i) - exp(-i))),
    [0, 10, 20],
    0,
  ],
  Wood: [
    ([a, b, c, d]) => [
      10 * (b - a * a),
      1 - a,
      sqrt(90) * (d - c * c),
      1 - c,
      sqrt(10) * (b + d - 2),
      (b - d) / sqrt(10),
    ],
    [-3, -1, -3, -1],
    0,
  ],
  'Brown and Dennis': [
    ([a, b, c, d]) =>
      each(20, (i) => (a + (i / 5) * b - exp(i / 5)) ** 2 + (c + d * sin(i / 5) - cos(i / 5)) ** 2),
    [25, 5, -5, -1],
    85822.2,
  ],
  'penalty I': [
    (x) => [...x.map((v) => sqrt(1e-5) * (v - 1)), total(x.map((v) => v * v)) - 0.25],
    each(10, (i) => i),
    7.08765e-5,
  ],
  'extended Rosenbrock': [
    (x) => x.map((v, i) => (i % 2 ? 1 - x[i - 1] : 10 * (x[i + 1] - v * v))),
    each(20, (i) => (i % 2 ? -1.2 : 1)),
    0,
  ],
}

describe('findRoot', () => {
  test.each(Object.entries(SYSTEMS))('solves %s, also from ten times as far', (_, [f, start]) => {
    for (const factor of [1, 10])
      expect(hypot(...f(findRoot(f, multiply(start, factor))))).toBeLessThan(1e-12)
  })

  test('does not mind the scales of unknowns and equations', () => {
    const f = ([x, y]) => [1e40 * ((x * 1e20) ** 2 + (y / 1e9) ** 2 - 25), 1e-30 * (x * y * 1e11 - 12)]
    expect(relativeError(findRoot(f, [5e-20, 1e9]), [4e-20, 3e9])).toBeLessThan(1e-14)
  })

  test('takes quantities', () => {
    const f = ([t, v]) => [subtract(multiply(v, t), unit('3 km')), subtract(v, unit('10 m/s'))]
    const [time] = findRoot(f, [unit('1 minute'), unit('1 km/h')])
    expect(time.format(12)).toBe('5 minute')
  })

  test.each([
    [([x, y]) => [x * x + y * y + 1, x - y], [1, 2], 'does not converge'],
    [([x, y]) => [exp(-x), y], [1, 2], 'does not converge'],
    [([x, y]) => [1 / x, y - 1], [1, 2], 'does not converge'],
    [([x, y]) => [x + y - 1, x + y - 2], [1, 2], 'does not converge'],
    [([x, y]) => [x < 1 ? -1 : 1, y], [3, 2], 'does not converge'],
    [([x, y]) => [sqrt(x), y], [-1, 2], 'undefined or infinite at the guess'],
    [([x]) => [x], [1, 2], 'one value for each of the 2 unknowns (got 1)'],
    [(x) => x, [1, NaN], 'finite numbers'],
    [(x) => x, [], 'at least one entry'],
  ])('says why it has no root: %#', (f, guess, message) => expect(() => findRoot(f, guess)).toThrow(message))
})

describe('minimize', () => {
  test.each(Object.entries(SUMS_OF_SQUARES))('finds the least value of %s', (_, [f, start, least]) => {
    const { value } = minimize((x) => hypot(...f(x)) ** 2, start)
    expect(relativeError(value, least)).toBeLessThan(least ? 1e-5 : 1e-18)
  })

  test('leaves a saddle, follows a kink, and stays in the domain', () => {
    expect(minimize(([x, y]) => x * x + (y * y - 1) ** 2, [1, 0]).value).toBeLessThan(1e-18)
    const kinked = ([x, y]) => 10 * Math.abs(x - y) + Math.abs(x + y - 4)
    expect(relativeError(minimize(kinked, [-3, 7]).x, [2, 2])).toBeLessThan(1e-9)
    const entropy = ([x, y]) => x * Math.log(x) + y * Math.log(y)
    expect(relativeError(minimize(entropy, [5, 1e-3]).x, [1 / Math.E, 1 / Math.E])).toBeLessThan(1e-7)
  })

  test.each([
    [([x, y]) => x + y, 'without bound'],
    [([x, y]) => x * x - y * y, 'without bound'],
    [([x, y]) => Math.log(x * x) + y * y, 'without bound'],
    [([x, y]) => 1 / (1 + x * x) + y * y, /infinity|converge/],
    [() => NaN, 'undefined or infinite at the guess'],
  ])('says why it has no minimum: %#', (f, message) => expect(() => minimize(f, [1, 2])).toThrow(message))
})

test('both work in expressions, and within limits', () => {
  expect(String(evaluate('findRoot(f(v) = [v[1] + v[2] - 7, v[1] - v[2] - 1], [0, 0])'))).toBe('[4, 3]')
  const tight = sandbox({ maxElements: 1000 })
  expect(() => tight.evaluate('minimize(f(v) = sum(v .^ 2), ones(100))')).toThrow(/maxElements/)
})
