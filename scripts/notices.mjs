// The licences of the libraries whose code the build copies, and what we owe to mathjs.
import { readdirSync, readFileSync } from 'node:fs'

const LIBRARIES = ['complex.js', 'decimal.js', 'fraction.js', 'seedrandom', 'typed-function']

const INTRODUCTION = `# Third-party notices

mathwright follows the API of mathjs, by Jos de Jong and its contributors, and takes its error messages and its default
rules for \`simplify\` from it. mathjs is under the Apache License 2.0, whose text is in this package's LICENSE.

The built files contain code from the libraries below.
`

function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))
  // seedrandom has its licence at the head of its source.
  return file
    ? readFileSync(`${folder}/${file}`, 'utf8')
    : /\/\*(.*?)\*\//s.exec(readFileSync(`${folder}/seedrandom.js`, 'utf8'))[1]
}

export function thirdPartyNotices() {
  const sections = LIBRARIES.map((name) => {
    const { version } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'))
    return `## ${name} ${version}\n\n${licenceOf(`node_modules/${name}`).trim()}\n`
  })
  return [INTRODUCTION, ...sections].join('\n')
}
