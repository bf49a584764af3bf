import { describe, expect, it } from 'vitest'
import { create } from '../../src/index.js'

const math = create()
const { log, sqrt, PI } = Math
const values = (equation, scope = {}) => math.solve(equation, 'x').map((node) => node.evaluate(scope))

function expectNear(actual, expected) {
  expect(actual).toHaveLength(expected.length)
  for (const [i, z] of expected.entries())
    expect(math.abs(math.subtract(actual[i], z))).toBeLessThanOrEqual(4e-15 * math.abs(z))
}

describe('solve', () => {
  it.each([
    ['x^2 = 2', '-sqrt(2),sqrt(2)'],
    ['x^2 == -4', '-2 * i,2 * i'],
    ['6x^3-11x^2+6x-1', '1 / 3,1 / 2,1'],
    ['(x-1)^3', '1'],
    ['0.1x + 0.2 = 0.3', '1'],
    ['2^x = 8', '3'],
    ['log(x) = -1000', 'exp(-1000)'],
    ['(x^2-2)/(x-sqrt(2))', '-sqrt(2)'],
    ['1/x + 1/a = 1/f', 'a * f / (a - f)'],
    ['sqrt(x) = a', 'a ^ 2'],
  ])('%s exactly', (equation, expected) => expect(math.solve(equation, 'x').join()).toBe(expected))

  // Long decimals are sympy's.
  it.each([
    ['x^2-1e8x+1', [1e-8, 99999999.99999999]],
    ['sqrt(x+1) = x-1', [3]],
    ['sqrt(x)+sqrt(x+5) = 5', [4]],
    ['x^(2/3) = 4', [8]],
    ['cbrt(x) = -2', [-8]],
    ['abs(x)+abs(x-1) = 3', [-1, 2]],
    ['2^x = 3^(x-1)', [log(3) / log(1.5)]],
    ['exp(2x)-3exp(x)+2', [0, log(2)]],
    ['log10(x)+log10(x-3) = 1', [5]],
    ['log(x^5-x) = 0', [1.1673039782614187]],
    ['cosh(x) = 2', [-log(2 + sqrt(3)), log(2 + sqrt(3))]],
    ['asin(x/4) = pi/6', [4 * Math.sin(PI / 6)]],
  ])('%s', (equation, expected) => expectNear(values(equation), expected))

  it('finds numeric roots to the last digits', () => {
    const pair = (re, im) => [math.complex(re, -im), math.complex(re, im)]
    expectNear(values('x^5-x-1'), [
      1.1673039782614187,
      ...pair(-0.7648844336005848, 0.35247154603172626),
      ...pair(0.18123244446987538, 1.0839541013177107),
    ])
    expectNear(values('pi*x^3+x = 1').slice(0, 1), [0.530627058457308])
    const wilkinson = Array.from({ length: 20 }, (_, k) => `(x-${k + 1})`).join('*')
    expect(values(`${wilkinson}+1`)[14]).toBe(15.000000000000096)
  })

  it.each([
    ['a*x^2+b*x+c', 2],
    ['x^3-a', 3],
    ['x^4+a*x^2+b', 4],
  ])('solves %s for any coefficients', (text, count) => {
    const scope = { a: -2, b: 7, c: 3 }
    const residuals = values(text, scope).map((x) => math.abs(math.evaluate(text, { ...scope, x })))
    expect(residuals.filter((residual) => residual < 1e-12)).toHaveLength(count)
  })

  it.each([
    '(x^2-1)/(x-1) = 2',
    'x/(x-2) = 2/(x-2)+3',
    'x^2/x',
    '1/x',
    '5 = 3',
    'sqrt(x) = -1',
    'exp(x) = -1',
    'atan(x) = 2',
    'tanh(x) = 1',
    'sin(x) = 2',
  ])('finds no solution of %s', (equation) => expect(values(equation)).toEqual([]))

  it.each([
    ['sin(x) = 1/2', /periodic/],
    ['x = x', /infinitely many/],
    ['abs(x) = x', /infinitely many/],
    ['x*exp(x) = 1', /no method/],
    ['x^5+a*x+1', /degree 5/],
    ['(-2)^x = 4', /not real/],
    ['x^3-3sqrt(2)x^2+6x-2sqrt(2)', /full precision/],
    ['x >= 2', /not arithmetic/],
  ])('declines %s', (equation, message) => expect(() => values(equation)).toThrow(message))

  it('knows that atan never reaches a right angle', () => {
    expect(math.solve('atan(x) = pi / 2', 'x')).toEqual([])
  })

  it('takes nodes, and checks its arguments', () => {
    expect(math.solve(math.parse('y = 2 x'), math.parse('x')).join()).toBe('y / 2')
    expect(() => math.solve('x = 1', '2 x')).toThrow('2 x is not the name of a variable')
    expect(() => math.solve([1], ['x'])).toThrow(TypeError)
  })

  it('solves linear systems', () => {
    const system = (...equations) => Object.values(math.solve(equations, ['x', 'y'])).join()
    expect(system('2y = 1', 'x + y = 2', '2x = 3')).toBe('3 / 2,1 / 2')
    expect(system('a*x + y = 1', 'x = y')).toBe('1 / (a + 1),1 / (a + 1)')
    expect(String(math.evaluate('solve(["x + y = 3", "x - y = 1"], ["x", "y"]).x'))).toBe('2')
    expect(() => system('x + y = 1', 'x + y = 2')).toThrow(/no solution/)
    expect(() => system('x + y = 1', '2x + 2y = 2')).toThrow(/infinitely many/)
    expect(() => system('x + y = 1', 'x + (sin(a)^2 + cos(a)^2) y = 2')).toThrow(/no solution/)
    expect(() => system('x*y = 1', 'x = 2')).toThrow(/not linear/)
  })
})
