import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { create } from '../../src/index.js'
import { shortestDecimal } from '../../src/kernels/real/decimal.js'
import { rescaleExactly, rescaleQuickly } from '../../src/units/rescale.js'
import { zerosBetween } from '../../src/units/zero-points.js'

const math = create()
const configured = (config) => {
  const instance = create()
  instance.config(config)
  return instance
}
const check = (property, numRuns = 500) => fc.assert(property, { seed: 17, numRuns })

/** Sizes and offsets from the definitions of the units. */
const GROUPS = [
  { m: '1', cm: '1/100', inch: '254/10000', mi: '1609344/1000', nmi: '1852', fm: '1/1000000000000000' },
  { kg: '1', mg: '1/1000000', lb: '45359237/100000000', carat: '1/5000' },
  { 'm/s': '1', 'km/h': '5/18', 'ft/minute': '3048/600000', kn: '1852/3600' },
  { L: '1', 'cm^3': '1/1000', 'inch^3': '16387064/1000000000' },
  { deg: '1', arcmin: '1/60', grad: '9/10', cycle: '360' },
  { K: '1', degC: '1 273.15', degF: '5/9 459.67', degR: '5/9' },
]
const conversions = fc
  .constantFrom(...GROUPS)
  .chain((group) => fc.tuple(...[0, 1].map(() => fc.constantFrom(...Object.entries(group)))))
const shortAmounts = fc.tuple(fc.integer({ min: -1e6, max: 1e6 }), fc.integer({ min: -12, max: 6 }))
const amounts = fc.oneof(
  shortAmounts.map(([digits, exponent]) => Number(`${digits}e${exponent}`)),
  fc.tuple(fc.integer(), fc.integer({ min: 1, max: 1e6 })).map(([n, d]) => n / d),
)

function exactly(amount, from, to) {
  const [[size, offset = 0], [otherSize, otherOffset = 0]] = [from, to].map((text) =>
    text.split(' ').map((part) => math.fraction(part)),
  )
  return math.fraction(String(amount)).add(offset).mul(size).div(otherSize).sub(otherOffset)
}

describe('a quantity', () => {
  test('gives back its amount, also after JSON, a copy and a change of sign', () => {
    check(
      fc.property(amounts, conversions, (amount, [[name]]) => {
        const x = math.unit(amount, name)
        expect(x.toNumber()).toBe(amount)
        expect(x.toNumber(name)).toBe(amount)
        expect(math.evaluate(`x ${name}`, { x: amount }).toNumber()).toBe(amount)
        expect(JSON.parse(JSON.stringify(x), math.reviver)).toStrictEqual(x)
        expect(
          Object.assign(Object.create(Object.getPrototypeOf(x)), structuredClone({ ...x })).toNumber(),
        ).toBe(amount)
        expect(math.unaryMinus(x).toNumber() + 0).toBe(0 - amount)
      }),
    )
  })

  test('converts to the exact result, rounded once', () => {
    check(
      fc.property(amounts, conversions, (amount, [[from, a], [to, b]]) => {
        const exact = exactly(amount, a, b)
        expect(math.unit(amount, from).toNumber(to)).toBe(exact.valueOf())
        expect(math.unit(amount, from).to(to).toNumber()).toBe(exact.valueOf())
        const big = math.unit(math.bignumber(amount), from).to(to).toNumeric()
        expect(String(big)).toBe(String(math.bignumber(exact)))
        expect(math.format(math.unit(math.fraction(String(amount)), from).toNumeric(to))).toBe(
          math.format(exact),
        )
      }),
    )
  })

  test('has no property that tells how it came about', () => {
    expect(math.add(math.unit(1, 'cm'), math.unit(6, 'cm'))).toStrictEqual(math.unit(7, 'cm'))
    expect(math.multiply(3, math.unit(7, 'cm'))).toStrictEqual(math.unit(21, 'cm'))
  })

  test('follows a value that a program sets', () => {
    const x = Array.from({ length: 50 }, (_, i) => math.unit(i / 7, 'inch')).find((each) => 'written' in each)
    x.value = 0.254
    expect(x.toNumber()).toBe(10)
  })
})

test('pairs of doubles give what bigints do', () => {
  check(
    fc.property(fc.oneof(amounts, fc.double()), conversions, (amount, names) => {
      const [from, to] = names.map(([name]) => math.unit(name).units)
      const zeros = zerosBetween(from, to)
      const quick = rescaleQuickly(amount, from, to, zeros)
      if (!Number.isNaN(quick)) expect(quick).toBe(rescaleExactly(amount, from, to, zeros))
    }),
    5000,
  )
})

test('shortestDecimal finds the decimal that String writes', () => {
  const powersOfTwo = fc.integer({ min: -300, max: 300 }).map((n) => 2 ** n)
  const exact = (x) => math.bignumber(x.toExponential(70))
  check(
    fc.property(fc.oneof(amounts, powersOfTwo), (x) => {
      const pair = shortestDecimal(x)
      if (!pair || x === 0) return
      expect(exact(pair.hi).plus(exact(pair.lo)).div(String(x)).minus(1).abs().toNumber()).toBeLessThan(1e-29)
    }),
    3000,
  )
})

