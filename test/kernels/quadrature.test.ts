import { expect, test } from 'vitest'
import { quadrature } from '../../src/kernels/calculus/quadrature.js'

const { PI, exp, sqrt, log, sin, cos, tan, abs } = Math

test.each<[(x: number) => number, number, number, number]>([
  [(x) => x * x, 0, 3, 9],
  [sin, PI, 0, -2],
  [(x) => exp(-x * x), -Infinity, Infinity, sqrt(PI)],
  [(x) => exp(-((x - 1000) ** 2)), -Infinity, Infinity, sqrt(PI)],
  [(x) => exp(-x * x), -1e9, 1e9, sqrt(PI)],
  [(x) => exp(1e6 - x), 1e6, Infinity, 1],
  [(x) => 1 / (1 + x * x), -Infinity, 0, PI / 2],
  [(x) => x ** -1.1, 1, Infinity, 10],
  [(x) => 1 / (sqrt(x) * (1 + x)), 0, Infinity, PI],
  [(x) => x ** 3 / Math.expm1(x), 0, Infinity, PI ** 4 / 15],
  [log, 0, 1, -1],
  [(x) => log(1 - x), 0, 1, -1],
  [(x) => log(x) / sqrt(x), 0, 1, -4],
  [(x) => x ** -0.99, 0, 1, 100],
  [(x) => 1 / sqrt(1 - x * x), -1, 1, PI],
  [(x) => 1 / sqrt(2 - x * x), 0, sqrt(2), PI / 2],
  [(x) => (x - 2) ** -0.75, 2, 3, 4],
  [(x) => 1 / sqrt((x - 2) * (5 - x)), 2, 5, PI],
  [(x) => sqrt(1 - x * x), -1, 1, PI / 2],
  [(x) => sqrt(tan(x)), 0, PI / 2, PI / sqrt(2)],
  [(x) => log(sin(x)), 0, PI, -PI * log(2)],
  [(x) => 1 / sqrt(x + 1e-12), 0, 1, 2 * sqrt(1 + 1e-12) - 2e-6],
  [(x) => 1 / sqrt(abs(x)), -1, 4, 6],
  [(x) => sin(x) / x, -1, 1, 1.892166140734366],
  [(x) => abs(x - 0.3), 0, 1, 0.29],
  [(x) => (x < 0.5001 ? 1 : 0), 0, 1, 0.5001],
  [Math.floor, 0, 10, 45],
  [(x) => cos(100 * x), 0, 10, sin(1000) / 100],
  [(x) => 1e-200 * exp(x), 0, 1, 1e-200 * (Math.E - 1)],
])('integrates %s from %d to %d', (f, a, b, expected) => {
  expect(abs(quadrature(f, a, b) / expected - 1)).toBeLessThan(1e-10)
})

test('gives zero where the parts cancel', () => {
  expect(quadrature(sin, 0, 2 * PI)).toBeCloseTo(0, 14)
  expect(quadrature(() => 0, 0, Infinity)).toBe(0)
  expect(quadrature(log, 2, 2)).toBe(0)
})

test.each<[(x: number) => number, number, number]>([
  [(x) => 1 / x, 0, 1],
  [(x) => 1 / x, -1, 1],
  [(x) => 1 / x, 1, Infinity],
  [(x) => 1 / (x - 1), 0, 2],
  [(x) => (1 - x) ** -1.5, 0, 1],
  [(x) => (x - 0.3) ** -2, 0, 1],
  [(x) => 1 / (x * log(x)), 2, Infinity],
  [(x) => x / (1 + x * x), -Infinity, Infinity],
  [tan, 0, PI / 2],
  [sin, 0, Infinity],
  [exp, 0, Infinity],
  [sqrt, -1, 1],
  [sin, 0, NaN],
])('refuses %s from %d to %d', (f, a, b) => {
  expect(() => quadrature(f, a, b)).toThrow(/^Cannot integrate/)
})
