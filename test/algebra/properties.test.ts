import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { create } from '../../src/index.js'

const math = create()
const check = (numRuns, ...args) => fc.assert(fc.property(...args), { seed: 21, numRuns })
const small = fc.integer({ min: -5, max: 5 })
const nonzero = small.filter(Boolean)
const roots = (minLength, maxLength) => fc.uniqueArray(small, { minLength, maxLength })
const withRoots = (list, x = 'x') => list.map((root) => `(${x} - ${root})`).join(' * ') || '1'
const polynomial = (x) =>
  fc
    .array(nonzero, { minLength: 1, maxLength: 4 })
    .map((list) => `(${list.map((c, k) => `${c} * ${x}^${k}`).join(' + ')})`)
const near = (actual, expected, tolerance = 1e-9) =>
  expect(math.abs(math.subtract(actual, expected))).toBeLessThanOrEqual(tolerance * (1 + math.abs(expected)))
const sameValue = (node, text) => {
  for (const x of [-1.37, 0.43, 2.71]) near(node.evaluate({ x, y: 0.9 }), math.evaluate(text, { x, y: 0.9 }))
}

function expectAntiderivative(text) {
  const F = math.integrate(text, 'x')
  for (const x of [-1.37, 0.43, 0.81, 2.71]) {
    const y = math.evaluate(text, { x })
    if (typeof y !== 'number' || !(Math.abs(y) < 1e3)) continue
    near(math.divide(math.subtract(F.evaluate({ x: x + 1e-6 }), F.evaluate({ x: x - 1e-6 })), 2e-6), y, 1e-4)
  }
}

