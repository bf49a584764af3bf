/** Behaviour that programs for mathjs rely on, and that a single call on fresh arguments does not show. */
import { expect, test } from 'vitest'
import * as math from '../../src/index.js'

test('asec lies in [0, pi], and acot follows the sign of a zero', () => {
  expect([math.asec(-1), math.asec(1), math.acsc(-1)]).toEqual([Math.PI, 0, -Math.PI / 2])
  expect([math.acot(-0), math.acot(0)]).toEqual([-Math.PI / 2, Math.PI / 2])
})
