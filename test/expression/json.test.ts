import { readFileSync } from 'node:fs'
import { all, create as createMathjs } from 'mathjs'
import { expect, test } from 'vitest'
import { create } from '../../src/index.js'

const math = create()
const mathjs = createMathjs(all)

// Data that a release wrote. Never regenerate this file: later formats get files of their own.
const text = readFileSync('test/fixtures/json-v1.json', 'utf8')

test('version 1 opens', () => {
  const stored = JSON.parse(text, math.reviver)
  expect(stored.number).toBe(-Infinity)
  expect(stored.bigint).toBe(2n ** 70n)
  expect(String(stored.BigNumber)).toBe(`1.${'23456789'.repeat(10)}`)
  expect(stored.Complex).toEqual(math.complex(1, Number.NaN))
  expect([stored.Fraction, stored.Unit, stored.ResultSet].map((value) => math.format(value))).toEqual([
    '-1/3',
    '5/2 km / h',
    '[1, 2i]',
  ])
  expect(
    [stored.DenseMatrix, stored.ImmutableDenseMatrix, stored.SparseMatrix, stored.Range, stored.Index].map(
      (value) => value.toArray(),
    ),
  ).toEqual([
    [
      [1, 2],
      [3, 4],
    ],
    [1, 2],
    [
      [0, 2],
      [3, 0],
    ],
    [0, 2, 4, 6, 8],
    [1, [0, 2]],
  ])
  expect([stored.endlessRange.length, stored.endlessRange.get([100])]).toEqual([Infinity, 301])
  expect([stored.Chain.add(1).done(), stored.Help.doc.name, stored.Parser.evaluate('f(4)')]).toEqual([
    4,
    'foo',
    8,
  ])
  expect(stored.nodes).toEqual(
    math.parse('f(x) = x > 0 ? -(x!) : 1 < x < 2;\nb = { a: [1, 2]?.[1:2] }.a\ng?.(2 y, "s", (1, 2), 5%)'),
  )
})

test('nothing is lost on the way back', () => {
  expect(JSON.parse(JSON.stringify(JSON.parse(text, math.reviver), math.replacer))).toEqual(JSON.parse(text))
})

test.each([
  '1:3',
  '[2i, Infinity]',
  'bignumber("1e-400")',
  '3 km / h',
  'sparse([0, 1; 2, 0])',
  'fraction(2, 7)',
  'parse("a?.b + f(2)")',
])('%s moves to mathjs and back', (source) => {
  for (const [from, to] of [
    [math, mathjs],
    [mathjs, math],
  ]) {
    const value = from.evaluate(source)
    expect(String(JSON.parse(JSON.stringify(value, from.replacer), to.reviver))).toBe(
      String(to.evaluate(source)),
    )
  }
})

test.each([
  [{ mathjs: 'Complex', re: 1 }, /Complex.*"im"/],
  [{ mathjs: 'Fraction', n: '1', d: '0' }, /Fraction.*"d"/],
  [{ mathjs: 'DenseMatrix', data: [1, 2], size: [3] }, /DenseMatrix.*"size"/],
  [{ mathjs: 'SparseMatrix', values: [1], index: [5], ptr: [0, 1], size: [1, 1] }, /SparseMatrix.*"index"/],
  [{ mathjs: 'OperatorNode', op: '+', fn: 'add', args: [1] }, /OperatorNode.*"args"/],
])('%o is refused', (json, message) => {
  expect(() => JSON.parse(JSON.stringify(json), math.reviver)).toThrow(message)
})
