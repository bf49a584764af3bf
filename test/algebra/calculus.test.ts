import { describe, expect, it } from 'vitest'
import { create } from '../../src/index.js'

const math = create()
const { integrate, taylor } = math

describe('antiderivatives', () => {
  it.each(
    `3x^2-4x+5; (2x+1)^7; x^a; 2^x; 1/(a*x+b); tan(x); sec(x); abs(2x-1); cbrt(x); exp(-x^2+x); x*exp(x^2); 1/(x*log(x)); x*sqrt(x+1);
    sin(sqrt(x)); 1/(1+exp(x)); 1/(sqrt(x)+x^(1/3)); sqrt((1-x)/(1+x)); x^12*exp(x); log(x)^3; asin(x)^2; x*atan(x); sin(log(x));
    x^3*exp(-x^2); exp(a*x)*sin(b*x); x*exp(x)*sin(x); sinh(x)^2; x^3/(x-2); 1/(x*(x+1)^2); (3x+5)/(x^2+4x+13)^2; 1/(x^2-2); 1/(x^3-2);
    1/(x^4+1); 1/(x^5-x-1); 1/(x^3+x+1)^2; sqrt(1+cos(4x)); 1/((x+2)*sqrt(x^2+x+3)); 1/(1+x^4)^(1/4); exp(x)*(x-1)/x^2; cos(2x)/sin(x);
    1/(x^4-4x^2+1); 1/((x-a)*(x-b)); 1/(x^2+a^2); sin(x)^6; cos(x)^3; sin(x)^3*cos(x)^4; tan(x)^2; sec(x)^3; sin(3x)*cos(5x);
    1/(x^2-a); 1/(b+a*cos(x)); sqrt(a*x^2+1); 1/(2+cos(x)); sqrt(a^2-x^2); x^2/sqrt(9-x^2); 1/(x^2*sqrt(x^2+4)); sqrt(x^2+1)/x; 1/(x*sqrt(x^2-1)); x^2/(x^2+x+1)^(3/2)`.split(
      /;\s*/,
    ),
  )('differentiate back to %s', (text) => {
    const F = integrate(text, 'x')
    const at = (x) => ({ x, a: -2, b: 3 })
    const points = [-1.7, -0.6, 0.3, 0.8, 1.6].filter((x) => Number.isFinite(math.evaluate(text, at(x))))
    expect(points.length).toBeGreaterThan(1)
    for (const x of points) {
      const y = math.evaluate(text, at(x))
      const [h, size] = [1e-5, math.abs(F.evaluate(at(x)))]
      const slope = math.divide(math.subtract(F.evaluate(at(x + h)), F.evaluate(at(x - h))), 2 * h)
      expect(math.abs(math.subtract(slope, y))).toBeLessThan(1e-6 * (1 + Math.abs(y)) + 1e-10 * size)
    }
  })

  it.each([
    ['1/x', 'log(abs(x))'],
    ['x/(x^2+1)', 'log(x ^ 2 + 1) / 2'],
    ['tan(x)^2', 'tan(x) - x'],
    ['(2x+1)*(x^2+x)^20', '(x ^ 2 + x) ^ 21 / 21'],
    ['0', '0'],
  ])('of %s read %s', (text, expected) => expect(String(integrate(text, 'x'))).toBe(expected))

  it.each(['sin(x)/x', 'x^x', 'x + exp(x^2)', '1/(x^5-x-a)', 'f(x)', 'max(x, 1)'])(
    'are declined for %s',
    (text) => expect(() => integrate(text, 'x')).toThrow(/^Cannot integrate/),
  )
})

