import { describe, expect, test } from 'vitest'
import { all, create, distribution, evaluate } from '../../src/index.js'
// Name, parameters, x, pdf(x), cdf(x) and the quantile of that rounded cdf: from mpmath at 70 digits.
import reference from './distributions-reference.json' with { type: 'json' }

const make = distribution as (name: string, ...parameters: unknown[]) => ReturnType<typeof distribution>
const error = (actual: number, expected: number) =>
  actual === expected ? 0 : Math.abs(actual / expected - 1)

test.each(reference as [string, number[], number, number, number, number][])(
  '%s %j at %d',
  (name, parameters, x, pdf, cdf, quantile) => {
    const law = make(name, ...parameters)
    expect(error(law.pdf(x), pdf)).toBeLessThan(1e-13)
    expect(error(law.cdf(x), cdf)).toBeLessThan(1e-13)
    if (/binomial|poisson/.test(name)) expect(law.quantile(law.cdf(x))).toBe(x)
    else expect(error(law.quantile(cdf), quantile)).toBeLessThan(1e-13)
  },
)

describe.each<[string, number[], number, number, number, number]>([
  ['normal', [3, 2], 3, 4, -Infinity, Infinity],
  ['uniform', [1, 4], 2.5, 0.75, 1, 4],
  ['exponential', [4], 0.25, 0.0625, 0, Infinity],
  ['gamma', [0.5, 3], 1.5, 4.5, 0, Infinity],
  ['beta', [1, 3], 0.25, 0.0375, 0, 1],
  ['chiSquared', [5], 5, 10, 0, Infinity],
  ['studentT', [6], 0, 1.5, -Infinity, Infinity],
  ['binomial', [400, 0.25], 100, 75, 0, 400],
  ['poisson', [3], 3, 3, 0, Infinity],
  ['poisson', [900], 900, 900, 0, Infinity],
])('%s %j', (name, parameters, mean, variance, least, most) => {
  test('has its moments and its support', () => {
    const law = make(name, ...parameters)
    expect(error(law.mean, mean) + error(law.variance, variance)).toBeLessThan(1e-15)
    expect(law.quantile([0, 1])).toEqual([least, most])
    expect(law.cdf([-Infinity, -1e308, 1e308, Infinity, NaN])).toEqual([0, 0, 1, 1, NaN])
    expect(law.pdf([-Infinity, -1e308, 1e308, Infinity, NaN])).toEqual([0, 0, 0, 0, NaN])
  })

  test('draws samples that follow its cdf', () => {
    const law = create(all, { randomSeed: name }).distribution(name as never, ...parameters)
    const samples = law.sample(10_000)
    for (const x of law.quantile([0.05, 0.3, 0.5, 0.7, 0.95]))
      expect(Math.abs(samples.filter((each) => each <= x).length / 10_000 - law.cdf(x))).toBeLessThan(0.02)
  })
})

test('knows the edges of each law', () => {
  expect([0.5, 1, 2].map((shape) => make('gamma', shape, 2).pdf(0))).toEqual([Infinity, 0.5, 0])
  expect(make('beta', 1, 3).pdf([0, 1])).toEqual([3, 0])
  expect(make('binomial', 5, 0).pdf([0, 1, 0.5])).toEqual([1, 0, 0])
  expect(make('binomial', 5, 1).cdf([4, 5])).toEqual([0, 1])
  expect(make('binomial', 5, 1).quantile(0.5)).toBe(5)
  expect(make('poisson', 0).pdf([0, 1])).toEqual([1, 0])
  expect(make('normal').quantile(0.5)).toBe(0)
  expect(make('studentT', 1)).toMatchObject({ mean: NaN, variance: NaN })
})

test('works in expressions, and follows the seed and the limits', () => {
  expect(evaluate('distribution("binomial", 4, 0.5).pdf(0:2)').toArray()).toEqual([0.0625, 0.25, 0.375])
  expect(create(all, { number: 'BigNumber' }).evaluate('distribution("normal", 0, 1).cdf(0)')).toBe(0.5)
  const draw = (randomSeed: string) => create(all, { randomSeed }).distribution('normal').sample([2, 3])
  expect(draw('a')).toEqual(draw('a'))
  expect(draw('a')).not.toEqual(draw('b'))
  expect(() =>
    create(all, { limits: { maxElements: 10 } })
      .distribution('normal')
      .sample(11),
  ).toThrow('maxElements')
})

test('names what is wrong', () => {
  expect(() => make('constructor')).toThrow('Unknown distribution "constructor"')
  expect(() => make('normal', 0, -1)).toThrow('deviation > 0')
  expect(() => make('beta', 1)).toThrow('beta(a, b)')
  expect(() => make('poisson', 1, 2)).toThrow('got 1, 2')
  expect(() => make('binomial', 2.5, 0.5)).toThrow('an integer n')
  expect(() => make('normal', '1')).toThrow('actual: string')
  expect(() => make('normal').quantile(2)).toThrow('from 0 to 1')
  expect(() => make('normal').sample(-1)).toThrow('Invalid size')
})
