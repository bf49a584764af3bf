import { describe, expect, test } from 'vitest'
import { create, LimitError } from '../../src/index.js'

const math = create()

function limitOf(run) {
  try {
    run()
  } catch (error) {
    return error instanceof LimitError ? error.limit : String(error)
  }
  return 'none'
}

describe('any instance', () => {
  test.each([
    ['zeros(1e5, 1e5)', 'maxElements'],
    ['a = [1]; a[1e9] = 1', 'maxElements'],
    ['setPowerset(1:40)', 'maxElements'],
    ['"ab".repeat(1e9)', 'maxElements'],
    ['bigint(7) ^ bigint(1e9)', 'maxDigits'],
    ['bigint(1) << bigint(1e9)', 'maxDigits'],
    ['fraction(2, 3) ^ 1e9', 'maxDigits'],
    ['format(bignumber("1e999999999"), { notation: "fixed" })', 'maxDigits'],
    ['f(x) = f(x); f(1)', 'maxDepth'],
    ['a = {}; a.self = a; format(a)', 'maxDepth'],
  ])('%s', (text, limit) => {
    expect(limitOf(() => math.evaluate(text))).toBe(limit)
  })

  test('refuses nesting that would exhaust the stack', () => {
    for (const open of ['(', '[', '-', '2^', 'sin(', '1?1:', 'a='])
      expect(limitOf(() => math.evaluate(`${open.repeat(1e5)}1`))).toBe('maxDepth')
  })

  test('goes as deep as mathjs does', () => {
    expect(math.evaluate(`${'('.repeat(400)}1 m${')'.repeat(400)}`).value).toBe(1)
    expect(math.evaluate('f(n) = n < 1 ? 0 : 1 + f(n - 1); f(1200)').entries).toEqual([1200])
  })
})

describe('a sandbox', () => {
  const box = math.sandbox({ timeMs: 300 })

  test.each([
    ['f(n) = n < 1 ? 1 : f(n - 1) + f(n - 1); f(99)', 'timeMs'],
    ['det(random([900, 900]) * 1i)', 'timeMs'],
    ['f(x, n) = n < 1 ? x : f(x * x, n - 1); f(bigint(3), 99)', 'maxDigits'],
    ['f(x, n) = n < 1 ? x : f(x * x, n - 1); f(fraction(2, 3), 99)', 'maxDigits'],
    ['f(s, n) = n < 1 ? s : f(concat(s, s), n - 1); f("x", 99)', 'maxElements'],
    ['bigint(20000)!', 'maxDigits'],
    ['ones(2000, 2000)', 'maxElements'],
    ['1:1e9', 'maxElements'],
    ['"x".padEnd(9e5).replaceAll(" ", "$\'")', 'maxElements'],
    [`${'1+'.repeat(60_000)}1`, 'maxLength'],
    [`${'('.repeat(600)}1${')'.repeat(600)}`, 'maxDepth'],
  ])('stops case %#', (text, limit) => {
    expect(limitOf(() => box.evaluate(text))).toBe(limit)
    expect(box.evaluate('1 + 1')).toBe(2)
  })

  test('bounds shared parts, and all that one call allocates', () => {
    const small = math.sandbox({ maxElements: 1000, timeMs: 60_000 })
    expect(limitOf(() => small.evaluate('f(a, n) = n < 1 ? a : f((a, a), n - 1); f(1, 99)'))).toBe(
      'maxElements',
    )
    expect(limitOf(() => small.evaluate('forEach(1:999, f(i) = ones(999))'))).toBe('maxElements')
    expect(small.evaluate('sum(1:1e9)')).toBe(500_000_000_500_000_000)
  })

  test('bounds compiled code and parsed trees too', () => {
    expect(limitOf(() => box.compile('ones(n, n)').evaluate({ n: 2000 }))).toBe('maxElements')
    expect(limitOf(() => box.parse('ones(n, n)').evaluate({ n: 2000 }))).toBe('maxElements')
  })

  test.each([
    'config({ precision: 2 })',
    'createUnit("m", "2 ft", { override: true })',
    'evaluate("createUnit(\\"zork\\")")',
    'typed({})',
    'reviver("", {})',
    'sandbox()',
  ])('has no %s', (text) => {
    expect(() => box.evaluate(text)).toThrow(/Undefined function/)
  })

  test('sees what the instance has, and changes none of it', () => {
    const host = create()
    const inside = host.sandbox()
    host.createUnit('smoot', '1.7018 m')
    host.import({ table: host.matrix([1, 2]) })
    host.import(
      host.factory(
        'twice',
        ['add'],
        ({ add }) =>
          (x) =>
            add(x, x),
      ),
    )
    expect(inside.evaluate('twice(5 smoot)').toNumber('m')).toBeCloseTo(17.018, 12)
    expect(() => inside.evaluate('table.set((0,), 9)')).toThrow(/No access/)
    expect(() => inside.evaluate('a = (1, 1); a.push(a)')).toThrow(/No access/)
    inside.evaluate('table[1] = 9; 3 ft; simplify("createUnit(\\"zork\\")")')
    expect([
      host.table.valueOf(),
      String(host.evaluate('2 N / (1 N/km) / 1000').simplify().formatUnits()),
    ]).toEqual([[1, 2], 'km'])
    expect(host.Unit.isValuelessUnit('zork')).toBe(false)
  })

  test('follows allow and deny', () => {
    expect(math.sandbox({ allow: ['sqrt'] }).evaluate('sqrt(4) + 2 ^ 3')).toBe(10)
    expect(() => math.sandbox({ allow: ['sqrt'] }).evaluate('sin(1)')).toThrow(/Undefined function sin/)
    expect(() => math.sandbox({ deny: ['factorial'] }).evaluate('5!')).toThrow(/factorial/)
    expect(() => math.sandbox({ deny: ['sin'] }).evaluate('evaluate("sin(1)")')).toThrow(
      /Undefined function sin/,
    )
    expect(() => math.sandbox({ timeMs: -1 })).toThrow(/limits/)
  })
})
