import { expect, test } from 'vitest'
import { freeVariables, parse } from '../../src/index.js'

test.each(
  Object.entries({
    'z + y * sin(z) + pi * e * i': 'z y',
    'y = x + 1; y * w': 'x w',
    'x = x + 1': 'x',
    'y + 1; y = 2': 'y',
    'f(x) = x + k; f(x)': 'k x',
    'f(n) = n < 1 ? k : f(n - 1); k = 1; f(3)': '',
    'foo(x)': 'foo x',
    'A[end, j] + p.q + {key: v}.key': 'A j p v',
    'A[j] = v': 'A j v',
    'c ? (x = 1) : 2; x': 'c x',
    'c ? (x = 1) : (x = 2); x': 'c',
    'm * x + b': 'm x b',
  }),
)('%s reads %s', (text, names) => {
  expect(freeVariables(text).join(' ')).toBe(names)
})

test('takes nodes, long sums and the option for units', () => {
  expect(freeVariables(parse('m * x + b'), { units: false })).toEqual(['x'])
  expect(freeVariables(`${'x + '.repeat(20_000)}y`)).toEqual(['x', 'y'])
})
