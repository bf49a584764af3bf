// `npm run fuzz` runs these for much longer, from a new seed.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { create } from '../../src/index.js'

const numRuns = Number(process.env.FUZZ_RUNS ?? 1500)
const math = create()
const box = math.sandbox({ timeMs: 50, maxElements: 10_000, maxDigits: 1000 })

const snapshot = () =>
  [globalThis, Object.prototype, Array.prototype, math.Unit.UNITS]
    .map((each) => Reflect.ownKeys(each).length)
    .concat(JSON.stringify(math.config()))

/** Runs every input, and holds that each gives a value or an error of ours, and that nothing global changes. */
function survives(inputs, run) {
  const before = snapshot()
  fc.assert(
    fc.property(inputs, (input) => {
      try {
        run(input)
      } catch (error) {
        if (error.name === 'AssertionError') throw error
        expect(error).toBeInstanceOf(Error)
        expect(error.message).not.toMatch(
          /call stack|Cannot read prop|is not iterable|Invalid (typed )?array length/,
        )
      }
    }),
    { numRuns },
  )
  expect(snapshot()).toEqual(before)
}

function expectNoThrow(work) {
  let result: unknown
  expect(() => {
    result = work()
  }).not.toThrow()
  return result
}

const soup = (tokens) =>
  fc.array(fc.constantFrom(...tokens), { maxLength: 12 }).map((parts) => parts.join(''))

test('the expression parser', () => {
  const tokens = [
    ...'()[]{},;:?.=+-*/^%!\'"#<>&|~\\\n ²√°×“',
    'x',
    'f',
    '0',
    '1.5',
    '1e9',
    '0x',
    'e',
    'to',
    ' in ',
    'not ',
    'end',
    '?.',
    '??',
    'm',
    'constructor',
    'sum',
  ]
  survives(soup(tokens), (text) => box.evaluate(text, { x: 2 }))
})

test('the newer syntax and its options, in every function that takes a text', () => {
  const tokens = [
    ...'(),; =[]%€$ж\u0301𠮷.',
    '=>',
    ' of ',
    'x',
    'xy',
    'f',
    '1',
    '234',
    ',5',
    '"a"',
    '==',
    'reduce(',
    'map(',
    '(x => x)',
    'x = 1;',
    'then',
  ]
  const local = create({
    inputLocale: 'de-DE',
    implicitProducts: true,
    uniformNumbers: true,
    number: 'BigNumber',
  })
  local.createUnit('€')
  const boxes = [box, local.sandbox({ timeMs: 50, maxElements: 10_000 })]
  survives(fc.tuple(fc.constantFrom(...boxes), soup(tokens)), ([each, text]) => {
    const scope = { x: 2, y: 3, f: (x) => x }
    const problems = expectNoThrow(() => each.checkFormula(text, { variables: scope }))
    expectNoThrow(() => each.completions(text, text.length >> 1, { variables: scope }))
    expectNoThrow(() => each.createSheet(scope).set('cell', text))
    each.evaluate(text, scope)
    // A function's body is checked even if it is never called.
    if (!text.includes('=')) expect(problems, text).toEqual([])
  })
})

test('every function, on awkward arguments', () => {
  const values = [
    '0',
    '-1',
    '2.5',
    '3',
    '1e9',
    '1e308',
    'NaN',
    '"a"',
    'true',
    '[]',
    '[1, 2]',
    '[1, 2; 3, 4]',
    '1:1e9',
    '2i',
    '3 m',
    'bignumber("1e999999")',
    'bignumber(1e5)',
    'bigint(1e15)',
    'fraction(1, 3)',
    'sparse([1, 0; 0, 1])',
    'sqrt',
    '{}',
  ]
  const names = Object.keys(math.expression.mathWithTransform).filter(
    (name) => typeof math[name] === 'function',
  )
  const call = fc.tuple(
    fc.constantFrom(...names),
    fc.array(fc.constantFrom(...values), { minLength: 1, maxLength: 3 }),
  )
  survives(
    call.map(([name, args]) => `${name}(${args.join(', ')})`),
    (text) => box.evaluate(text),
  )
})

test('the unit parser', () => {
  survives(soup([...'()*/^-. e°', 'm', 'kg', 'k', '2', '1e999', '__proto__', 'constructor']), (text) =>
    math.unit(text).toString(),
  )
})

test('the JSON reviver', () => {
  const classes = Object.keys(math).filter((name) => math[name]?.fromJSON)
  const fields = [
    'value',
    're',
    'im',
    'n',
    'd',
    'unit',
    'data',
    'size',
    'values',
    'index',
    'ptr',
    'start',
    'end',
    'step',
    'name',
    'args',
    'dimensions',
    'params',
    'statements',
    'cells',
  ]
  const object = fc.tuple(
    fc.constantFrom(...classes),
    fc.dictionary(fc.constantFrom(...fields), fc.jsonValue({ maxDepth: 2 })),
  )
  survives(object, ([mathjs, rest]) => JSON.parse(JSON.stringify({ mathjs, ...rest }), math.reviver))
})
