import reference from 'typed-function'
import { expect, test } from 'vitest'
import { typed as ours } from '../../src/index.js'

test.each([
  [ours, reference],
  [reference, ours],
])('functions pass between it and typed-function', (maker, user) => {
  const lengths = maker('f', {
    'string | boolean': (x) => String(x).length,
    Array: maker.referToSelf((self) => (xs) => xs.map((x) => self(x))),
  })
  expect(user.find(lengths, 'string', { exact: true })('ab')).toBe(2)
  expect(user.resolve(lengths, [true]).name).toBe('boolean')
  expect(user(lengths, { number: (x) => -x })(['a', 2])).toEqual([1, -2])
})
