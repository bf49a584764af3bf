import { expect, test } from 'vitest'
import { all, create } from '../../src/index.js'

/** One test for each line `expression => text`, where the text is the formatted result, or `!` and part of an error. */
export function outcomes(config, table: string): void {
  const math = create(all, config)
  const rows = table
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' => '))
  test.each(rows)('%s => %s', (expression, expected) => {
    if (expected.startsWith('!')) expect(() => math.evaluate(expression)).toThrow(expected.slice(1))
    else expect(math.format(math.evaluate(expression), { lowerExp: -7, upperExp: 40 })).toBe(expected)
  })
}
