import fc from 'fast-check'
import { expect, test } from 'vitest'
import { create } from '../../src/index.js'

const math = create()

const PIECES = [
  ...'x y x1 _a e E pi 0 1 2 07 0.5 1. .5 1e3 0x1 1.2345678901234567891 ( ) ( ) + - * / ^ + - * / ^'.split(
    ' ',
  ),
  ...'sqrt( max( log( mod( not( and( , . % ! ; = # " [ mod to in and not end true NaN Infinity cm valueOf'.split(
    ' ',
  ),
  ...[' ', ' ', '\t', '\n'],
]

const operand = fc.constantFrom(...PIECES.slice(0, 17), 'sqrt(x)', 'max(x, 1)', '(x - 1)', '-y')
const sound = fc
  .tuple(operand, fc.array(fc.tuple(fc.constantFrom('+', ' - ', '*', '/', '^'), operand), { maxLength: 5 }))
  .map((parts) => parts.flat(2))

/** Sound arithmetic with a piece put in or replaced, so that texts lie near the edge of what one pass knows. */
const nearlySound = fc
  .tuple(sound, fc.nat(), fc.nat(1), fc.array(fc.constantFrom(...PIECES), { maxLength: 2 }))
  .map(([pieces, at, removed, added]) => {
    const place = at % (pieces.length + 1)
    return [...pieces.slice(0, place), ...added, ...pieces.slice(place + removed)].join('')
  })

function outcome(evaluate) {
  try {
    return String(
      math.format(evaluate({ x: 3, y: -0.25, x1: 5, _a: 7, to: 2, in: 4, mod: 6, not: 8, true: 9 })),
    )
  } catch (error) {
    return error.message
  }
}

test('a fresh text means what the parser says', () => {
  let count = 0
  fc.assert(
    fc.property(nearlySound, (text) => {
      // Misses in a row would make the reader pause.
      expect(math.evaluate(`${++count} * 1`)).toBe(count)
      expect(outcome((scope) => math.evaluate(text, scope))).toBe(
        outcome((scope) => math.compile(text).evaluate(scope)),
      )
    }),
    { numRuns: 5000 },
  )
})

test('a text with more values than there are registers goes to the parser', () => {
  for (const count of [127, 128, 129, 300])
    expect(math.evaluate(Array(count).fill('x').join('+'), { x: 2 })).toBe(2 * count)
})
