import { expect, test } from 'vitest'
import { calculusSweeps } from '../../scripts/accuracy/calculus.mjs'
import { linearSweeps } from '../../scripts/accuracy/linear-algebra.mjs'
import { summarize } from '../../scripts/accuracy/sweep.mjs'
import * as math from '../../src/index.js'

// A thinned-out part of `npm run accuracy`.
test.each([...linearSweeps(math, 1 / 101), ...calculusSweeps(math)])('$name, $measure', (sweep) => {
  const { count, worst, culprit } = summarize(sweep)
  expect(count).toBeGreaterThan(0)
  expect(worst, culprit).toBeLessThanOrEqual(sweep.bound)
})