describe('definite integrals', () => {
  // Long decimals are sympy's.
  it.each([
    ['x^2', 1, 0, -1 / 3],
    ['1/(2+cos(x))', 0, '2 pi', 3.6275987284684357],
    ['sin(x)', 0, 1e6, 0.0632478724668552],
    ['1/(1+x)', 0, 1e-10, 9.9999999995e-11],
    ['1/(x^4+1)', -3, 5, 2.206495762581747],
    ['x^20*exp(x)', 0, 1, 0.12380383076256996],
    ['1/sqrt(abs(x))', 1, -1, -4],
    ['exp(-x^2)', -Infinity, Infinity, Math.sqrt(Math.PI)],
    ['x > 1 ? 1 : 0', 0, 3, 2],
  ])('%s from %s to %s', (text, a, b, expected) =>
    expect(Math.abs(integrate(text, 'x', a, b) / expected - 1)).toBeLessThan(1e-10),
  )

  it.each([
    ['1/x', -1, 1],
    ['1/(x-0.3)^2', 0, 1],
    ['sec(x)^2', 0, 3],
    ['tan(x)', 0, Math.PI],
    ['1/log(x)', 0.5, 2],
  ])('of %s diverge', (text, a, b) => expect(() => integrate(text, 'x', a, b)).toThrow(/diverges/))

  it('take parameters only where nothing can go wrong', () => {
    expect(String(integrate('a*x', 'x', 0, 'b'))).toBe('a * b ^ 2 / 2')
    expect(String(integrate('a/x', 'x', 1, 2))).toBe('a * log(2)')
    expect(() => integrate('1/x^2', 'x', 1, 'b')).toThrow(/symbolic bounds/)
    expect(() => integrate('1/(x-a)^2', 'x', 0, 1)).toThrow(/parameters/)
  })

  it('follow the unit of angles, which antiderivatives cannot', () => {
    const degrees = create({ angle: 'deg' })
    expect(degrees.integrate('sin(x)', 'x', 0, 180)).toBeCloseTo(360 / Math.PI, 8)
    expect(() => degrees.integrate('sin(x)', 'x')).toThrow(/radians/)
  })

  it('take functions and options', () => {
    expect(integrate(Math.sin, 0, Math.PI)).toBeCloseTo(2, 10)
    expect(math.evaluate('integrate(f(t) = 1 / sqrt(t), 0, 4)')).toBeCloseTo(4, 9)
    expect(() => integrate((x) => Math.sin(500 * x), 0, 9, { maxSubdivisions: 1 })).toThrow(/converge/)
    expect(() => integrate('sqrt(x)', 'x', -1, 1)).toThrow(/not a real number/)
    expect(() => integrate('x', 'x', 0, 'x')).toThrow('Undefined symbol x')
  })
})

describe('taylor', () => {
  // From sympy.
  it.each([
    ['tan(x)', 0, 7, 'x+x^3/3+2*x^5/15+17*x^7/315'],
    ['exp(sin(x))', 0, 5, '1+x+x^2/2-x^4/8-x^5/15'],
    ['x/(exp(x)-1)', 0, 6, '1-x/2+x^2/12-x^4/720+x^6/30240'],
    ['sqrt(x)', 4, 3, '2+(x-4)/4-(x-4)^2/64+(x-4)^3/512'],
    ['asin(x)', 0, 5, 'x+x^3/6+3*x^5/40'],
    ['1/sin(x)^2-1/x^2', 0, 4, '1/3+x^2/15+2*x^4/189'],
    ['cos(x)', 'pi/3', 2, '1/2-sqrt(3)*(x-pi/3)/2-(x-pi/3)^2/4'],
    ['x^x', 1, 4, '1+(x-1)+(x-1)^2+(x-1)^3/2+(x-1)^4/3'],
  ])('%s about %s', (text, at, order, expected) =>
    expect(String(taylor(text, 'x', at, order)).replaceAll(' ', '')).toBe(expected),
  )

  it.each(['1/x', 'abs(x)', 'sqrt(x)', 'log(x)', 'exp(1/x)', 'acos(x+1)', 'acot(x)'])(
    'finds no series of %s at 0',
    (text) => expect(() => taylor(text, 'x', 0, 3)).toThrow(/no Taylor series at 0/),
  )

  it('checks its arguments', () => {
    expect(() => taylor('x', 'x', 0, 1.5)).toThrow(/whole number/)
    expect(() => taylor('x', 'x', 'x', 1)).toThrow(/depends on x/)
    expect(() => taylor('exp(x)', 'x', 0, 1e6)).toThrow(/maxElements/)
  })
})
