import assert from 'node:assert'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { all, create } from '../../src/index.js'

const math = create(all)
const { range, Range, evaluate } = math

test('any consistent attributes define a range', () => {
  const full = { start: 2, step: 3, length: 4, last: 11, end: 14 }
  for (const keys of [
    'start step length',
    'start step end',
    'start step last',
    'start last length',
    'start end length',
    'step last length',
    'step end length',
  ]) {
    const r = range(Object.fromEntries(keys.split(' ').map((key) => [key, full[key]])))
    expect([r.start, r.step, r.length, r.last, r.end]).toEqual(Object.values(full))
  }
  expect(() => range(0, 1, 0)).toThrow('Step must be non-zero')
  expect(() => range({ length: 1.5 })).toThrow('whole number')
})

test('counts entries at any magnitude', () => {
  expect(evaluate('0:0.001:100').size()).toEqual([100001])
  expect(range(1700000000000, 1700000000003).toArray()).toEqual([1700000000000, 1700000000001, 1700000000002])
  fc.assert(
    fc.property(
      fc.integer({ min: -1e9, max: 1e9 }),
      fc.integer({ min: 1, max: 999 }),
      fc.nat(1e4),
      (start, step, n) => {
        const [from, to, by] = [start / 1000, (start + n * step) / 1000, step / 1000]
        return range(from, to, by).length === n && range(from, to, by, true).length === n + 1
      },
    ),
    { seed: 4 },
  )
})

test.each([
  ['range(bigint(5), bigint(0), bigint(-2))', '[5, 3, 1]'],
  ['range(fraction(1, 2), 2)', '[1/2, 3/2]'],
  ['range(bignumber(0), 0.3, 0.1)', '[0, 0.1, 0.2, 0.3]'],
  ['range(0, 2 + 2i, 1 + i)', '[0, 1 + i, 2 + 2i]'],
  ['range(1 m, 2 m, 50 cm)', '[1 m, 1.5 m, 2 m]'],
  ['range([1, 11], [3, 13], [1, 1])', '[[1, 11], [2, 12], [3, 13]]'],
  ['range("1:2:5")', '[1, 3, 5]'],
  ['ones(2, 2, "range")', '[[1, 1], [1, 1]]'],
  ['matrix([2, 4, 6], "range")', '[2, 4, 6]'],
  ['10 - (1:3)', '[9, 8, 7]'],
  ['(1:3) + (2:2:6)', '[3, 6, 9]'],
  ['concat(1:2, 3:4)', '[1, 2, 3, 4]'],
  ['(1:1e12)[5:7]', '[5, 6, 7]'],
])('%s is a Range', (text, shown) => {
  const r = evaluate(text)
  expect([r.isRange, math.format(r)]).toEqual([true, shown])
})

test('scalar arithmetic rounds as it does on a dense vector', () => {
  const operation = fc.tuple(
    fc.constantFrom('add', 'subtract', 'multiply', 'divide'),
    fc.constantFrom(0.1, -3, 10, 1 / 3, 0),
  )
  fc.assert(
    fc.property(fc.array(operation, { maxLength: 40 }), (steps) => {
      const run = (start) => steps.reduce((x, [name, y]) => math[name](x, y), start)
      expect(run(range(-2, 6)).toArray()).toEqual(run([-2, -1, 0, 1, 2, 3, 4, 5]))
    }),
    { seed: 4 },
  )
})

test('an infinite range is indexed, and never expanded', () => {
  const odd = math.add(math.multiply(range({ length: Infinity }), 2), 1)
  expect([odd.get([1e9]), odd.min(), odd.max(), String(odd)]).toEqual([2e9 + 1, 1, Infinity, '1:2:Infinity'])
  expect(() => odd.toArray()).toThrow('maxElements')
  expect(Range.fromJSON(JSON.parse(JSON.stringify(odd))).length).toBe(Infinity)
})

test('reads as a dense matrix', () => {
  const r = range(1, 4)
  expect([r._data, r._size, r.clone().valueOf(), r.layer(1)]).toEqual([[1, 2, 3], [3], [1, 2, 3], 2])
  expect(JSON.stringify(r)).toBe(JSON.stringify(math.matrix([1, 2, 3])))
  expect(String(math.subset(r, math.index(1), 9))).toBe('[1, 9, 3]')
  expect(String(math.reshape(r, [3, 1]))).toBe('[[1], [2], [3]]')
  expect(() => math.add(r, range(0, 2))).toThrow('shape mismatch')
})

const WRITES = [
  (v) => v.set([4], 9),
  (v) => v.resize([2]),
  (v) => v.reshape([3, 1]),
  (v) => v.subset(math.index(0), 7),
  (v) => v.valueOf().reverse(),
  (v) => math.sort(v, 'desc'),
  (v) => math.evaluate('v[2] = 5', { v }),
]

test.each(WRITES)('takes a write as a dense vector does: %s', (write) => {
  const uses = (v) => [
    v,
    v.get(v.size().map(() => 0)),
    math.sum(v),
    math.max(v),
    math.add(v, 1),
    v.clone(),
    `${v}`,
  ]
  for (const lazy of [
    range(1, 4),
    range(1, 4).clone(),
    math.add(range(0, 3), 1),
    math.flatten(range(1, 4)),
  ]) {
    const dense = math.matrix([1, 2, 3])
    write(lazy)
    write(dense)
    assert.deepStrictEqual(uses(lazy), uses(dense))
  }
})

test('is copied and compared as a dense vector, and is a Range until a method changes it', () => {
  const r = range(1, 4)
  expect(r).toEqual(math.matrix([1, 2, 3]))
  expect(r).not.toEqual(range(1, 5))
  assert.deepStrictEqual(r, math.matrix([1, 2, 3]))
  expect(Object.assign(Object.create(Object.getPrototypeOf(r)), r).toArray()).toEqual([1, 2, 3])
  expect([math.typeOf(r), math.isRange(r), r instanceof Range, r.last]).toEqual(['Range', true, true, 3])
  r.set([0], 0)
  expect([math.typeOf(r), math.isRange(r), r.storage(), r.last]).toEqual([
    'DenseMatrix',
    false,
    'dense',
    undefined,
  ])
})

test('a constructed range is immutable, and can be copied and compared', () => {
  const r = new Range(1, 4)
  for (const change of [
    () => r.set([0], 1),
    () => r.resize([1]),
    () => r.reshape([3]),
    () => r.subset(math.index(0), 1),
  ])
    expect(change).toThrow('matrix(r)')
  expect(() => Object.assign(r, { start: 0 })).toThrow(TypeError)
  expect(Object.assign(Object.create(Object.getPrototypeOf(r)), r).toArray()).toEqual([1, 2, 3])
  expect(r).toEqual(new Range(1, 4))
})

test('a constructed range shows its bounds', () => {
  expect([String(new Range(0, 10)), String(Range.parse('0:2:6')), Range.parse('x')]).toEqual([
    '0:10',
    '0:2:6',
    null,
  ])
  expect(new Range(0, 4).toJSON()).toEqual({ mathjs: 'Range', start: 0, end: 4, step: 1 })
  expect(new Range({ step: 0, length: 2 }).toJSON()).toEqual({
    mathjs: 'Range',
    start: 0,
    step: 0,
    length: 2,
  })
  expect(() => Range.fromJSON({ start: 'a', end: 1 })).toThrow('Invalid Range: "start"')
})
