import { expect, test } from 'vitest'
import { all, create, evaluate, findRoot, minimize } from '../../src/index.js'

const { PI, abs, cos, exp, log, sin, sqrt, tan } = Math
type F = (x: number) => number

test.each<[F, number[], number]>([
  [(x) => x * x - 2, [0, 2], Math.SQRT2],
  [(x) => x * x - 2, [2, 0], Math.SQRT2],
  [(x) => cos(x) - x, [0, 1], 0.7390851332151607],
  [(x) => x ** 3, [-1, 2], 0],
  [(x) => x - 1, [1, 2], 1],
  [(x) => (x - 0.3) ** 9, [0, 1], 0.3],
  [(x) => Math.cbrt(x * x - 2), [0, 2], Math.SQRT2],
  [(x) => 1e-200 * sin(x), [3, 4], PI],
  [(x) => log(x) + 600, [0, 1], exp(-600)],
  [(x) => x * x - 2, [-1], -Math.SQRT2],
  [(x) => x * x - 2, [0], Math.SQRT2],
  [(x) => x ** 3 - 2 * x + 2, [0], -1.7692923542386314],
  [(x) => log(x) + 5, [1], exp(-5)],
  [(x) => log(x) - 30, [1], exp(30)],
  [(x) => sqrt(x) - 3, [-1], 9],
  [Math.atan, [10], 0],
  [sin, [3], PI],
  [(x) => x * x, [1], 0],
  [(x) => (x - 1) ** 2, [3], 1],
  [(x) => sin(x) ** 2, [3], PI],
  [(x) => x * exp(-x * x), [2], 0],
])('finds the root of %s from %j', (f, [a, b], root) => {
  expect(abs((b === undefined ? findRoot(f, a) : findRoot(f, a, b)) - root)).toBeLessThanOrEqual(
    1e-13 * abs(root),
  )
})

test('needs few evaluations for a simple root', () => {
  let calls = 0
  findRoot((x) => ++calls && exp(x) - 5, 0, 10)
  expect(calls).toBeLessThan(18)
})

test('passes nothing off as a root', () => {
  expect(() => findRoot((x) => x * x + 1, -1, 1)).toThrow('opposite signs')
  for (const f of [tan, (x: number) => 1 / (x - 1.3), (x: number) => (x < 1.4 ? -1 : 1)])
    expect(() => findRoot(f, 1, 2)).toThrow('pole, jump or gap')
  for (const f of [
    exp,
    (x: number) => 1 / x,
    (x: number) => x * x + 1e-20,
    (x: number) => exp(-x * x),
    () => 1,
  ])
    expect(() => findRoot(f, 1)).toThrow('Cannot find a root near 1')
  expect(() => findRoot(sin, 0, Infinity)).toThrow('finite')
  expect(() => evaluate('findRoot(f(x) = "a", 1)')).toThrow('must return a number (got string)')
})

test.each<[F, number, number, number, number]>([
  [(x) => (x - 2) ** 2 + 1, 0, 5, 2, 1],
  [cos, 6, 0, PI, -1],
  [(x) => x * log(x), 0, 1, exp(-1), -exp(-1)],
  [(x) => abs(x - 0.3), -1, 1, 0.3, 0],
  [(x) => sqrt(abs(x - 0.3)), -1, 1, 0.3, 0],
  [(x) => x ** 4 / 4 - x ** 3 / 3 - x * x, -3, 3, 2, -8 / 3],
  [exp, 1, 2, 1, Math.E],
  [sqrt, -1, 2, 0, 0],
  [exp, 0, 0, 0, 1],
])('minimizes %s from %d to %d', (f, a, b, x, value) => {
  const found = minimize(f, a, b)
  expect(found.x).toBeCloseTo(x, 7)
  expect(found.value).toBeCloseTo(value, 6)
  expect(found.value).toBe(f(found.x))
})

test('passes nothing off as a minimum', () => {
  for (const f of [log, (x: number) => 1 / (x - 0.3), (x: number) => log(abs(x - 0.3)), tan])
    expect(() => minimize(f, 0, 2)).toThrow('without bound')
  expect(() => minimize(sqrt, -2, -1)).toThrow('no finite value')
})

test('takes formulas with BigNumber literals', () => {
  expect(create(all, { number: 'BigNumber' }).evaluate('findRoot(f(x) = x^2 - 2, 0, 2)')).toBeCloseTo(
    Math.SQRT2,
    15,
  )
})
