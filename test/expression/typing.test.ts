import { expect, test } from 'vitest'
import { evaluate, format, formatError } from '../../src/index.js'

function failure(text, scope = {}) {
  try {
    evaluate(text, scope)
  } catch (error) {
    return error
  }
  throw new Error(`${text} did not fail`)
}

test.each([
  ['6×7 − 8÷2·1', '38'],
  ['(1 ≤ 2, 1 ≥ 2, 1 ≠ 2)', '[true, false, true]'],
  ['2√9 + √(7 + 9)² + √-4', '22 + 2i'],
  ['cos(π) / ∞', '0'],
  ['3 m² to cm²', '30000 cm^2'],
  ['10⁻³', '0.001'],
  ['sin(30°)', '0.5'],
  ['25 °C to K', '298.15 K'],
  ['5 µm to nm', '5000 nm'],
  ['concat(“a”, ‘b’)', '"ab"'],
  ['\ufeff1\u00a0+\u20092\r\n', '[3]'],
])('%s', (text, expected) => {
  expect(format(evaluate(text), 14)).toBe(expected)
})

test('a variable hides π', () => {
  expect(evaluate('π', { π: 3 })).toBe(3)
})

test.each([
  ['sqtr(4)', /"sqrt"/],
  ['Sin(1)', /"sin"/],
  ['prise * 2', /"price"/],
  ['arcsin(1)', /"asin"/],
  ['2 kgs', /"kg"/],
  ['2 pii', /"pi"/],
  ['1 metter', /"meter"/],
  ['sqr(4)', /"sqrt"/],
  ['1,000 * 2', /^Write 1000 with no separator between thousands, or use a point/],
  ['1,234,567.5', /^Write 1234567.5 with no separator between thousands$/],
  ['1.234,5', /^Write 1234.5 with a decimal point/],
  ['0,125', /^Write 0.125 with a decimal point/],
  ['1,2,3', /in brackets/],
  ['€5', /not a unit/],
  ['1,5 + 2', /1\.5/],
  ['2 ** 3', /\^/],
  ['3 kg + 2 m/s', /mass and length time\^-1/],
])('%s gets a hint', (text, hint) => {
  expect(failure(text, { price: 1 }).hint).toMatch(hint)
})

test.each(['c', 'foo', 'tax'])('%s is not taken for a unit', (name) => {
  expect(failure(name).hint).toBeUndefined()
})

test('a span is always in the text that was given', () => {
  const scope = {}
  evaluate('f(x) = x + something', scope)
  const marked = (text) => {
    const { start, end } = failure(text, scope).span
    return text.slice(start, end)
  }
  expect(marked('1 + f(2)')).toBe('f(2)')
  expect(marked('1 + evaluate("2 +")')).toBe('evaluate("2 +")')
  expect(marked('g(x) = x + nothing; g(1)')).toBe('nothing')
})

test('formatError draws the line', () => {
  const text = 'a = 1\r\nb = sqtr(a)\r\nb'
  expect(formatError(failure(text), text)).toBe(
    'Error: Undefined function sqtr\n  b = sqtr(a)\n      ^^^^^^^\nHint: Did you mean "sqrt"?',
  )
})
