import { expect, test } from 'vitest'
import { all, create, evaluate, format } from '../../src/index.js'

test.each([
  'sum(v)',
  'mode(v)',
  'std(v)',
  'prod(v)',
  'max(v, 1)',
  'sort(v)',
  'v + 1',
  '2 v',
  'v * v',
  'v .^ 2',
  'dot(v, [1, 2, 3])',
  'matrix(v)',
  'size(v)',
  'concat(v, v, v)',
  'map(v, x + 1)',
  'fft(v)',
  'deepEqual(v, [3, 1, 2])',
  'compareNatural(v, [3, 1, 2])',
  'v[2]',
  'v[end]',
  'v[1:2]',
  '[7, 8, 9][v]',
  'v[1] = 9; v',
])('%s takes a typed array as an Array', (text) => {
  for (const Kind of [Float64Array, Int32Array]) {
    const v = Kind.of(3, 1, 2)
    expect(format(evaluate(text, { v }))).toBe(format(evaluate(text, { v: [3, 1, 2] })))
    expect([...v]).toEqual([3, 1, 2])
  }
})

test('leaves a typed array alone where its type may matter', () => {
  const math = create(all)
  const v = Float64Array.of(1, 2)
  expect(math.typeOf(v)).toBe('Float64Array')
  expect(math.evaluate('f(x) = x')(v)).toBe(v)
  expect(math.clone(v)).toStrictEqual(v)
  expect(math.clone(v)).not.toBe(v)
  math.typed.addType({ name: 'Doubles', test: (x) => x instanceof Float64Array })
  math.import({ abs: math.typed('abs', { Doubles: () => 'mine' }) })
  expect(math.evaluate('abs(v)', { v })).toBe('mine')
})

test('counts the copy against the limits', () => {
  const math = create(all, { limits: { maxElements: 10 } })
  expect(() => math.evaluate('sum(v)', { v: new Float64Array(11) })).toThrow('maxElements')
})
