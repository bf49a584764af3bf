import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { create } from '../../src/index.js'

const math = create()
const expand = (text) => String(math.expand(text))
const factorize = (text) => String(math.factorize(text))
const compact = (text) => text.replaceAll(' ', '')
const countFactors = (text) => text.split('(').length - 1

describe('expand', () => {
  // The first two are sympy's.
  it.each([
    ['(2x-3)^5', '32*x^5-240*x^4+720*x^3-1080*x^2+810*x-243'],
    ['(x/2+1/3)^3*(x-1)', 'x^4/8+x^3/8-x^2/12-7*x/54-1/27'],
    ['(a+b)(a-b)+b^2', 'a^2'],
    ['0.1x+0.2x-0.3x', '0'],
    ['(1+i)^2', '2*i'],
    ['(sqrt(2)+sqrt(3))^2', '2*sqrt(6)+5'],
    ['sin(x*(x+1))', 'sin(x^2+x)'],
    ['(x+1)/y', 'x/y+1/y'],
    ['sqrt(x^2)', 'sqrt(x^2)'],
    ['x*x^n', 'x^(n+1)'],
  ])('%s', (text, expected) => expect(compact(expand(text))).toBe(expected))

  it('keeps every digit as BigNumbers', () => {
    expect(
      String(
        create({ number: 'BigNumber' })
          .expand('(x+1)^64')
          .evaluate({ x: math.bignumber(1) }),
      ),
    ).toBe(String(2n ** 64n))
  })

  it.each(['abs(exp(i x))', 'sqrt(exp(i x))', 'log(exp(i x))', 'exp(i x) ^ y', 'sqrt(2 exp(i x) exp(y))'])(
    'does not take the exponential in %s for positive',
    (text) => {
      const scope = { x: 5, y: 0.3 }
      const error = math.subtract(math.expand(text).evaluate(scope), math.evaluate(text, scope))
      expect(math.abs(error)).toBeLessThan(1e-14)
    },
  )

  it('meets the limits', () => {
    expect(() => expand('(x+y+z)^1000')).toThrow(/maxElements/)
    expect(() => expand('(x+1)^1e9')).toThrow(/Limit exceeded/)
    expect(() => create({ limits: { maxElements: 1000 } }).expand('(x+y)^50')).toThrow(/maxElements/)
    expect(() => expand('(x+1e200)^2')).toThrow(/too large for a number/)
  })

  it('says what it cannot read', () => {
    expect(() => expand('[1, x]')).toThrow('Cannot expand: [1, x] is not arithmetic')
    expect(() => expand('1/(x-x)')).toThrow('Division by Zero')
  })
})

describe('factorize', () => {
  // The first five are sympy's, up to the order of the factors.
  it.each([
    ['6x^4+5x^3-38x^2+5x+6', '(x-2)*(x+3)*(2*x-1)*(3*x+1)'],
    ['x^12-1', '(x-1)*(x+1)*(x^2-x+1)*(x^2+1)*(x^2+x+1)*(x^4-x^2+1)'],
    ['4x^6-12x^5+13x^4-14x^3+13x^2-4x+4', '(2*x^3-3*x^2+x-2)^2'],
    ['x^3*y-x*y^3', 'x*y*(x-y)*(x+y)'],
    ['x^4+4y^4', '(x^2-2*x*y+2*y^2)*(x^2+2*x*y+2*y^2)'],
    ['x^4-10x^2+1', 'x^4-10*x^2+1'],
    ['a*x+a*y+b*x+b*y', '(a+b)*(x+y)'],
    ['x^2-y^2+2y-1', '(x-y+1)*(x+y-1)'],
    ['x^2/2-1/8', '(2*x-1)*(2*x+1)/8'],
    ['(x^2-1)/(x^2+2x+1)', '(x-1)/(x+1)'],
    ['2x+2', '2*(x+1)'],
    ['0', '0'],
  ])('%s', (text, expected) => expect(compact(factorize(text))).toBe(expected))

  it('splits x^n - 1 into one factor for each divisor of n', () => {
    expect([30, 64, 105].map((n) => countFactors(factorize(`x^${n}-1`)))).toEqual([8, 7, 8])
  })

  it('undoes expand', () => {
    const small = fc.integer({ min: -5, max: 5 })
    const factor = fc
      .tuple(small, small, small, fc.constantFrom('x^2', 'x^3', 'y', 'x*y'))
      .map(([a, b, c, term]) => `(${a}*${term}+${b}*x+${c})`)
    fc.assert(
      fc.property(fc.array(factor, { minLength: 1, maxLength: 3 }), (factors) => {
        const product = factors.join('*')
        expect(factorize(expand(product))).toBe(factorize(product))
        expect(expand(factorize(product))).toBe(expand(product))
      }),
      { seed: 1, numRuns: 80 },
    )
  })
})
