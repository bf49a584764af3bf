import { describe, expect, test } from 'vitest'
import { readDocComments } from '../scripts/doc-comments.mjs'
import { create } from '../src/index.js'

const entries = readDocComments()
const names = new Set(entries.map(({ name }) => name))

describe('doc comments', () => {
  test.each(entries)('$name', ({ examples, seealso }) => {
    const math = create()
    const scope = new Map()
    for (const { expression, result } of examples) {
      const value = math.evaluate(expression, scope)
      // An example without a stated result, such as a random one, only has to run.
      if (result === undefined) continue
      const shown = math.isResultSet(value) ? value.entries : value
      expect(math.format(shown, 14), expression).toBe(result)
    }
    expect(seealso.filter((name) => !names.has(name))).toEqual([])
  })

  test('cover every name that an expression can use', () => {
    const visible = Object.keys(create().expression.mathWithTransform)
    const aliases = ['apply', 'E', 'PI']
    expect(visible.filter((name) => !names.has(name) && !aliases.includes(name))).toEqual([])
  })
})
