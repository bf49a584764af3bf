// Limits, sums and roots are from sympy, and integrals from mpmath at 30 digits.
import { expect, test } from 'vitest'
import { integrate, limitOf, solve, summation } from '../../src/index.js'

test.each([
  ['(exp(x)-1-x)/x^2', 0, 0.5],
  ['(1-cos(3*x))/(x*sin(x))', 0, 4.5],
  ['(1+2/x)^(3*x)', Infinity, 403.4287934927351],
  ['x*(sqrt(x^2+4)-x)', Infinity, 2],
  ['1/log(x)-1/(x-1)', 1, 0.5],
  ['(x^3-8)/(x^2-x-2)', 2, 4],
  ['cos(x)^(1/x^2)', 0, 0.6065306597126334],
  ['(2^x-3^x)/x', 0, -0.4054651081081644],
  ['(3*x+1)/sqrt(4*x^2+x)', -Infinity, -1.5],
  ['(asin(x)-atan(x))/x^3', 0, 0.5],
])('the limit of %s at %d', (text, point, value) =>
  expect(limitOf(text, 'x', point).evaluate()).toBeCloseTo(value, 11),
)

test.each([
  ['k^4-3*k', 17, 326910],
  ['k*3^k', 12, 9167358],
  ['1/(k*(k+2))', 40, 0.7259001161440186],
  ['k^2/3^k', Infinity, 1.5],
  ['1/k^4', Infinity, 1.0823232337111381],
  ['1/(4*k^2-1)', Infinity, 0.5],
  ['(-1/2)^k', Infinity, -0.3333333333333333],
])('the sum of %s from 1 to %d', (text, last, value) => {
  const sum = last < Infinity ? summation(text, 'k', 1, 'n') : summation(text, 'k', 1, last)
  expect(sum.evaluate({ n: last }) / value).toBeCloseTo(1, 12)
})

test.each([
  ['(x^2+1)/(x^4+x^2+1)', -1, 2, 2.225868326545177],
  ['1/(x^3+2)', 0, 3, 0.7077662070924002],
  ['1/(3+5*cos(x))', 0, 1, 0.14013299630722087],
  ['sin(x)^2/(1+cos(x)^2)', 0, 1, 0.1788150789274374],
  ['x^2/sqrt(x^2+2*x+5)', -3, 1, 3.8941070754532943],
  ['1/(x*sqrt(x^2-4))', -5, -3, -0.15910540507973917],
  ['x^3*(1+x^2)^(1/3)', 0, 2, 6.115094814320641],
  ['sin(3*x)*cos(x/2)', 0, 2, 0.17842438371545408],
  ['log(x)/(x+1)^2', 1, 4, 0.19274475702175742],
  ['x*exp(x)/(x+1)^2', 0, 2, 1.4630186996435501],
  ['atan(sqrt(x))', 1, 3, 1.885943070422617],
])('the antiderivative of %s, from %d to %d', (text, from, to, value) => {
  const antiderivative = integrate(text, 'x')
  expect(antiderivative.evaluate({ x: to }) - antiderivative.evaluate({ x: from })).toBeCloseTo(value, 11)
})

test.each([
  ['x^4-10*x^2+1', [-3.1462643699419726, -0.31783724519578227, 0.31783724519578227, 3.1462643699419726]],
  ['sqrt(2*x+7)-x-2', [1]],
  ['abs(x^2-4)-3*x', [1, 4]],
  ['exp(2*x)-5*exp(x)+6', [Math.LN2, 1.0986122886681098]],
  ['1/x+1/(x+3)-1/2', [-2, 3]],
])('the real roots of %s', (text, roots) => {
  const found = solve(text, 'x').map((root) => root.evaluate())
  expect(found.sort((a, b) => a - b)).toEqual(roots.map((root) => expect.closeTo(root, 12)))
})
