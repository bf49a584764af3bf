import * as mathjs from 'mathjs'
import { expect, test } from 'vitest'
import { all, create } from '../../src/index.js'
import { outcomes } from './outcomes.js'

test('a seed gives the sequence of mathjs', () => {
  const draws = (math) => {
    const round = () => [
      math.random(),
      math.random(3),
      math.random([2, 3], -1, 1),
      math.random([2], 5),
      math.random([1]),
      math.randomInt(),
      math.randomInt(5, 50),
      math.randomInt(99n),
      math.randomInt(-5n, 10n ** 25n),
      math.pickRandom([1, 2, 3]),
      math.pickRandom([1, 2, 3], 4),
      math.pickRandom([1, 2, 3], [5, 0, 2], 9),
      math.pickRandom([1, 2, 3], 2, [1, 2, 3]),
      math.pickRandom(
        [
          [1, 2],
          [3, 4],
        ],
        { elementWise: false },
      ),
    ]
    const first = round()
    math.config({ randomSeed: 7 })
    return [first, round(), round()]
  }
  const config = { randomSeed: 'wright' }
  expect(draws(create(all, config))).toEqual(draws(mathjs.create(mathjs.all, config)))
})

outcomes(
  {},
  `
  size(random([2, 0])) => [2, 0]
  random([-1]) => !Invalid size
  random([1e6, 1e6]) => !maxElements
  pickRandom([1, 2], [1]) => !same length
  pickRandom([1, 2], [1, -1]) => !positive numbers
  kldivergence([1, 3], [2, 6]) => 0
  kldivergence([1, 1], [1, 0]) => Infinity
  kldivergence([1, 1], [1]) => !Dimension mismatch
  kldivergence([0, 0], [1, 1]) => !must be non zero
`,
)
