// The help texts as they ship: one string for each field, which compresses better and parses faster than objects.
import { readFileSync } from 'node:fs'

const [ENTRY, ITEM, OWN_NAME] = ['\n', '\t', '§']

function readEntries() {
  const code = readFileSync('src/expression/help/docs.generated.ts', 'utf8')
  return Object.values(JSON.parse(code.slice(code.indexOf('= {') + 2)))
}

function pack(entries, fields) {
  const sorted = entries.toSorted((a, b) => a.category.localeCompare(b.category, 'en'))
  const column = (field) =>
    sorted.map((entry) => {
      const items = [entry[field]].flat()
      if (items.some((item) => [ENTRY, ITEM, OWN_NAME].some((mark) => item.includes(mark))))
        throw new Error(`The ${field} of ${entry.name} has a character that the help texts reserve`)
      return items.join(ITEM).replaceAll(`${entry.name}(`, OWN_NAME)
    })
  const readers = fields.map((field, place) => {
    const isList = Array.isArray(sorted[0][field])
    return `${field}: read(${place})${isList ? `.split(${JSON.stringify(ITEM)}).filter(Boolean)` : ''}`
  })
  return `function unpack(texts) {
  const columns = texts.map((text) => text.split(${JSON.stringify(ENTRY)}))
  return Object.fromEntries(columns[0].map((name, row) => {
    const read = (place) => columns[place][row].replaceAll('${OWN_NAME}', name + '(')
    return [name, { ${readers.join(', ')} }]
  }))
}
export const docs = /* @__PURE__ */ unpack(${JSON.stringify(fields.map((field) => column(field).join(ENTRY)))})
`
}

export function packedDocs() {
  const entries = readEntries()
  return pack(entries, Object.keys(entries[0]))
}

/** Only the given members, with their syntax and first sentence: the examples need the other datatypes. */
export function slimDocs(names) {
  const entries = readEntries()
    .filter(({ name }) => names.has(name) || names.has(`_${name}`))
    .map((entry) => ({ ...entry, description: entry.description.split(/(?<=\.)\s/)[0] }))
  return pack(entries, ['name', 'syntax', 'description'])
}
