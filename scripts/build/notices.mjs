// The licences of the libraries whose code the build copies, or that ours adapts.
import { readdirSync, readFileSync } from 'node:fs'

const LIBRARIES = ['complex.js', 'decimal.js', 'fraction.js', 'seedrandom', 'typed-function']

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
  return ['# Third-party notices\n\nThe built files contain code from these libraries.\n', ...sections].join(
    '\n',
  )
}
