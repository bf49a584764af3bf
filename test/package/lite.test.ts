import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { makeMembers } from '../../src/entry/lite/members.js'
import * as lite from '../../src/lite.js'
import * as number from '../../src/number.js'
import { formulas, outcomeOf } from '../expression/random-formulas.js'

const VALUES = [
  '0',
  '1',
  '-1',
  '2',
  '3',
  '0.5',
  '-2.5',
  '1.005',
  '1250',
  '-8',
  '1/3',
  '0.1 + 0.2',
  '0.3',
  '1e300',
  'NaN',
  'Infinity',
]
const OTHERS = ['true', 'false', '"3"', '"a"', 'null', '[]', '[1, 2.5]', '[3, 0]', '[[1, 2], [3, 4]]']

/** Whatever both entries answer must be the same. On plain numbers, this one must answer whenever the other does. */
function differs(text, mustAnswer) {
  const [ours, theirs] = [lite, number].map((entry) =>
    outcomeOf(() => entry.evaluate(text, { x: 2, v: [3, 1, 2] })),
  )
  // Among entries of mixed types, the squares of /number overflow.
  if (!mustAnswer && /^std/.test(text) && !Number.isFinite(theirs.value)) return false
  if (ours.error || theirs.error) return mustAnswer && !ours.error !== !theirs.error
  const shown = ({ value }) =>
    JSON.stringify(value, (_, x) => (typeof x === 'number' ? `${Object.is(x, -0) ? '-' : '#'}${x}` : x))
  return shown(ours) !== shown(theirs)
}

test.each([...makeMembers().keys()])('%s gives what it gives in /number', (name) => {
  if (typeof lite.evaluate(name === 'not' ? 'abs' : name) === 'number')
    return expect(lite.evaluate(name)).toBe(number.evaluate(name))
  const all = [...VALUES, ...OTHERS]
  const calls = [...all.map((x) => [x]), ...all.flatMap((x) => all.map((y) => [x, y]))]
  const isPartial = (args) => name === 'range' || (name === 'log1p' && args.length > 1)
  const wrong = calls.filter((args) =>
    differs(`${name}(${args})`, !isPartial(args) && args.every((arg) => VALUES.includes(arg))),
  )
  expect(wrong.map(String)).toEqual([])
})

test('random formulas give what they give in /number', () => {
  const texts = formulas(
    ['1', '0', '2.5', 'x', 'v', 'pi', '(1:3)'],
    ['sqrt', 'max', 'round', 'sum', 'std', 'log'],
    true,
  )
  fc.assert(
    fc.property(texts, (text) => !differs(text, false)),
    { seed: 20, numRuns: 2000 },
  )
})

test('it has the language', () => {
  expect(
    lite.evaluate('(net = sum(map(items, k => k.n * k.price)); plan == "pro" ? 90% of net : net) + v[end]', {
      items: [{ n: 2, price: 5 }],
      plan: 'pro',
      v: [1],
    }),
  ).toBe(10)
  expect(lite.compile('f(n) = n < 2 ? 1 : n f(n - 1); f(x)').evaluate({ x: 5 }).entries).toEqual([120])
  expect(lite.freeVariables('a sin(pi x)')).toEqual(['a', 'x'])
})

test('a name that it lacks says which entry has it', () => {
  expect(() => lite.evaluate('det([1])')).toThrow(/det.*'mathwright',/)
  expect(() => lite.evaluate('2 cm')).toThrow(/cm.*'mathwright',/)
  expect(() => lite.evaluate('zeta(2)')).toThrow(/zeta.*'mathwright\/number'/)
  expect(() => lite.evaluate('1 .* 2')).toThrow(/dotMultiply.*'mathwright',/)
  expect(lite.formatError(outcomeOf(() => lite.evaluate('sqr(2)')).error, 'sqr(2)')).toMatch(/"sqrt"/)
})

test('it checks formulas, and confines them', () => {
  const codes = (checker, text) =>
    checker.checkFormula(text, { variables: { n: 1, s: 'a' } }).map(({ code }) => code)
  expect(codes(lite, 'n > 0 ? sqrt(n, 2) : s * 2 + nn + sum(map([1], k => k))')).toEqual([
    'argument-count',
    'type',
    'unknown-name',
  ])
  const box = lite.sandbox({ deny: ['sqrt', 'simplify'], assignments: false, timeMs: 50 })
  expect(codes(box, 'n = sqrt(1)')).toEqual(['not-allowed', 'not-allowed'])
  expect(() => box.evaluate('1:1e9')).toThrow(/maxElements/)
  expect(() => box.compile('(f => f(f))(f => f(f))').evaluate()).toThrow(/maxDepth/)
  expect(() => box.evaluate('map(1:5000, a => sum(map(1:5000, b => a b)))')).toThrow(lite.LimitError)
})

test('its evaluate bundles to at most 35 kB, without dispatch, nodes or units', async () => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: "export { evaluate } from './src/lite.ts'", resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  expect(
    Object.keys(inputs).filter(
      (path) => inputs[path].bytesInOutput && /node_modules|\/(nodes|print|units|help)\//.test(path),
    ),
  ).toEqual([])
  expect(gzipSync(outputFiles[0].contents, { level: 9 }).length).toBeLessThan(35000)
})
