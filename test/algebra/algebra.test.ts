import fc from 'fast-check'
import * as mathjs from 'mathjs'
import { describe, expect, it } from 'vitest'
import { all, create } from '../../src/index.js'

const math = create(all)
const { simplify, simplifyCore, simplifyConstant, derivative, rationalize, resolve, parse } = math
const RUNS = { seed: 6, numRuns: 400 }

function expressions(functions, exponents) {
  return fc.letrec((tie) => ({
    text: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.constantFrom('x', 'x', 'y', '1', '2', '3', '0.5', '(2 x)'),
      {
        weight: 6,
        arbitrary: fc
          .tuple(tie('text'), fc.constantFrom(...'++-**/'), tie('text'))
          .map((parts) => `(${parts.join(' ')})`),
      },
      fc
        .tuple(tie('text'), fc.constantFrom(...exponents))
        .map(([base, exponent]) => `(${base} ^ ${exponent})`),
      fc.tuple(fc.constantFrom(...functions), tie('text')).map(([name, arg]) => `(${name}(${arg}))`),
    ),
  })).text
}
const general = expressions(['-', 'sin', 'exp', 'abs', 'sqrt'], ['2', '3', '-1', '0.5', '1.5'])
const point = fc.record(
  { x: fc.constantFrom(-1.37, 0.61, 2.23), y: fc.constantFrom(-0.83, 1.19) },
  { noNullPrototype: true },
)

/** The value, if every part of the expression is real and of moderate size there. */
function tameValue(text, scope) {
  const parts = parse(text)
    .filter((_, path) => path !== 'fn')
    .map((node) => node.evaluate(scope))
  return parts.every((value) => typeof value === 'number' && Math.abs(value) < 1e4 && Math.abs(value) > 1e-4)
    ? parts[0]
    : undefined
}

function expectValue(result, scope, expected, tolerance = 1e-8) {
  const error = math.abs(math.subtract(math.evaluate(String(result), scope), expected))
  expect(error).toBeLessThan(tolerance * (1 + Math.abs(expected)))
}

describe('values', () => {
  it.each([
    ['simplify', simplify, general],
    ['simplifyCore', simplifyCore, general],
    ['simplifyConstant', simplifyConstant, general],
    ['rationalize', rationalize, expressions(['-'], ['2', '-1'])],
  ])('%s keeps them', (_, rewrite, texts) => {
    fc.assert(
      fc.property(texts, point, (text, scope) => {
        const expected = tameValue(text, scope)
        if (expected !== undefined) expectValue(rewrite(text), scope, expected, 1e-7)
      }),
      RUNS,
    )
  })

  it.each([
    ['(1 / (p * q)) ^ (1 / q)', { p: 2, q: 3 }, 0.5503212081491045],
    ['(1 / (u * (v - 3))) ^ w', { u: 2, v: 7, w: 1.5 }, 0.04419417382415922],
    ['(x ^ 2) ^ (1 / 2)', { x: -3 }, 3],
    ['(x ^ y) ^ 0.5', { x: -3, y: 2 }, 3],
    ['(x ^ y) ^ (1 / y)', { x: -3, y: 2 }, 3],
    ['(x ^ (2 k)) ^ z', { x: -3, k: 1, z: 0.5 }, 3],
    ['(x * y) ^ 0.5', { x: -2, y: -8 }, 4],
    ['6.626e-34 * f * 1e19', { f: 5e14 }, 3.313],
    ['x > 0 ? x + 1 + 1 : 0', { x: 3 }, 5],
    ['abs(sqrt(-4) * x)', { x: 3 }, 6],
  ])('simplify keeps that of %s', (text, scope, expected) => {
    expectValue(simplify(text), scope, expected, 1e-12)
  })

  it('treats a matrix from the scope as a matrix', () => {
    const M = math.matrix([
      [2, 0],
      [1, 3],
    ])
    expect(String(simplify('M * w', { M, w: math.matrix([1, 4]) }))).toBe('[2, 13]')
    expect(simplify('x + M', { M }).evaluate({ x: 10 }).valueOf()).toEqual([
      [12, 10],
      [11, 13],
    ])
  })
})

