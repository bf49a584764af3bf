import { afterEach, expect, test, vi } from 'vitest'
import { create } from '../../src/index.js'
import { checkLimit, isLimited, reserve, spend, withLimits } from '../../src/kernels/budget.js'
import { currentRun, Run } from '../../src/kernels/run.js'

afterEach(() => vi.useRealTimers())

test('runs that take turns keep their limits, allowances and depths apart', async () => {
  const [tight, loose] = [10, 1000].map((maxElements) => new Run(currentRun(), { maxElements }))
  for (let turn = 0; turn < 20; turn++) {
    tight.enter(() => reserve(10))
    await null
    expect(isLimited()).toBe(false)
    loose.enter(() => currentRun().depth++)
  }
  expect(() => tight.enter(() => reserve(1))).toThrow('maxElements is 10')
  loose.enter(() => reserve(1000))
  expect([tight.depth, loose.depth, currentRun().depth]).toEqual([0, 20, 0])
})

test('the deadline of a run stands while it is left', () => {
  vi.useFakeTimers()
  const run = new Run(currentRun(), { timeMs: 50 })
  run.enter(() => spend(1e6))
  vi.advanceTimersByTime(51)
  spend(1e6)
  expect(() => run.enter(() => spend(1e6))).toThrow('timeMs is 50')
})

test('an inner run gets no more than the outer one has left, and is charged to it', () => {
  withLimits({ maxElements: 10, maxDigits: 5 }, () => {
    expect(() => withLimits({ maxDigits: 50 }, () => checkLimit('maxDigits', 6))).toThrow('maxDigits is 5')
    for (let i = 0; i < 20; i++) withLimits({ maxElements: 99 }, () => reserve(10))
    expect(() => reserve(1)).toThrow('maxElements is 10')
  })
})

test('many short inner runs still read the clock', () => {
  vi.useFakeTimers()
  const work = () => {
    vi.advanceTimersByTime(51)
    for (let i = 0; i < 200; i++) withLimits({}, () => spend(1000))
  }
  expect(() => withLimits({ timeMs: 50 }, work)).toThrow('timeMs is 50')
})

test('the depth of calls counts through nested evaluations, and an error leaves no run behind', () => {
  const math = create({ limits: { maxDepth: 20 } })
  const idle = currentRun()
  const scope = { again: (n) => math.evaluate(`f(${n})`, scope) }
  math.evaluate('f(n) = n == 0 ? 0 : again(n - 1)', scope)
  expect(() => math.evaluate('f(30)', scope)).toThrow('maxDepth is 20')
  expect(currentRun()).toBe(idle)
  expect(math.evaluate('f(15)', scope)).toBe(0)
})
