import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import * as source from '../../src/number.js'

const require = createRequire(import.meta.url)
const theirs = require('mathjs/number')
const whole = require('mathwright').create({ predictable: true, matrix: 'Array' })

function outcome(work) {
  try {
    return { value: work() }
  } catch {
    return 'error'
  }
}

describe.each([
  ['built', require('mathwright/number')],
  ['source', source],
])('%s', (_, number) => {
  test('it has every export of mathjs/number', () =>
    expect(Object.keys(theirs).filter((name) => !(name in number))).toEqual([]))

  test('it has no other datatypes', () => {
    const math = number.create(number.all)
    for (const name of ['Complex', 'BigNumber', 'Fraction', 'Unit', 'DenseMatrix', 'inv', 'i'])
      expect([name, name in math, name in number]).toEqual([name, false, false])
    expect(() => math.matrix([1])).toThrow('No "matrix" implementation available')
    expect(() => math.evaluate('2 cm')).toThrow('Undefined symbol cm')
  })

  describe('each function agrees with the whole library wherever mathjs/number has an answer', () => {
    const scalars = [0, 1, 3, 12, -4, 0.3, -2.5, true, '2', 5n]
    const square = [
      [1, 2],
      [3, 5],
    ]
    const values = [...scalars, [3, 1, 2], square]
    const calls = [...values.map((x) => [x]), ...values.flatMap((x) => values.map((y) => [x, y])), [1, 7, 2]]
    const isCompared = (name) => theirs[name]?.signatures && !/random|chain|help|pars|compile/i.test(name)

    test.each(Object.keys(theirs).filter(isCompared))('%s', (name) => {
      for (const args of calls) {
        const run = (math) => outcome(() => math[name](...structuredClone(args)))
        const expected = run(whole)
        if (expected === 'error' || run(theirs) === 'error') continue
        // The whole library reaches these through conversions to its other datatypes.
        if (/Complex|BigNumber|Fraction|Matrix|Node/.test(whole.typeOf(expected.value))) continue
        expect({ args, ...run(number) }).toEqual({ args, ...expected })
      }
    })
  })

  test.each([
    ['sqrt(-4)', 'NaN'],
    ['log(-1)', 'NaN'],
    ['asin(2)', 'NaN'],
    ['5! + 2^10 mod 7', '122'],
    ['{ a: 1 }["a"]', '1'],
    ['sum(1:4)', '10'],
    ['mean([1, 2; 3, 4], 1)', '[2, 3]'],
    ['map([1, 2], f(x) = 2x)', '[2, 4]'],
    ['derivative("x^2", "x")', '2 * x'],
    ['simplify("x + x")', '2 * x'],
  ])('%s is %s', (text, result) => expect(number.format(number.evaluate(text))).toBe(result))

  test('help gives the syntax', () => expect(String(number.help('sin'))).toContain('sin(x)'))

  test('instances take configuration and imports', () => {
    const math = number.create(number.all, { randomSeed: 'a' })
    math.import({ twice: (x) => 2 * x })
    expect(math.chain(8).twice().sqrt().done()).toBe(4)
    expect(math.random()).toBe(theirs.create(theirs.all, { randomSeed: 'a' }).random())
    expect(JSON.parse(JSON.stringify(math.parse('a + 1')), math.reviver).toString()).toBe('a + 1')
  })

  test('an instance can have just a few functions', () => {
    const math = number.create([number.evaluateDependencies, number.addDependencies])
    expect([math.evaluate('1 + 2'), 'sin' in math]).toEqual([3, false])
  })

  test('its plain exports stand on its own members alone', () => {
    const members = Object.values(number.all).filter(({ meta }) => !meta?.isTransformFunction)
    const makers = new Map(members.map(({ fn, make }) => [fn, make]))
    const strangers = ({ needs }) =>
      needs.flatMap((need) =>
        makers.has(need.fn) && makers.get(need.fn) !== need.make ? [need.fn] : strangers(need),
      )
    expect(Object.values(number.all).flatMap(strangers)).toEqual([])
  })

  test.each([{}, { matrix: 'Matrix', predictable: false }])(
    'it gives reals and arrays under %j',
    (config) => {
      const math = number.create(number.all, config)
      expect(math.evaluate('[sqrt(-4), (-8)^(1/3), xgcd(8, 12), 1:2]')).toEqual([NaN, -2, [4, -1, 1], [1, 2]])
      expect(number.createRange({ config })(1, 3)).toEqual([1, 2])
    },
  )

  test('no list of dependencies brings a factory of the main entry in place of its own', () => {
    const lists = Object.entries(number).filter(([name]) => name.endsWith('Dependencies'))
    const math = number.create([number.all, Object.fromEntries(lists)])
    expect(Object.keys(math).sort()).toEqual(Object.keys(number.create(number.all)).sort())
  })

  test('it has no matrix product or inverse', () => {
    expect(number.multiply(2, [1, 2])).toEqual([2, 4])
    expect(() => number.multiply([1, 2], [3, 4])).toThrow('Cannot multiply two arrays')
    expect(() => number.divide(1, [2])).toThrow('No "inv" implementation available')
  })

  test('a program can bring a datatype that it lacks', () => {
    const math = number.create(number.all)
    math.import({ abs: math.typed('abs', { Complex: ({ re, im }) => Math.hypot(re, im) }) })
    const z = Object.assign(Object.create({ isComplex: true }), { re: 3, im: 4 })
    expect([math.abs(z), math.abs(-2)]).toEqual([5, 2])
  })
})

test('the two entries do not share their default instance', async () => {
  const main = await import('../../src/index.js')
  expect([String(main.evaluate('sqrt(-4)')), source.evaluate('sqrt(-4)')]).toEqual(['2i', NaN])
})

test('an evaluate that is made outside any instance gives arrays', async () => {
  const { createEvaluate } = await import('../../src/number.js')
  expect(createEvaluate({})('[1, 2]')).toEqual([1, 2])
})