describe('simplify', () => {
  it.each([
    ['a + b + 2 a - b', '3 * a'],
    ['t * t * t / t', 't ^ 2'],
    ['1 / 4 + 1 / 3', '7 / 12'],
    ['0.75 * q', 'q * 3 / 4'],
    ['[p, q, r][1 + 1]', 'q'],
    ['[1, 2; 3, 4][k, 1]', '[1, 3][k]'],
    ['{ u: p + p }.u', '2 * p'],
    ['size([p, q])', '[2]'],
    ['w = p + p', 'w = 2 * p'],
    ['random() + 0', 'random()'],
    ['0 / 0', 'NaN'],
    ['a + b + c + d + f + g + h + j + k - d', 'a + b + c + f + g + h + j + k'],
    ['multiply(p, 1, 1)', 'p'],
    ['(e ^ t) ^ 0.5', 'e ^ (t / 2)'],
    ['94906267 * 94906267 - 9007199515875288', '1'],
  ])('%s is %s', (text, expected) => {
    expect(String(simplify(text))).toBe(expected)
  })

  it.each([
    '2a - 3b - 4c + 5d - 6f - 7g - 8h - 9j - 11k',
    '(a + b) * c + a + b + 3',
    'a + b + c + d + f + g + h + j * k + 2 * k * j',
  ])(
    'orders %s as mathjs does',
    (text) => {
      expect(String(simplify(text))).toBe(String(mathjs.simplify(text)))
    },
    30_000,
  )

  it('stops when rounds only shuffle the terms of a sum', () => {
    const terms = Array.from({ length: 101 }, (_, k) => `${k + 2} * x ^ ${k + 2}`)
    let rounds = 0
    const count = (node) => {
      rounds++
      return node
    }
    const result = simplify(`y - ${terms.join(' - ')}`, [...simplify.rules, count])
    expect(rounds).toBeLessThan(50)
    expectValue(result, { x: 1, y: 0 }, 1 - (102 * 103) / 2)
  })

  it('reads a text with the parse that a program has put in place', () => {
    const own = create(all)
    const original = own.parse
    own.import({ parse: (text) => original(text.replaceAll('**', '^')) }, { override: true })
    expect([own.simplify('x ** 2 * x'), own.derivative('x ** 2', 'x')].map(String)).toEqual([
      'x ^ 3',
      '2 * x',
    ])
  })

  it('takes rules as text, objects and functions', () => {
    const rename = (node) => node.transform((part) => (part.name === 'a' ? parse('b') : part))
    const rules = ['sin(n)^2 + cos(n)^2 -> 1', { l: 'c * v', r: 'scaled(v, c)' }, rename]
    expect(String(simplify('cos(t)^2 + 3 * a + sin(t)^2', rules))).toBe('1 + scaled(b, 3)')
    expect(() => simplify('x', ['x'])).toThrow('Could not parse rule')
    expect(() => simplify('x', ['x -> 1'])).toThrow('Invalid symbol in rule: x')
    expect(() => simplify('x', [7])).toThrow('Unsupported type of rule')
  })

  it('notices edits of its rules', () => {
    const own = create(all)
    const rule = { l: 'f(n)', r: 'n' }
    own.simplify.rules.push(rule)
    expect(String(own.simplify('f(x)'))).toBe('x')
    rule.r = '7'
    expect([String(own.simplify('f(x)')), String(simplify('f(x)'))]).toEqual(['7', 'f(x)'])
  })

  it('ends on rules that never settle', () => {
    expect(String(simplify('x', ['vl -> vl + vl']))).toBe('x')
    expect(String(simplify('f(x)', [{ s: 'f(n) -> f(n + 1)', repeat: true }]))).toBe('f(x)')
  })

  it('follows the context and the options', () => {
    expect(String(simplify('p / p', {}, { context: simplify.realContext }))).toBe('p / p')
    expect(String(simplify('abs(p)', {}, { context: simplify.positiveContext }))).toBe('p')
    expect(String(simplify('A * B - B * A', {}, { context: { multiply: { commutative: false } } }))).toBe(
      'A * B - B * A',
    )
    expect(String(simplify('3 / 4', {}, { exactFractions: false }))).toBe('0.75')
    expect(String(simplify('0.125', {}, { fractionsLimit: 8 }))).toBe('0.125')
    expect(String(create(all, { number: 'BigNumber' }).simplify('x + x + 0.1 + 0.2'))).toBe('2 * x + 0.3')
  })

  it('stops at the time limit', () => {
    const limited = create(all, { limits: { timeMs: 20 } })
    expect(() => limited.rationalize('(a + b + c + d + 1) ^ 60')).toThrow('timeMs')
  })

  it('proves equalities', () => {
    expect([math.symbolicEqual('a + b + a', 'b + 2 a'), math.symbolicEqual('a', '-a')]).toEqual([true, false])
  })

  it('applies the identities of logic', () => {
    expect(
      ['true and (a or b)', 'a or true', 'not not (a and b)', '~~a'].map((text) =>
        String(simplifyCore(text)),
      ),
    ).toEqual(['a or b', 'true', 'a and b', 'a'])
  })
})

