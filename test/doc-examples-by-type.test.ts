import { describe, expect, test } from 'vitest'
import { readDocComments } from '../scripts/doc-comments.mjs'
import { create } from '../src/index.js'

const TYPES = ['number', 'BigNumber', 'Fraction', 'bigint']

/** Examples whose result is rightly another under a type. */
const OF_THE_TYPE = {
  BigNumber: {
    'getMatrixDataType([1, 2])': 'BigNumber',
    'replacer("", Infinity)': 'Infinity',
    'simplifyConstant("2 * x * 4 + 1 / 3 + 1 / 6")': '0.5 + 8 * x',
  },
  Fraction: {
    'getMatrixDataType([1, 2])': 'Fraction',
    'format(1234.5, { notation: "engineering" })': '2469/2',
    'print("$who is $height m tall", { who: "Ada", height: 1.654 }, 3)': 'Ada is 827/500 m tall',
  },
  bigint: {
    'getMatrixDataType([1, 2])': 'bigint',
    '7 / 2': '3',
    'divideScalar(3, 2)': '1',
    'rotate([5, 0], atan(4 / 3))': '[3.535533906, 3.535533906]',
    'simplifyConstant("2 * x * 4 + 1 / 3 + 1 / 6")': '0 + 8 * x',
  },
}

/** A value as text, to ten digits and with no trace of its type of number. */
function plain(math, value): string {
  const each = (part) => plain(math, part)
  if (math.isResultSet(value)) return each(value.entries)
  if (math.isMatrix(value)) return each(value.toArray())
  if (Array.isArray(value)) return `[${value.map(each).join(', ')}]`
  if (math.isNode(value))
    return String(
      value.transform((node) => (node.isConstantNode ? new math.SymbolNode(each(node.value)) : node)),
    )
  if (math.isUnit(value) && value.value !== null) return `${each(value.toNumeric())} ${value.formatUnits()}`
  if (math.isObject(value)) return each(Object.entries(value))
  if (typeof value === 'string') return value
  return math.format(/^(bigint|BigNumber|Fraction)$/.test(math.typeOf(value)) ? Number(value) : value, 10)
}

const entries = readDocComments().filter(({ examples }) => examples.length > 0)

describe.each(TYPES)('under number: %s, each documented example', (number) => {
  const refused = []

  test.each(entries)('of $name has the same value, or a refusal that names the type', ({ examples }) => {
    const [usual, math] = [create(), create()]
    math.config({ number })
    const [usualScope, scope] = [new Map(), new Map()]
    for (const { expression, result } of examples) {
      const expected =
        OF_THE_TYPE[number]?.[expression] ?? plain(usual, usual.evaluate(expression, usualScope))
      let value: unknown
      try {
        value = math.evaluate(expression, scope)
      } catch (error) {
        // Exact types have no NaN.
        expect(error.message, expression).toMatch(expression.includes('0 / 0') ? /Division by zero/i : number)
        refused.push(expression)
        continue
      }
      if (result !== undefined) expect(plain(math, value), expression).toBe(expected)
    }
  })

  test('is refused only rarely', () => {
    expect(refused.length, refused.join('\n')).toBeLessThanOrEqual(number === 'number' ? 0 : 4)
  })
})
