// Writes docs/reference.md from the doc comments.
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { readDocComments } from './doc-comments.mjs'

const link = (name) => `[${name}](#${name.toLowerCase()})`

function section({ name, syntax, description, examples, seealso }) {
  const lines = examples.map(({ expression, result }) => (result ? `${expression} # ${result}` : expression))
  const forms = syntax.map((form) => `\`${form}\``).join(', ')
  const code = lines.length > 0 ? ['```text', ...lines, '```\n'].join('\n') : undefined
  return [
    `### ${name}\n`,
    forms && `${forms}\n`,
    `${description}\n`,
    code,
    `See also ${seealso.map(link).join(', ')}.\n`,
  ]
    .filter(Boolean)
    .join('\n')
}

export function renderReference() {
  const entries = readDocComments()
  const categories = [...new Set(entries.map(({ category }) => category))].sort()
  const members = (category) => entries.filter((entry) => entry.category === category)
  return [
    '# Reference\n',
    'Examples are in the expression language. `npm run reference` writes this page from the doc comments.\n',
    '| Category | Names |\n|---|---|',
    ...categories.map(
      (category) =>
        `| ${category} | ${members(category)
          .map(({ name }) => link(name))
          .join(', ')} |`,
    ),
    '',
    ...categories.flatMap((category) => [`## ${category}\n`, ...members(category).map(section)]),
  ].join('\n')
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync('docs/reference.md', renderReference())
