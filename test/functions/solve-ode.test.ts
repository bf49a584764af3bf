import { expect, test } from 'vitest'
import { complex, evaluate, solveODE } from '../../src/index.js'

const decay = (_, y) => -y

test.each([2, 3])('a solution is not followed through a pole, with a span of %d', (end) => {
  expect(() => solveODE((_, y) => y * y, [0, end], 1)).toThrow(/singular or undefined/)
  expect(() => solveODE((t) => 1 / (1 - t), [0, end], 1)).toThrow(/beyond t = 0.9999/)
})

test('small quantities keep their digits, and their units must fit', () => {
  const charge = evaluate('f(t, q) = -q / (1 ms); solveODE(f, [0 ms, 5 ms], 5 uC).y[end]').entries[0]
  expect(charge.toNumber('uC')).toBeCloseTo(5 * Math.exp(-5), 6)
  expect(() => evaluate('f(t, q) = -q; solveODE(f, [0 ms, 5 ms], 5 uC)')).toThrow(/Units do not match/)
})

test('a real start may turn complex', () => {
  const { re, im } = solveODE((_, y) => complex(0, 1).mul(y), [0, 1], 1).y.pop()
  expect(Math.hypot(re - Math.cos(1), im - Math.sin(1))).toBeLessThan(1e-6)
})

test('a solution may come to rest on a jump of its slope', () => {
  expect(Math.abs(solveODE((_, v) => -Math.sign(v), [0, 2], 1).y.pop())).toBeLessThan(1e-3)
})

test('the options bound the error and the steps', () => {
  expect(solveODE(decay, [0, 1], 1e9, { relTol: 1e-12 }).y.pop() / 1e9).toBeCloseTo(Math.exp(-1), 11)
  expect(solveODE(decay, [0, 1], 1, { firstStep: 0.125, maxStep: 0.125 }).t).toHaveLength(9)
  expect(() => solveODE(decay, [0, 1], 1, { maxIter: 3 })).toThrow(/Maximum number of iterations/)
  expect(() => solveODE(decay, [0, 1], 1, { tol: -1 })).toThrow('"tol" must be positive')
  expect(() => solveODE(decay, [0, 1], 1, { method: 'Euler' })).toThrow(/"RK23", "RK45" and "stiff"/)
})