describe('derivative', () => {
  const slope = (text, scope, h) =>
    (math.evaluate(text, { ...scope, x: scope.x + h }) - math.evaluate(text, { ...scope, x: scope.x - h })) /
    (2 * h)

  it('agrees with central differences', () => {
    fc.assert(
      fc.property(general, point, (text, scope) => {
        if (tameValue(text, scope) === undefined) return
        const [coarse, fine] = [slope(text, scope, 1e-5), slope(text, scope, 1e-6)]
        if (Math.abs(coarse - fine) < 1e-6 * Math.abs(fine))
          expectValue(derivative(text, 'x'), scope, fine, 1e-5)
      }),
      RUNS,
    )
  })

  const inside =
    'sqrt cbrt square cube exp expm1 log log2 log10 log1p abs sin cos tan sec csc cot asin acos atan acot sinh cosh tanh sech csch coth asinh atanh asech acsch'
  it.each([
    ...inside.split(' ').map((name) => `${name}(x / 2)`),
    ...['asec', 'acsc', 'acosh', 'acoth'].map((name) => `${name}(3 x)`),
    ...[
      'x ^ x',
      '2 ^ x',
      'log(x, 3)',
      'log(3, x)',
      'nthRoot(x, 3)',
      'atan2(x, x ^ 2 + 1)',
      'multiply(2, x, x)',
    ],
  ])('knows %s', (text) => {
    expectValue(derivative(text, 'x'), { x: 0.7 }, slope(text, { x: 0.7 }, 1e-6), 1e-7)
  })

  it.each([
    ['cbrt(x)', { x: -8 }, 1 / 12],
    ['nthRoot(x, 5)', { x: -32 }, 1 / 80],
    ['nthRoot(x, -3)', { x: -8 }, -1 / 48],
    ['nthRoot(4 x, k)', { x: -2, k: 3 }, 1 / 3],
  ])('is real for %s at a negative x', (text, scope, expected) => {
    expectValue(derivative(text, 'x'), scope, expected, 1e-14)
  })

  it('sees through an inner derivative, and keeps signs and small factors', () => {
    expect(String(derivative('derivative("x ^ 3", "x")', 'x'))).toBe('6 * x')
    expectValue(derivative('(x ^ 2) ^ (3 / 2)', 'x'), { x: -2 }, -12)
    expect(derivative('1.6e-19 * x ^ 2', 'x').evaluate({ x: 1 })).toBe(3.2e-19)
  })

  it('names what it cannot do', () => {
    expect(() => derivative('g(x)', 'x')).toThrow('function "g"')
    expect(() => derivative('x > 1', 'x')).toThrow('operator ">"')
    expect(() => derivative('x', '1')).toThrow('Invalid variable')
  })
})

describe('rationalize', () => {
  it('expands exactly', () => {
    expect(rationalize('(x + 2) ^ 8', true).coefficients).toEqual([
      256, 1024, 1792, 1792, 1120, 448, 112, 16, 1,
    ])
    expect(String(rationalize('-(x + 1) ^ 2'))).toBe('-x ^ 2 - 2 * x - 1')
    expect(String(rationalize('(0.1 x + 0.2 x) * 1e-30'))).toBe('3e-31 * x')
    expect(String(rationalize('1 / a + 1 / b'))).toBe('(a + b) / (a * b)')
  })

  it('refuses what is not rational', () => {
    expect(() => rationalize('sin(x)')).toThrow('unsolved function call')
    expect(() => rationalize('x ^ 0.5')).toThrow('non-integer exponent')
    expect(() => rationalize('1 / (x - x)')).toThrow('Division by Zero')
  })
})

describe('resolve', () => {
  it('replaces free variables only', () => {
    expect(String(resolve('f(x) = x + f(y)', { x: 1, y: parse('z'), z: -2, f: 3 }))).toBe('f(x) = x + f(-2)')
    expect(resolve(['a', 'b'], new Map([['a', 1]])).map(String)).toEqual(['1', 'b'])
  })

  it('reports a loop', () => {
    expect(() => resolve('a', { a: parse('b'), b: parse('a') })).toThrow('among {a, b}')
  })
})
