import fc from 'fast-check'
import seedrandom from 'seedrandom'
import { expect, test } from 'vitest'
import { seeded } from '../../src/kernels/distributions/seeded.js'

test('a seed gives the sequence of seedrandom', () => {
  const draws = (next) => Array.from({ length: 300 }, () => next())
  const seeds = fc.string({ unit: 'binary', maxLength: 400, size: 'max' })
  fc.assert(
    fc.property(seeds, (seed) => {
      expect(draws(seeded(seed))).toEqual(draws(seedrandom(seed)))
    }),
    { examples: [[''], ['0'], ['a']] },
  )
})
