import fc from 'fast-check'
import { expect, test } from 'vitest'
import { create } from '../../src/index.js'
import { outcomeOf } from './random-formulas.js'

const math = create()
const sheetOf = (cells, scope?) =>
  Object.entries(cells).reduce((sheet, [name, text]) => sheet.set(name, text), math.createSheet(scope))

test('after any edits it holds what a new sheet would, and has told of each change', () => {
  const name = fc.constantFrom('p', 'q', 'r', 'u', 'w')
  const operand = fc.oneof(name, fc.constantFrom('0', '1', '2'))
  const content = fc.oneof(
    fc.nat(2),
    operand,
    fc.tuple(operand, fc.constantFrom('+', '*', '>', '+*'), operand).map((parts) => parts.join(' ')),
  )
  const stateOf = (sheet) =>
    Object.fromEntries(sheet.names().map((each) => [each, outcomeOf(() => sheet.get(each)).value ?? 'error']))
  fc.assert(
    fc.property(
      fc.array(fc.tuple(name, fc.option(content), name), { maxLength: 25, size: 'max' }),
      (edits) => {
        const [lazy, eager, told] = [math.createSheet(), math.createSheet(), {}]
        eager.on('change', (cell, value, error) =>
          eager.has(cell) ? Object.assign(told, { [cell]: error ? 'error' : value }) : delete told[cell],
        )
        for (const [cell, text, read] of edits) {
          for (const sheet of [lazy, eager]) text === null ? sheet.delete(cell) : sheet.set(cell, text)
          outcomeOf(() => lazy.get(read))
        }
        const fresh = stateOf(math.createSheet({}, lazy.toJSON()))
        expect([stateOf(lazy), told]).toEqual([fresh, fresh])
      },
    ),
    { seed: 20, numRuns: 1000 },
  )
})

test('a change goes no further than values change', () => {
  const log = []
  const sheet = sheetOf(
    { a: '1', b: 'f("b", a > 0)', c: 'f("c", b)', d: 'f("d", 2)' },
    { f: (name, x) => log.push(name) && x },
  )
  sheet.on('change', (name) => log.push(`${name}!`))
  log.length = 0
  sheet.set('a', 2)
  expect(log).toEqual(['b', 'a!'])
})

test('an error stays in the cells that read it, and names where it arose', () => {
  const sheet = sheetOf({
    bad: '1 + nope',
    worse: '2 * bad',
    spared: 'true ? 1 : bad',
    a: 'b',
    b: 'c + 1',
    c: 'a',
    after: 'c',
  })
  expect(outcomeOf(() => sheet.get('worse')).error).toMatchObject({
    cell: 'bad',
    code: 'unknown-name',
    span: { start: 4, end: 8 },
  })
  expect(sheet.get('spared')).toBe(1)
  expect(() => sheet.get('b')).toThrow('b -> c -> a -> b')
  expect(() => sheet.get('after')).toThrow('Circular')
  expect([sheet.set('nope', 1).get('worse'), sheet.set('c', '1').get('a')]).toEqual([4, 2])
})

test('cells may be functions, which may call each other', () => {
  const sheet = sheetOf({
    even: 'n => n == 0 ? yes : odd(n - 1)',
    odd: 'n => n == 0 ? 0 : even(n - 1)',
    yes: '1',
    out: 'even(4)',
  })
  expect([sheet.get('out'), sheet.set('yes', '5').get('out')]).toEqual([1, 5])
})

test('a formula changes neither the scope nor another cell', () => {
  const scope = { k: 1 }
  const sheet = sheetOf({ v: '[1, 2]', a: 'k = 5', b: 'v[1] = 9' }, scope)
  expect([sheet.get('a'), scope]).toEqual([5, { k: 1 }])
  expect(() => sheet.get('b')).toThrow(/cannot assign/)
  for (const name of ['a b', '__proto__', 'true', ''])
    expect(() => sheet.set(name, 1)).toThrow(/Invalid name/)
})

test('a chain or a cycle of 100,000 cells needs no deep stack', () => {
  const sheet = math.createSheet()
  for (let i = 1e5; i > 0; i--) sheet.set(`c${i}`, `c${i - 1} + 1`)
  expect(sheet.set('c0', 0).get('c100000')).toBe(1e5)
  expect(() => sheet.set('c0', 'c100000').get('c5')).toThrow(/^Circular reference: .{1,300}$/)
}, 60000)

test('it is stored with its values, and opening it runs nothing', () => {
  const text = JSON.stringify(
    sheetOf({ due: 'day + n days', n: math.bignumber(2), day: new Date(0), big: 2n }),
    math.replacer,
  )
  const opened = JSON.parse(text, math.reviver)
  expect([opened.get('due'), opened.get('big')]).toEqual([new Date(2 * 864e5), 2n])
  expect(() => create({ inputLocale: 'de' }).createSheet({}, JSON.parse(text))).toThrow(/inputLocale/)
  expect(() => math.createSheet({}, { cells: [1] })).toThrow(/Invalid JSON/)
})

test("a sandbox's sheet is bounded, cell by cell", () => {
  const sheet = math
    .sandbox({ deny: ['sqrt'], maxElements: 10 })
    .createSheet({}, sheetOf({ a: 'sqrt(4)', b: 'ones(9, 9)', c: '2' }))
  expect(['a', 'b', 'c'].map((name) => outcomeOf(() => sheet.get(name)).error?.code)).toEqual([
    'not-allowed',
    'not-allowed',
    undefined,
  ])
})
