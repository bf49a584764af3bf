// The help texts as they ship: one text with a line for each field, which is unpacked when an entry is first read.
import { readFileSync } from 'node:fs'
import { compress } from './text-model.mjs'

function readEntries() {
  const code = readFileSync('src/expression/help/docs.generated.ts', 'utf8')
  const entries = Object.values(JSON.parse(code.slice(code.indexOf('= {') + 2)))
  return entries.sort((a, b) => a.category.localeCompare(b.category, 'en'))
}

const FIELDS = ['category', 'syntax', 'description', 'examples', 'seealso']

/** Tabs part the items of a list, and `~` stands for the entry's own name. */
const lineOf = (entry, field) =>
  [entry[field] ?? []]
    .flat()
    .map((item) => item.replace(/[^ -}]|%/gu, (other) => (other === '~' ? '%7E' : encodeURIComponent(other))))
    .join('\t')
    .replace(new RegExp(`\\b${entry.name}\\b`, 'g'), '~')

function pack(entries, isCompressed) {
  const text = entries.flatMap((entry) => FIELDS.map((field) => lineOf(entry, field))).join('\n')
  const names = entries.map(({ name }) => name).join('\t')
  // The names are at hand, and stand where the last field of an entry would.
  const [before, after] = ['\n'.repeat(FIELDS.length - 1), '\n']
  const packed = () =>
    `expand(${JSON.stringify(compress(text, before + names + after))}, ${text.length}, \`${before}\${names}${after}\`)`
  const readers = FIELDS.flatMap((field, place) => {
    const sample = entries[0][field]
    return sample ? `${field}: read(${place})${Array.isArray(sample) ? '' : '[0]'}` : []
  })
  const expander = readFileSync(new URL('text-model.mjs', import.meta.url), 'utf8')
    .replace(/export function compress.*/s, '')
    .replaceAll('export ', '')
  return `${isCompressed ? expander : ''}
function unpackDocs(names) {
  return ${isCompressed ? packed() : JSON.stringify(text)}
}
function lazyEntries(names) {
  const entries = {}
  const made = []
  let lines
  function make(name, row) {
    lines ??= unpackDocs(names).split('\\n')
    const read = (place) =>
      lines[${FIELDS.length} * row + place].replaceAll('~', name).split('\\t').filter(Boolean).map(decodeURIComponent)
    return { name, ${readers.join(', ')} }
  }
  names.split('\\t').forEach((name, row) => {
    const access = (...given) => (given.length ? (made[row] = given[0]) : (made[row] ??= make(name, row)))
    Object.defineProperty(entries, name, { get: access, set: access, enumerable: true, configurable: true })
  })
  return entries
}
export const docs = /* @__PURE__ */ lazyEntries('${names}')
`
}

/** Compressed texts take some tenths of a second to unpack, which is worth it only where the code is downloaded. */
export const packedDocs = ({ isCompressed }) => pack(readEntries(), isCompressed)

/** Only the given members, with their syntax and first sentence: the examples need the other datatypes. */
export function slimDocs(names) {
  const entries = readEntries()
    .filter(({ name }) => names.has(name) || names.has(`_${name}`))
    .map(({ name, syntax, description }) => ({
      name,
      syntax,
      description: description.split(/(?<=\.)\s/)[0],
    }))
  return pack(entries, true)
}
