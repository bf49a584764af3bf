import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { renderReference } from '../scripts/reference.mjs'
import { pages, programsOf } from './fixtures/manual.js'

const PRELUDE = `
import { format as formatResult } from 'mathwright'
import { strictEqual as assertSame } from 'node:assert'
const expectResult = (value, stated) => assertSame(formatResult(value, 14), stated)
`

/** A line `expression // result` becomes a check. */
function toProgram(block) {
  const checked = block.replace(
    /^(?!const |let |import |\s|\/\/|[})\]])(.+?) \/\/ (.+)$/gm,
    (_, code, result) => `expectResult(${code}, ${JSON.stringify(result)})`,
  )
  return PRELUDE + checked
}

describe.each(pages)('%s', (page) => {
  const text = readFileSync(page, 'utf8')

  test('has examples that give their stated results on the built package, and links that lead somewhere', async () => {
    for (const program of programsOf(text).map(toProgram))
      await promisify(execFile)(process.execPath, ['--input-type=module', '-e', program])
    const targets = [...text.matchAll(/\]\((?:docs\/)?([\w-]+\.md)/g)].map(([, file]) => file)
    expect(targets.filter((file) => !pages.includes(`docs/${file}`) && file !== 'HISTORY.md')).toEqual([])
  })
})

test('the examples of the syntax page give their stated results', async () => {
  const { evaluate, format } = await import('../src/index.js')
  const lines = [...readFileSync('docs/syntax.md', 'utf8').matchAll(/^```text\n(.*?)^```/gms)].flatMap(
    ([, block]) => block.trim().split('\n'),
  )
  const scope = new Map()
  for (const line of lines) {
    const [, stated] = line.split(' # ')
    const value = evaluate(line, scope)
    if (stated) expect(format(value, 14), line).toBe(stated)
  }
})

test('the reference is what `npm run reference` writes', () => {
  expect(readFileSync('docs/reference.md', 'utf8')).toBe(renderReference())
})
