import fc from 'fast-check'
import { expect, test } from 'vitest'
import { create } from '../../src/index.js'
import { formulas, outcomeOf } from './random-formulas.js'

const math = create()
const { evaluateAsync } = math
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const double = async (x) => 2 * x

test('it gives what evaluate gives, with the same calls and reads in the same order', async () => {
  const scopeWith = (log, wrap) => ({
    x: 2,
    get y() {
      log.push('y')
      return wrap(3)
    },
    f: (...args) => log.push(math.format(args)) && wrap(args[0]),
    now: (...args) => log.push(math.format(args)),
  })
  const shown = ({ value, error }) => (error ? [error.message, error.span] : math.format(value))
  await fc.assert(
    fc.asyncProperty(
      formulas(['1', '0', 'x', 'y', '(x = x + 1)', 'f(x)', 'zzz'], ['f', 'now', 'abs', 'max'], true),
      async (text) => {
        const logs = [[], []]
        const scopes = [scopeWith(logs[0], (x) => x), scopeWith(logs[1], (x) => Promise.resolve(x))]
        const expected = outcomeOf(() => math.evaluate(text, scopes[0]))
        const actual = await evaluateAsync(text, scopes[1]).then(
          (value) => ({ value }),
          (error) => ({ error }),
        )
        expect([shown(actual), logs[1], scopes[1].x]).toEqual([shown(expected), logs[0], scopes[0].x])
      },
    ),
    { seed: Number(process.env.SEED ?? 20), numRuns: Number(process.env.FUZZ_RUNS ?? 1500) },
  )
})

test.each([
  ['map([1, 2], double)', '[2, 4]'],
  ['map([1, 2; 3, 4], double(y) + 1)', '[[3, 5], [7, 9]]'],
  ['filter([1, 2, 3], k => double(k) > 3)', '[2, 3]'],
  ['sort([1, 3, 2], (a, b) => double(b - a))', '[3, 2, 1]'],
  ['reduce([1, 2, 3], api.add)', '6'],
  ['api.user().orders[double(1)].total', '7'],
  ['A = [1, 2]; A[1] = A[1] + 1; A[2] = double(A[1]); A', '[[2, 4]]'],
  ['g(n) = n < 1 ? 0 : double(1) + g(n - 1); g(3000)', '[6000]'],
  ['earlier(4)', '9'],
  ['total([1, 2], k => double(k) + 1)', '8'],
  ['totalLater([1, 2], k => double(k) + 1)', '8'],
  ['nested() + 1', '5'],
  ['double(2) min to s', '240 s'],
])('%s is %s', async (text, result) => {
  const scope = {
    double,
    api: { add: async (a, b) => a + b, user: async () => ({ orders: [0, Promise.resolve({ total: 7 })] }) },
    total: (list, f) => list.valueOf().reduce((sum, x) => sum + f(x), 0),
    async totalLater(list, f) {
      let sum = 0
      for (const x of list.valueOf()) sum += await f(x)
      return sum
    },
    nested: () => evaluateAsync('double(2)', { double }),
  }
  math.evaluate('earlier(x) = double(x) + 1', scope)
  expect(math.format(await evaluateAsync(text, scope))).toBe(result)
})

test('a long loop is not started over at each wait', async () => {
  let calls = 0
  const f = async (x) => ++calls && x
  expect(
    await evaluateAsync('sum(map(1:20000, k => f(k))) - reduce(1:20000, (a, k) => a + f(k), 0)', { f }),
  ).toBe(0)
  expect(calls).toBe(40000)
}, 30000)

test('a function that it defined is an ordinary one afterwards', async () => {
  const scope = { double }
  await evaluateAsync('n = double(2); g(x) = x + n', scope)
  expect(math.evaluate('g(1)', scope)).toBe(5)
})

test('errors reject, with their span', async () => {
  await expect(evaluateAsync('1 +')).rejects.toMatchObject({ code: 'syntax' })
  const fail = () => Promise.reject(new Error('down'))
  await expect(evaluateAsync('1 + fail()', { fail })).rejects.toMatchObject({
    message: 'down',
    span: { start: 4, end: 10 },
  })
  await expect(evaluateAsync('{ then: (a, b) => 1 }')).rejects.toThrow(/"then"/)
})

test('an abort rejects at once, and nothing runs after it', async () => {
  const [controller, log] = [new AbortController(), []]
  const call = evaluateAsync(
    'wait() + note()',
    { wait: () => pause(20), note: () => log.push(1) },
    controller,
  )
  controller.abort(new Error('stop'))
  await expect(call).rejects.toThrow('stop')
  await expect(evaluateAsync('note()', { note: () => log.push(1) }, controller)).rejects.toThrow('stop')
  await pause(40)
  expect(log).toEqual([])
})

test('calls side by side keep their own limits, and waiting takes none of their time', async () => {
  const scope = { n: () => pause(5).then(() => 50) }
  const calls = [math.sandbox({ maxElements: 100 }), math, math.sandbox({ deny: ['ones'] })].map((each) =>
    each.evaluateAsync('n(); size(ones(n(), n()))', scope).then(String, (error) => error.message),
  )
  expect(await Promise.all(calls)).toEqual(
    [/maxElements/, /50.*50/, /Undefined function ones/].map((pattern) => expect.stringMatching(pattern)),
  )
  const box = math.sandbox({ timeMs: 200 })
  expect(
    await box.evaluateAsync('wait(); sum(map(1:3000, k => k))', { wait: () => pause(300) }),
  ).toBeDefined()
  await expect(
    box.evaluateAsync('g(n) = n < 1 ? double(1) : g(n - 1) + g(n - 1); g(60)', { double }),
  ).rejects.toThrow(/timeMs/)
  await expect(math.sandbox().evaluateAsync('g(n) = double(1) + g(n); g(1)', { double })).rejects.toThrow(
    /maxDepth/,
  )
})
