import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { unexplained } from './exceptions.js'
import { instances } from './instances.js'

const programs = readFileSync(new URL('programs.txt', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'))
  .map((line) => (/(^|; )(return|try) /.test(line) ? line : `return ${line}`))

/** mathjs is slow to make an instance, so programs that cannot change theirs share one. */
const CHANGES_INSTANCE = /import|config|createUnit|typed\.add|UnitSystem|isAlpha|m\.(on|once)\(/

test('programs that extend, configure and embed the library do the same', () => {
  const shared = instances()
  const sources = programs.map((body) => `(() => { ${body} })()`)
  expect(unexplained(sources, (source) => (CHANGES_INSTANCE.test(source) ? instances() : shared))).toEqual([])
})
