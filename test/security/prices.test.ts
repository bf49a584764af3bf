import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { create } from '../../src/index.js'
import { FUNCTIONS, METHODS } from './price-table.js'

const math = create()
const box = math.sandbox({ timeMs: 10, maxElements: 1e5, maxDigits: 1000 })

const list = (length, entry) => Array.from({ length }, (_, k) => entry(k))
const formula = list(3000, (k) => `x${k}^2`).join(' + ')
const longFormula = list(2e4, (k) => `x${k % 9} * 123456`).join(' + ')
const longRatio = math.fraction(1n, BigInt('7'.repeat(3000)))

const scope = {
  list: list(5e4, (k) => 1 + Math.abs(Math.sin(k + 1))),
  whole: list(5e4, (k) => (k % 97) + 2),
  words: list(5e4, (k) => `w${k}`),
  ratios: list(3000, (k) => math.fraction(1, k + 2)),
  square: list(200, (i) => list(200, (j) => Math.sin(i * j + i + 1))),
  formula,
  long: math.bignumber('7'.repeat(3000)),
  longRatio,
  digits: '1'.repeat(3000),
  text: 'a'.repeat(9e4),
  needle: `${'a'.repeat(2e4)}b${'a'.repeat(2e4)}`,
  marks: `a${'\u0301\u0316'.repeat(2e4)}`,
  number: 1.5,
  big: math.bignumber(7),
  ratio: math.fraction(1, 7),
  z: math.complex(1, 2),
  quantity: math.unit(math.fraction(3), 'm'),
  longQuantity: math.unit(longRatio, 'm'),
  dense: math.ones(200, 200),
  sparseOne: math.sparse().set([2e5, 2e5], 1),
  wideIndex: math.index(math.range(0, 1e9)),
  tree: math.parse(longFormula),
  twin: math.parse(longFormula),
  values: Object.fromEntries(list(9, (k) => [`x${k}`, math.bignumber(k)])),
  date: new Date(0),
  table: new Map([[1, 2]]),
  members: new Set([1]),
  slow: () => math.evaluate('f(n) = n < 1 ? 1 : f(n - 1) + f(n - 1); f(99)'),
}

// The clock moves by a millisecond at each reading, so `timeMs` counts work, whatever the machine does.
beforeEach(() => {
  let now = 0
  vi.spyOn(Date, 'now').mockImplementation(() => now++)
})
afterEach(() => vi.restoreAllMocks())

function limitOf(text, name = '') {
  // A variable must not hide the function of that name.
  const { [name]: _, ...variables } = scope
  try {
    box.evaluate(text, variables)
    return 'none'
  } catch (error) {
    return error.limit ?? String(error)
  }
}

const namesIn = (text) => text.trim().split(/\s+/)

const advice = (table, row) =>
  `Add each name to ${table} in test/security/price-table.ts, in a row ${row} whose arguments make it work hardest. ` +
  'If no limit stops it, call `spend` or `paced` in its loops, and `reserve` before it allocates (src/kernels/budget.ts).'

describe('functions', () => {
  test.each(FUNCTIONS.flatMap(([args, limit, names]) => namesIn(names).map((name) => [name, args, limit])))(
    '%s(%s) meets %s',
    (name, args, limit) => expect(limitOf(`${name}(${args})`, name)).toBe(limit),
  )

  test('each has a row', () => {
    const listed = new Set(FUNCTIONS.flatMap(([, , names]) => namesIn(names)))
    const missing = Object.keys(math.expression.mathWithTransform).filter(
      (name) =>
        typeof math[name] === 'function' &&
        !listed.has(name) &&
        !/Undefined symbol/.test(limitOf(name, name)),
    )
    expect(missing, advice('FUNCTIONS', '[arguments, limit, names]')).toEqual([])
  })
})

describe('methods', () => {
  test.each(
    METHODS.flatMap(([receiver, args, limit, names]) =>
      namesIn(names).map((name) => [`${receiver}.${name}(${args})`, limit]),
    ),
  )('%s meets %s', (text, limit) => expect(limitOf(text)).toBe(limit))

  test('each that a sandbox allows has a row', () => {
    const typeOf = (receiver) => Object(scope[receiver]).constructor
    const missing = [...new Set(METHODS.map(([receiver]) => receiver))].flatMap((receiver) => {
      const rows = METHODS.filter(([other]) => typeOf(other) === typeOf(receiver))
      // Every value has these four. They have rows where a type's own does more than a pass over it.
      const listed = [
        'toString',
        'toLocaleString',
        'toJSON',
        'valueOf',
        ...rows.flatMap((row) => namesIn(row[3])),
      ]
      const names = []
      for (let level = typeOf(receiver).prototype; level; level = Object.getPrototypeOf(level))
        names.push(...Object.getOwnPropertyNames(level))
      return names
        .filter(
          (name) => !listed.includes(name) && /Cannot access method/.test(limitOf(`${receiver}.${name}`)),
        )
        .map((name) => `${receiver}.${name}`)
    })
    expect(missing, advice('METHODS', '[receiver, arguments, limit, names]')).toEqual([])
  })
})

test('a step that would end long after the deadline is refused before it starts', () => {
  const roomy = math.sandbox({ timeMs: 1000, maxDigits: 1e6 })
  const a = math.bignumber('7'.repeat(9e5))
  expect(() => roomy.evaluate('a * a', { a })).toThrow(/timeMs/)
  expect(Date.now()).toBeLessThan(10)
})

test('a count on plain numbers asks for no digits', () => {
  const short = math.sandbox({ maxDigits: 20 })
  expect(short.evaluate('combinations(1e15, 700)')).toBe(Infinity)
  expect(short.evaluate('combinations(100, 50)')).toBe(Number(100891344545564193334812497256n))
})
