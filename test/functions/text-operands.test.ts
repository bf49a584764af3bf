import { expect, test } from 'vitest'
import { bignumber, complex, fraction, largerEq, mean, range, smaller, sum } from '../../src/index.js'

test('a text is read in the type of the values beside it', () => {
  expect(String(sum(bignumber(2), '0.10000000000000000000001'))).toBe('2.10000000000000000000001')
  expect(mean(['1/4', fraction(1, 3)])).toEqual(fraction(7, 24))
  expect(sum(complex(1, 2), '1 + 2i')).toEqual(complex(2, 4))
  expect(range('1/4', fraction(2)).toArray()).toEqual([fraction(1, 4), fraction(5, 4)])
  expect(largerEq(fraction(1, 3), '1/4')).toBe(true)
  expect(smaller(9007199254740992n, '9007199254740993')).toBe(true)
  expect(smaller('3.1', Math.PI)).toBe(true)
})
