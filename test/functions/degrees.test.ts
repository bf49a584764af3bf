import { expect, test } from 'vitest'
import { all, create, evaluate } from '../../src/index.js'

const EXACT = Object.entries({
  'sin(30)': 0.5,
  'sin(-210)': 0.5,
  'sin(180)': 0,
  'cos(90)': 0,
  'cos(60)': 0.5,
  'cos(36000000090)': 0,
  'cos(0)': 1,
  'tan(45)': 1,
  'tan(180)': 0,
  'tan(90)': Infinity,
  'cot(90)': 0,
  'cot(0)': Infinity,
  'sec(120)': -2,
  'csc(30)': 2,
})
const INVERSES = Object.entries({
  'asin(0.5)': 30,
  'acos(0.5)': 60,
  'acos(-0.5)': 120,
  'acos(0)': 90,
  'acos(1)': 0,
  'atan(1)': 45,
  'atan(Infinity)': 90,
  'acot(-1)': -45,
  'asec(2)': 60,
  'acsc(2)': 30,
  'atan2(1, -1)': 135,
  'atan2(0, -1)': 180,
})

test.each(['number', 'BigNumber'] as const)('is exact in degrees for %s', (number) => {
  const [radians, degrees] = [create(all, { number }), create(all, { number, angle: 'deg' })]
  for (const [text, value] of [...EXACT, ...INVERSES])
    expect(String(degrees.evaluate(text)), text).toBe(String(value))
  for (const math of [radians, degrees]) {
    for (const [text, value] of EXACT)
      expect(String(math.evaluate(text.replace(')', ' deg)'))), text).toBe(String(value))
    expect(Number(math.evaluate('sin(1 rad)'))).toBe(Math.sin(1))
    expect(Number(math.evaluate('sin(1 rad to deg)'))).toBeCloseTo(Math.sin(1), 15)
    expect(Number(math.evaluate('cos(100 grad) + sin(0.5 cycle) + cos(30 deg + 60 deg)'))).toBe(0)
    expect(Number(math.evaluate('arg(-1)'))).toBe(Math.PI)
  }
})

test('agrees with mpmath elsewhere', () => {
  const math = create(all, { angle: 'deg', precision: 30 })
  expect(math.sin(1)).toBe(0.01745240643728351)
  expect(math.sin(1e22)).toBe(-0.984807753012208)
  expect(evaluate('sin(45 deg)')).toBe(Math.SQRT1_2)
  expect(String(math.sin(math.bignumber(1)))).toBe('0.0174524064372835128194189785163')
  expect(Number(math.sin(math.bignumber('1e400')))).toBe(-0.984807753012208)
  expect(math.atan(2)).toBeCloseTo(63.43494882292201, 13)
})

test.each([false, true])('follows a later change on every path, with jit %s', (jit) => {
  const math = create(all, { jit })
  const compiled = math.compile('sin(x) + cos(x) + atan2(x, x)')
  const defined = math.evaluate('f(x) = sin(x) + cos(x) + atan2(x, x)')
  for (const angle of ['rad', 'deg', 'rad'] as const) {
    math.config({ angle })
    const expected = angle === 'deg' ? 46 : Math.sin(90) + Math.cos(90) + Math.PI / 4
    const results = new Set([compiled.evaluateColumns({ x: [90] })[0]])
    for (let i = 0; i < 100; i++)
      results
        .add(compiled.evaluate({ x: 90 }) as number)
        .add(defined(90))
        .add(math.evaluate('sin(90) + cos(90) + atan2(1, 1)'))
    expect([...results]).toEqual([expected])
  }
})

test('differentiates in degrees', () => {
  const math = create(all, { angle: 'deg' })
  expect(math.derivative('sin(2 x)', 'x').evaluate({ x: 30 })).toBeCloseTo(Math.PI / 180, 15)
  expect(math.derivative('atan(x)', 'x').evaluate({ x: 1 })).toBeCloseTo(90 / Math.PI, 13)
})

test('shows the option only once it is set', () => {
  expect(create(all).config()).not.toHaveProperty('angle')
  expect(() => create(all, { angle: 'grad' as never })).toThrow('"rad", "deg"')
})