describe('by value', () => {
  it('factorize finds at least the factors that were multiplied', () => {
    const term = fc
      .tuple(nonzero, fc.subarray(['a', 'b', 'c', 'a^2', 'd^2'], { minLength: 1, maxLength: 2 }))
      .map(([c, names]) => [c, ...names].join(' * '))
    const factor = fc.tuple(term, term, nonzero).map(([p, q, c]) => `(${p} * b + ${q} * d^3 + ${c})`)
    const count = (node) =>
      !math.freeVariables(node).length
        ? 0
        : node.fn === 'pow'
          ? count(node.args[0]) * node.args[1].value
          : /multiply|unaryMinus/.test(node.fn)
            ? node.args.reduce((all, arg) => all + count(arg), 0)
            : 1
    check(25, fc.array(factor, { minLength: 2, maxLength: 3 }), (factors) => {
      const found = math.factorize(math.expand(factors.join(' * ')))
      const scope = { a: 2, b: -3, c: 5, d: 2 }
      expect(count(found)).toBeGreaterThanOrEqual(factors.length)
      near(found.evaluate(scope), math.evaluate(factors.join(' * '), scope))
    })
  })

  it('partialFractions and cancelFactors keep the value', () =>
    check(30, polynomial('x'), fc.array(small, { minLength: 1, maxLength: 3 }), (above, poles) => {
      const text = `${above} / (${withRoots(poles)} * (x^2 + 2))`
      sameValue(math.partialFractions(text, 'x'), text)
      const cancelled = math.cancelFactors(
        `${math.expand(`${above} * ${withRoots(poles)}`)}`.replace(
          /.+/,
          `($&) / (${withRoots(poles)} * (x^2 + 2))`,
        ),
      )
      near(cancelled.evaluate({ x: poles[0] }), math.evaluate(`${above} / (x^2 + 2)`, { x: poles[0] }))
    }))

  it('simplifyTrig keeps the value, and symbolicEqual proves it and nothing else', () => {
    const wave = fc.constantFrom(
      'sin(x)',
      'cos(x)',
      'tan(x)',
      'sin(2 x)',
      'cos(2 x)',
      'sec(x)',
      'cos(x + y)',
      '2',
    )
    check(20, wave, wave, wave, fc.constantFrom('*', '/'), (a, b, c, sign) => {
      const text = `(${a} + ${b}) ${sign} ${c}`
      const result = math.simplifyTrig(text)
      sameValue(result, text)
      expect([math.symbolicEqual(result, text), math.symbolicEqual(result, `${text} + 10^-30`)]).toEqual([
        true,
        false,
      ])
    })
  })

  it('limitOf gives the quotient of the slopes where both parts vanish', () => {
    const vanishing = fc.constantFrom(
      'sin(u)',
      'tan(u)',
      'exp(u) - 1',
      'log(1 + u)',
      'asin(u)',
      'sinh(u)',
      '2 sqrt(1 + u) - 2',
      'atan(u) + u^2',
    )
    check(40, vanishing, vanishing, nonzero, nonzero, small, (f, g, a, b, point) => {
      const at = (text, slope) => `(${text.replaceAll('u', `(${slope} * (x - ${point}))`)})`
      near(math.limitOf(`${at(f, a)} / ${at(g, b)}`, 'x', point).evaluate(), a / b)
      near(math.limitOf(`((x + ${a}) / (x + ${b})) ^ x`, 'x', Infinity).evaluate(), Math.exp(a - b))
    })
  })

  it('summation agrees with adding up', () =>
    check(
      30,
      polynomial('k'),
      fc.constantFrom('1', '2^k', '(-1)^k', '(2/3)^k'),
      small,
      (factor, power, from) => {
        const term = `${factor} * ${power}`
        const added = (count) =>
          math.sum(Array.from({ length: count }, (_, i) => math.evaluate(term, { k: from + i })))
        near(math.summation(term, 'k', from, 'n').evaluate({ n: from + 8 }), added(9))
        if (power === '(2/3)^k') near(math.summation(term, 'k', from, Infinity).evaluate(), added(150))
      },
    ))

  it('solveInequality holds just the points that satisfy it', () =>
    check(
      40,
      fc.array(small, { maxLength: 3 }),
      roots(0, 2),
      fc.constantFrom('<', '<=', '>', '>='),
      (zeros, poles, sign) => {
        const left = `${withRoots(zeros)} / (${withRoots(poles)})`
        const intervals = math.solveInequality(`${left} ${sign} 0`, 'x')
        for (let x = -6; x <= 6; x += 0.5) {
          const isInside = intervals.some(
            ({ from, to, fromIncluded, toIncluded }) =>
              (from.evaluate() < x || (fromIncluded && from.evaluate() === x)) &&
              (x < to.evaluate() || (toIncluded && to.evaluate() === x)),
          )
          expect(isInside).toBe(!poles.includes(x) && math.evaluate(`${left} ${sign} 0`, { x }))
        }
      },
    ))

  it('solveSystem finds every crossing of two pairs of lines', () =>
    check(15, roots(1, 2), roots(1, 2), (sums, gaps) => {
      const equations = [withRoots(sums, 'x + y'), withRoots(gaps, 'x - y')].map((text) => math.expand(text))
      const found = math
        .solveSystem(equations, ['x', 'y'])
        .map(({ x, y }) => `${x.evaluate() + y.evaluate()} ${x.evaluate() - y.evaluate()}`)
      expect(found.sort()).toEqual(sums.flatMap((sum) => gaps.map((gap) => `${sum} ${gap}`)).sort())
    }))

  it('solve finds a solution at each change of sign in an interval', () =>
    check(20, nonzero, nonzero, small, (a, b, c) => {
      const f = (x) => 3 * Math.sin(a * x) + b * Math.cos(x) + (c * x) / 4 - 0.37
      const found = math.solve(`3 sin(${a} x) + ${b} cos(x) + ${c} x / 4 = 0.37`, 'x', { from: -4, to: 4 })
      const signs = Array.from({ length: 8001 }, (_, i) => Math.sign(f(i / 1000 - 4)))
      expect(found).toHaveLength(signs.filter((sign, i) => i && sign !== signs[i - 1]).length)
      for (const root of found) near(f(root.evaluate()), 0, 1e-13)
    }))

  it('det, inv and multiply of nodes agree with those of their values', () => {
    const row = fc.array(fc.constantFrom('a', 'b', '0', '1', 'a + 2', 'sin(b)', '1 / a'), {
      minLength: 3,
      maxLength: 3,
    })
    check(15, fc.array(row, { minLength: 3, maxLength: 3 }), (texts) => {
      const values = (rows) =>
        rows.map((entries) => entries.map((node) => node.evaluate({ a: 1.7, b: -0.6 })))
      const nodes = texts.map((entries) => math.parse(entries))
      const numbers = values(nodes)
      near(values([[math.det(nodes)]])[0][0], math.det(numbers))
      near(
        math.norm(math.subtract(values(math.multiply(nodes, nodes)), math.multiply(numbers, numbers)), 1),
        0,
      )
      if (Math.abs(math.det(numbers)) > 1e-6)
        near(math.norm(math.subtract(values(math.inv(nodes)), math.inv(numbers)), 1), 0)
    })
  })

  it('integrate undoes derivative', () => {
    const part = fc.constantFrom(
      'x',
      'x^2 + 1',
      'exp(2 x)',
      'sin(x)',
      'cos(3 x)',
      'log(x)',
      'atan(x)',
      'sqrt(x + 2)',
      'x + cos(x)',
    )
    check(30, part, part, fc.constantFrom('*', '/'), (a, b, sign) =>
      expectAntiderivative(String(math.derivative(`(${a}) ${sign} (${b})`, 'x'))),
    )
  })

  it('integrate takes every rational function, also over the root of a quadratic', () =>
    check(
      20,
      polynomial('x'),
      polynomial('x'),
      fc.constantFrom('1', 'sqrt(x^2 + 3)', 'sqrt(9 - x^2)'),
      (above, below, root) => expectAntiderivative(`${above} / (${below} * ${root})`),
    ))
})
