import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compress, expand } from '../../scripts/build/text-model.mjs'

test('compressed text expands to itself', () => {
  const piece = fc.tuple(fc.string({ unit: 'binary-ascii' }), fc.nat(300))
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 3 }), (pieces) => {
      const text = pieces.map(([run, count]) => run.repeat(count)).join('')
      expect(expand(compress(text, 'primer'), text.length, 'primer')).toBe(text)
    }),
    { numRuns: 20 },
  )
})
