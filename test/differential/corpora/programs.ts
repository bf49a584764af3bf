import { readFileSync } from 'node:fs'

const bodies = readFileSync(new URL('programs.txt', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'))
  .map((line) => (/(^|; )(return|try) /.test(line) ? line : `return ${line}`))

/** mathjs is slow to make an instance, so programs that cannot change theirs share one. */
const CHANGES_INSTANCE = /import|config|createUnit|typed\.add|UnitSystem|isAlpha|m\.(on|once)\(/

export const programs = [
  {
    name: 'programs that extend, configure and embed the library do the same',
    changesInstance: (source) => CHANGES_INSTANCE.test(source),
    sources: () => bodies.map((body) => `(() => { ${body} })()`),
  },
]