test.each([
  ['7 km/h to mi/h to km/h', '7 km / h'],
  ['100 degF to degC to degF', '100 degF'],
  ['32 degF to degC', '0 degC'],
  ['1 inch + 1 cm to cm', '3.54 cm'],
  ['1 ft / (1 inch)', '12'],
  ['(7 cm)^2', '49 cm^2'],
  ['1e300 m to fm to m', '1e+300 m'],
  ['((3 + 4i) V)^2', '(-7 + 24i) V^2'],
  ['(7 + 0.7i) cm to mm', '(70 + 7i) mm'],
  ['90 min to h', '1.5 h'],
  ['2 h to min', '120 min'],
  ['7200 m / min^2 to m / sec^2', '2 m / sec^2'],
  ['120 J / (min m) to N / s', '2 N / s'],
  ['min(45 sec, 2 min) * map([0], sec)[1]', '45 sec'],
  ['min = 3; 2 min', '[6]'],
  ['720 deg/s to rpm', '120 rpm'],
  ['30 rpm to cycle / s', '0.5 cycle / s'],
  ['60 rpm to Hz', '1 Hz'],
  ['0.002 to ppm', '2000 ppm'],
  ['[cos(90°), sin(30°)]', '[0, 0.5]'],
  ['mean(10 degC, 68 degF)', '15 degC'],
  ['median(10 degC, 86 degF)', '20 degC'],
  ['quantileSeq([0 degC, 212 degF], 0.25)', '25 degC'],
  ['std(50 degF, 20 degC, 303.15 K) to K', '10 K'],
  ['variance(0 degC, 50 degF) to K^2', '50 K^2'],
  ['mad([10 degC, 20 degC, 40 degC]) to K', '10 K'],
  ['30 inHg to mmHg', '762 mmHg'],
  ['30 mpg to mi/gal', '30 mi / gal'],
  ['100 Mbps * 8 s to MB', '100 MB'],
  ['1 exbibyte to PiB', '1024 PiB'],
  ['8 Gibit to GiB', '1 GiB'],
  ['500 lx * 2 m^2 to lm', '1000 lm'],
  ['createUnit("pace", "7 km/h"); 18 pace to m/s', '[35 m / s]'],
  ['createUnit("a", { definition: "3 s", prefixes: "short" }); 1 ha to s', '[300 s]'],
])('%s is %s', (expression, text) => {
  expect(String(create().evaluate(expression))).toBe(text)
})

test.each(['sec 2', 'sec^2(3)', 'min + 1', '2 Hz to rad/s', '5 to m'])('%s is refused', (expression) => {
  expect(() => math.evaluate(expression)).toThrow(/Unexpected type|Units do not match/)
})

test.each([
  ['round(2.345 kg, 1)', 'round(2.345 kg, 1, kg)'],
  ['floor(2.5 m)', 'floor(2.5 m, m)'],
  ['5 kg + 3', '3 kg'],
  ['3 < 5 kg', '3 kg'],
])('the hint for %s shows %s', (expression, shown) => {
  expect(() => math.evaluate(expression)).toThrow(
    expect.objectContaining({ hint: expect.stringContaining(shown) }),
  )
})

test.each([
  ['90 deg + 10 deg', '100/1 deg'],
  ['90 deg / 7 to arcmin', '5400/7 arcmin'],
  ['90 deg to rad', `${Math.PI / 2} rad`],
  ['sin(30 deg)', '0.5'],
  ['90 deg > 1 rad', 'true'],
])('with Fractions, %s is %s', (expression, text) => {
  expect(String(configured({ number: 'Fraction' }).evaluate(expression))).toBe(text)
})

// From mpmath.
test.each([
  ['reducedPlanckConstant', '1.0545718176461563912624280033022807447228263300204e-34'],
  ['faraday', '96485.3321233100184'],
  ['gasConstant', '8.31446261815324'],
  ['molarPlanckConstant', '0.00000000039903127128934314'],
  ['firstRadiation', '3.7417718521927580113671555559299851382199530971241e-16'],
  ['secondRadiation', '0.014387768775039338021466716015439115951990694231481'],
  ['stefanBoltzmann', '0.000000056703744191844294539709967318892308758401229702913'],
  ['wienDisplacement', '0.0028977719551851726614786054480928847268016283030719'],
  ['loschmidt', '26867801117984438224481531.574473681184824002035233'],
  ['molarVolume', '0.022413969545014137735011102886750555144337527757217'],
  ['conductanceQuantum', '0.000077480917298636506466808233233087639435872860476734'],
  ['inverseConductanceQuantum', '12906.403729652253330022758353043721521228636610702'],
  ['magneticFluxQuantum', '0.0000000000000020678338484619293230811154121474973401715456549343'],
  ['klitzing', '25812.807459304506660045516706087443042457273221403'],
])('%s is right to the configured precision', (name, digits) => {
  const big = configured({ number: 'BigNumber', precision: 40 })
  expect(String(big[name].toNumeric())).toBe(String(big.bignumber(digits).toSignificantDigits(40)))
  expect(math[name].toNumber()).toBe(Number(digits))
})

test('a BigNumber is converted to the exact result, rounded once in any mode', () => {
  const { BigNumber, unit } = configured({ number: 'BigNumber', precision: 20 })
  const Wide = BigNumber.clone({ precision: 100 })
  const sizes = { m: '1', cm: '0.01', km: '1000', inch: '0.0254', mile: '1609.344' }
  const name = fc.constantFrom(...Object.keys(sizes))
  const amount = fc.stringMatching(/^[1-9]\d{0,4}\.\d{1,7}$/)
  fc.assert(
    fc.property(amount, name, name, fc.constantFrom(1, 2, -1), fc.nat(6), (x, from, to, power, rounding) => {
      BigNumber.set({ rounding })
      const [above, below] = power > 0 ? [from, to] : [to, from]
      const exact = Wide.pow(sizes[above], Math.abs(power))
        .times(x)
        .div(Wide.pow(sizes[below], Math.abs(power)))
      const converted = unit(new BigNumber(x), `${from}^${power}`).toNumeric(`${to}^${power}`)
      expect(String(converted)).toBe(String(exact.toSignificantDigits(20, rounding)))
    }),
    { numRuns: 1000 },
  )
})
