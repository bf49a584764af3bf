// The data are from NIST's Statistical Reference Datasets, with its two starts. The expected values are scipy's.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { create, curveFit, evaluate, matrix, multiply, sandbox, unit } from '../../../src/index.js'
import { relativeError } from './relative-error.js'

const { exp } = Math
const steps = (first, step, length) => Array.from({ length }, (_, i) => first + i * step)

const BOX_BOD = {
  f: (x, [a, k]) => a * (1 - exp(-k * x)),
  x: [1, 2, 3, 5, 7, 10],
  y: [109, 149, 149, 191, 213, 224],
  starts: [
    [1, 1],
    [100, 0.75],
  ],
  parameters: [213.80941, 0.54723749],
  errors: [12.3545, 0.10456],
  residualSum: 1168.00888,
}

const PROBLEMS = {
  BoxBOD: BOX_BOD,
  MGH09: {
    f: (x, [a, b, c, d]) => (a * (x * x + b * x)) / (x * x + c * x + d),
    x: [4, 2, 1, 0.5, 0.25, 0.167, 0.125, 0.1, 0.0833, 0.0714, 0.0625],
    y: [0.1957, 0.1947, 0.1735, 0.16, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246],
    starts: [
      [25, 39, 41.5, 39],
      [0.25, 0.39, 0.415, 0.39],
    ],
    parameters: [0.19280693, 0.19128232, 0.12305651, 0.13606233],
    errors: [0.0114353, 0.196332, 0.080842, 0.0900255],
    residualSum: 0.000307505604,
  },
  MGH10: {
    f: (x, [a, b, c]) => a * exp(b / (x + c)),
    x: steps(50, 5, 16),
    y: [
      34780, 28610, 23650, 19630, 16370, 13720, 11540, 9744, 8261, 7030, 6005, 5147, 4427, 3820, 3307, 2872,
    ],
    starts: [
      [2, 400000, 25000],
      [0.02, 4000, 250],
    ],
    parameters: [0.0056096365, 6181.3463, 345.22363],
    errors: [0.000156879, 23.309, 0.784861],
    residualSum: 87.9458552,
  },
  MGH17: {
    f: (x, [a, b, c, k, l]) => a + b * exp(-k * x) + c * exp(-l * x),
    x: steps(0, 10, 33),
    y: [
      844, 908, 932, 936, 925, 908, 881, 850, 818, 784, 751, 718, 685, 658, 628, 603, 580, 558, 538, 522, 506,
      490, 478, 467, 457, 448, 438, 431, 424, 420, 414, 411, 406,
    ].map((y) => y / 1000),
    starts: [
      [50, 150, -100, 1, 2],
      [0.5, 1.5, -1, 0.01, 0.02],
    ],
    parameters: [0.37541005, 1.9358469, -1.4646871, 0.012867535, 0.0221227],
    errors: [0.00207232, 0.220317, 0.221757, 0.000448614, 0.00089472],
    residualSum: 5.4648947e-5,
  },
}

describe.each(Object.entries(PROBLEMS))('%s', (_, { f, x, y, starts, parameters, errors, residualSum }) => {
  test.each(starts.map((start) => [start]))('from %j', (start) => {
    const fit = curveFit(f, x, y, start)
    expect(relativeError(fit.parameters, parameters)).toBeLessThan(2e-7)
    expect(relativeError(fit.standardErrors, errors)).toBeLessThan(1e-5)
    expect(relativeError(fit.residualSum, residualSum)).toBeLessThan(1e-8)
  })
})

test('weights multiply the squared residuals, and a weight of zero drops its point', () => {
  const { f, x, y } = BOX_BOD
  const fit = curveFit(f, [...x, 4], [...y, 1e9], [100, 1], { weights: [1, 2, 3, 4, 5, 6, 0] })
  expect(relativeError(fit.parameters, [222.18686, 0.44691991])).toBeLessThan(1e-7)
  expect(relativeError(fit.standardErrors, [9.51292, 0.0746634])).toBeLessThan(1e-5)
})

test('the fit does not depend on the units of x and y', () => {
  const { f, x, y, parameters } = BOX_BOD
  const scale = fc.integer({ min: -60, max: 60 }).map((power) => 10 ** power)
  fc.assert(
    fc.property(scale, scale, (xUnit, yUnit) => {
      const fit = curveFit(f, multiply(x, xUnit), multiply(y, yUnit), [100 * yUnit, 1 / xUnit])
      expect(relativeError(fit.parameters, [parameters[0] * yUnit, parameters[1] / xUnit])).toBeLessThan(1e-7)
    }),
  )
})

test('a parameter may start at zero, end at zero, or be a time stamp', () => {
  const x = steps(1.7e9, 1, 40)
  const peak = (t, [height, centre, width, floor]) => floor + height * exp(-(((t - centre) / width) ** 2))
  const y = x.map((t) => peak(t, [3e-9, 1.7e9 + 18.25, 4, 0]))
  const [height, centre, width, floor] = curveFit(peak, x, y, [1e-9, 1.7e9 + 15, 7, 0]).parameters
  expect(relativeError([height, centre - 1.7e9, width], [3e-9, 18.25, 4])).toBeLessThan(1e-7)
  expect(Math.abs(floor)).toBeLessThan(1e-16)
})

test('it takes tables, matrices, typed arrays, quantities and BigNumbers', () => {
  const plane = curveFit(
    ([u, v], [a, b]) => a * u + b * v,
    [
      [1, 0],
      [0, 1],
      [1, 1],
    ],
    [2, 3, 5],
    matrix([0, 0]),
  )
  expect(relativeError(plane.parameters.toArray(), [2, 3])).toBeLessThan(1e-12)
  const typed = curveFit((x, [a]) => a * x, Float64Array.of(1, 2), Float64Array.of(3, 6), Float64Array.of(1))
  expect(typed.parameters[0]).toBeCloseTo(3, 12)
  const speed = curveFit((t, [v]) => multiply(v, t), unit(['1 h', '2 h']), unit(['50 km', '1e5 m']), [
    unit('1 km/h'),
  ])
  expect(speed.parameters[0].toNumber('km/h')).toBeCloseTo(50, 9)
  const text = 'curveFit(f(x, p) = p[1] * 1.5^x, [0, 1, 2], [2, 3, 4.5], [1]).parameters[1]'
  for (const math of [{ evaluate }, create({ number: 'BigNumber' }), sandbox()])
    expect(Number(math.evaluate(text))).toBeCloseTo(2, 10)
})

test.each([
  [(x, [a]) => a * x, [1, 2], [1], [1], 'x and y of the same length (got 2 and 1)'],
  [(x, [a]) => a * x, [1, 2], [1, NaN], [1], 'entry 2 of y is NaN'],
  [(x, [a, b]) => a * x + b, [1], [1], [1, 1], 'as many points as parameters'],
  [(x, [a]) => Math.log(a - x), [1, 3], [1, 2], [2], 'NaN or infinite at x = 3'],
  [(x, [a, b]) => a * b * x, [1, 2, 3], [2, 4, 7], [1, 1], 'only act together'],
  [(x, [k]) => exp(-k * x), [1, 2, 3], [-1, -1, -1], [1], 'does not converge'],
  [() => 'text', [1, 2], [1, 2], [1], 'a number (got string)'],
])('it says what is wrong: %#', (f, x, y, start, message) => {
  expect(() => curveFit(f, x, y, start)).toThrow(message)
})
