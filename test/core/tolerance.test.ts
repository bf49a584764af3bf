import { expect, test } from 'vitest'
import { all, bignumber, create } from '../../src/index.js'

const big = (options) => create(all, { number: 'BigNumber', precision: 600, ...options })

test.each(['1e-500', { digits: 500 }, bignumber('1e-500')])(
  'a tolerance may be smaller than any double: %o',
  (relTol) => {
    const math = big({ relTol, absTol: 0 })
    expect(math.evaluate('[1 + 1e-499 == 1, 1 + 1e-501 == 1]').valueOf()).toEqual([false, true])
    expect([math.config().relTol, math.config.relTol]).toEqual(['1e-500', '1e-500'])
    expect(create(all, math.config()).evaluate('1 + 1e-501 == 1')).toBe(true)
    math.config({ relTol: 0 })
    expect(math.evaluate('1 + 1e-501 == 1')).toBe(false)
    expect(math.config()).toEqual(big({ relTol: 0, absTol: 0 }).config())
  },
)

test('each type may have a tolerance of its own', () => {
  const math = create(all, {
    tolerance: { number: { relTol: '0.01' }, Fraction: { absTol: 0.001 }, bigint: { relTol: { digits: 3 } } },
  })
  expect([math.equal(100, 101), math.equal(math.bignumber(100), 101)]).toEqual([true, false])
  expect([math.equal(1000n, 1001n), math.equal(1000n, 1002n)]).toEqual([true, false])
  const third = math.fraction(1, 3)
  expect([math.equal(third, 0.333), math.larger(third, 0.333), math.equal(third, 0.33)]).toEqual([
    true,
    false,
    false,
  ])
})

test('Fraction and bigint ignore the top-level tolerance', () => {
  const math = create(all, { relTol: 0.5 })
  expect([math.equal(100n, 101n), math.equal(math.fraction(100), 101)]).toEqual([false, false])
})

test("'auto' follows the precision", () => {
  const math = big({ precision: 30, tolerance: { BigNumber: 'auto' } })
  const verdicts = () => math.evaluate('[1 + 1e-25 == 1, 1 + 1e-26 == 1, 1e-28 == 0, 1e-29 == 0]').valueOf()
  expect(verdicts()).toEqual([false, true, false, true])
  math.config({ precision: 50 })
  expect(verdicts()).toEqual([false, false, false, false])
})

test.each([
  { relTol: '-1' },
  { absTol: 'tiny' },
  { relTol: { digits: 1.5 } },
  { tolerance: { Complex: {} } },
  { tolerance: { number: 'auto' } },
  { tolerance: { number: { tol: 1 } } },
])('%o is refused, and changes nothing', (options) => {
  const math = create(all)
  const before = math.config()
  expect(() => math.config({ precision: 5, ...options })).toThrow('Invalid value')
  expect(math.config()).toEqual(before)
})
