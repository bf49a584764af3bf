import { describe, expect, test } from 'vitest'
import { create as createLean } from '../../src/custom.js'
import {
  addDependencies,
  all,
  create,
  divideDependencies,
  evaluate,
  evaluateDependencies,
  factory,
  LimitError,
} from '../../src/index.js'

describe('create', () => {
  test('takes a configuration, factories, or both', () => {
    expect(String(create({ number: 'BigNumber' }).evaluate('0.1 + 0.2'))).toBe('0.3')
    expect(create(all, { number: 'Fraction' }).evaluate('0.1 + 0.2').toFraction()).toBe('3/10')
    expect(create({ addDependencies, divideDependencies }).divide(1, 4)).toBe(0.25)
    expect(createLean({ ...addDependencies }).add(1, 2)).toBe(3)
    expect(String(create(evaluateDependencies).evaluate('2 cm * 3'))).toBe('6 cm')
    expect(create(addDependencies).bignumber(2).toNumber()).toBe(2)
    expect(createLean(addDependencies).sqrt).toBeUndefined()
  })

  test('gives instances that share no state', () => {
    const [a, b] = [create(), create()]
    a.config({ precision: 5 })
    a.import({ answer: 42 })
    expect(String(a.bignumber(1).div(3))).toBe('0.33333')
    expect(b.bignumber(1).div(3).sd()).toBe(64)
    expect(() => b.evaluate('answer')).toThrow('Undefined symbol answer')
    expect(() => evaluate('answer')).toThrow('Undefined symbol answer')
  })
})

describe('config', () => {
  test('reaches constants and texts that were evaluated before', () => {
    const math = create()
    for (let i = 0; i < 3; i++) expect(math.evaluate('pi / 1')).toBe(Math.PI)
    math.config({ number: 'BigNumber', precision: 20 })
    expect(String(math.evaluate('pi / 1'))).toBe('3.1415926535897932385')
    expect(String(math.pi)).toBe('3.1415926535897932385')
  })

  test('names a bad option and changes nothing', () => {
    const math = create()
    expect(() => math.config({ precision: 10, angle: 'turn' })).toThrow(/"angle"/)
    expect(math.config().precision).toBe(64)
  })

  test('stops a long calculation at the time limit', () => {
    const math = create({ limits: { timeMs: 20 } })
    expect(() => math.evaluate('f(n) = n < 1 ? 1 : f(n - 1) + f(n - 1); f(60)')).toThrow(LimitError)
    expect(math.evaluate('1 + 1')).toBe(2)
  })
})

describe('import', () => {
  test('refuses a taken name, and then imports nothing', () => {
    const math = create()
    expect(() => math.import({ fresh: 1, pi: 3 })).toThrow('Cannot import "pi": already exists')
    expect(math.fresh).toBeUndefined()
    math.import({ pi: 3 }, { silent: true })
    expect(math.pi).toBe(Math.PI)
    math.import({ pi: 3 }, { override: true })
    expect(math.evaluate('2 pi')).toBe(6)
  })

  test('merges typed functions, whose recursion reaches the new type', () => {
    const math = create()
    class Money {
      constructor(readonly cents) {}
    }
    math.typed.addType({ name: 'Money', test: (x) => x instanceof Money })
    math.import({ add: math.typed('add', { 'Money, Money': (a, b) => new Money(a.cents + b.cents) }) })
    expect(math.add([new Money(1)], [new Money(2)])).toEqual([new Money(3)])
    expect(math.add(1, 2)).toBe(3)
  })

  test('wraps, and runs factories', () => {
    const math = create()
    math.import({ kind: (x) => Array.isArray(x) }, { wrap: true })
    math.import(
      factory(
        'twice',
        ['add'],
        ({ add }) =>
          (x) =>
            add(x, x),
      ),
    )
    expect(math.evaluate('kind([1])')).toBe(true)
    expect(math.chain(2).twice().twice().done()).toBe(8)
  })

  test('leaves a saved function its dependencies', () => {
    const math = create()
    const saved = math.evaluate
    const disabled = () => {
      throw new Error('disabled')
    }
    math.import({ parse: disabled, evaluate: disabled }, { override: true })
    expect(saved('sqrt(16)')).toBe(4)
    expect(() => saved('parse("1")')).toThrow('disabled')
  })

  test('of a dependency takes numbers off the kernel', () => {
    const math = create()
    math.import({ addScalar: math.typed('addScalar', { 'number, number': Math.max }) }, { override: true })
    for (let i = 0; i < 3; i++) expect(math.evaluate('2 + 5')).toBe(5)
  })
})

test('listeners hear of changes until they are removed', () => {
  const math = create()
  const heard = []
  const listener = (current, previous) => heard.push([previous.precision, current.precision])
  math.on('config', listener)
  math.once('config', () => heard.push('once'))
  math.config({ precision: 10 })
  math.config({ precision: 20 })
  math.off('config', listener)
  math.config({ precision: 30 })
  expect(heard).toEqual([[64, 10], 'once', [10, 20]])
})
