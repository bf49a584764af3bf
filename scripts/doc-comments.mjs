// Reads the doc comments of public names out of src. They feed help(), the reference and the example tests.
//
// A public comment has a description, then `@example expression // result` lines, and a `@see` list.
// It stands on the first call signature of a function's interface, or on a constant's `export const`.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const SOURCE = fileURLToPath(new URL('../src/', import.meta.url))
const COMMENT =
  /(?:export interface (\w+)[^{]*\{\s*)?\/\*\*((?:[^*]|\*(?!\/))*@see(?:[^*]|\*(?!\/))*)\*\/\s*(?:export const (\w+))?/g

/** Interfaces of functions that the core makes without a factory of that type. */
const CORE_NAMES = { Typed: 'typed', Configure: 'config' }

function categoryOf(file) {
  const [layer, family] = file.split('/')
  const name = layer === 'functions' ? family.replaceAll('-', ' ') : layer
  return name[0].toUpperCase() + name.slice(1)
}

/** Splits at the commas that are in no brackets. */
function parameterList(text) {
  let flat = text.replaceAll('=>', '')
  for (let before; before !== flat; ) {
    before = flat
    flat = flat.replace(/\([^()]*\)|<[^<>]*>|\{[^{}]*\}|\[[^[\]]*\]/g, '')
  }
  return flat.split(',').flatMap((parameter) => /(\.\.\.)?\w+\??(?=:)/.exec(parameter)?.[0] ?? [])
}

/** The ways to call a function, from the call signatures that follow its comment. */
function syntaxOf(name, rest) {
  const body = rest.slice(0, rest.search(/^\}/m))
  const forms = [...`\n  ${body}`.matchAll(/\n {2}(?:<.*?>)?\(((?:.|\n(?= {3}| {2}\)))*?)\): /g)].flatMap(
    ([, list]) => {
      const parameters = parameterList(list)
      const required = parameters.filter((parameter) => !parameter.endsWith('?')).length
      const names = parameters.map((parameter) => parameter.replace('?', ''))
      return Array.from(
        { length: names.length - required + 1 },
        (_, extra) => `${name}(${names.slice(0, required + extra).join(', ')})`,
      )
    },
  )
  return [...new Set(forms)]
}

function* entriesOf(file) {
  const text = readFileSync(join(SOURCE, file), 'utf8')
  for (const match of text.matchAll(COMMENT)) {
    const [whole, type, comment, constant] = match
    const name = type
      ? (CORE_NAMES[type] ?? new RegExp(`Factory<\\s*'(\\w+)',\\s*${type}\\b`).exec(text)?.[1])
      : constant?.replace(/^_/, '')
    if (!name) throw new Error(`${file}: a comment with @see belongs to no function or constant`)
    const [description, ...tags] = comment.replace(/^\s*\* ?/gm, '').split(/\n(?=@)/)
    const tagged = (tag) =>
      tags.filter((line) => line.startsWith(`@${tag} `)).map((line) => line.slice(tag.length + 2).trim())
    yield {
      name,
      category: categoryOf(file),
      syntax: type ? syntaxOf(name, text.slice(match.index + whole.length)) : [name],
      description: description.trim().replace(/\s+/g, ' '),
      examples: tagged('example').map((line) => {
        const [expression, result] = line.split(' // ')
        return { expression, result }
      }),
      seealso: tagged('see').flatMap((line) => line.split(/,\s*/)),
    }
  }
}

export function readDocComments() {
  return readdirSync(SOURCE, { recursive: true })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.generated.ts'))
    .flatMap((file) => [...entriesOf(file.replaceAll('\\', '/'))])
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
}
