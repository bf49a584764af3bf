// Edits the modules that users' bundlers read, in ways that shrink a bundle and that minifiers do not find.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { posix } from 'node:path'
import MagicString from 'magic-string'
import { parseAst } from 'rollup/parseAst'
import { isVariable, reassigned, walk } from './syntax.mjs'

const declarators = (program) =>
  program.body.flatMap((statement) => (statement.declaration ?? statement).declarations ?? [])

/** What a module computes as it loads matters only if somebody uses the value. */
export function markPure(text, program) {
  for (const { init } of declarators(program))
    if (init?.type === 'CallExpression') text.appendLeft(init.start, '/* @__PURE__ */ ')
}

/** A short number takes less room than a name. */
function inlineConstants(text, program) {
  const changing = reassigned(program)
  const constants = new Map(
    declarators(program)
      .filter(
        ({ id, init }) =>
          /^[A-Z_\d]{3,}$/.test(id.name) && !changing.has(id.name) && /^\d.{0,4}$/.test(init?.raw),
      )
      .map((declarator) => [declarator.id.name, declarator]),
  )
  walk(program, (node, parent) => {
    const constant = constants.get(node.name)
    if (constant && node !== constant.id && isVariable(node, parent))
      text.overwrite(
        node.start,
        node.end,
        `${parent.shorthand ? `${node.name}: ` : ''}(${constant.init.raw})`,
      )
    return node.type === 'ExportSpecifier'
  })
}

/** Arrows are not hoisted, so they move ahead of everything that could call them. */
function toArrows(text, program) {
  const body = program.body.filter(({ type }) => type !== 'ImportDeclaration')
  const isPlain = (node) =>
    node.type === 'FunctionDeclaration' &&
    !node.generator &&
    !node.async &&
    /^[a-z]/.test(node.id.name) &&
    !/\b(this|arguments)\b/.test(text.original.slice(node.start, node.end))
  const firstOther = body.find((node) => !isPlain(node))
  for (const node of body.filter(isPlain)) {
    text.overwrite(node.start, node.id.end, `const ${node.id.name} = `)
    text.appendLeft(node.body.start, '=> ').appendLeft(node.end, ';\n')
    if (node.start > firstOther.start) text.move(node.start, node.end, firstOther.start)
  }
}

/** `sinDependencies = { createSin }` says no more than the factory knows. */
function deriveDependencies(text, program, file, regular) {
  const derived = declarators(program).filter(
    ({ id, init }) =>
      id.name?.endsWith('Dependencies') &&
      init.properties?.length === 1 &&
      regular.has(init.properties[0].key.name),
  )
  for (const { init } of derived)
    text.overwrite(init.start, init.end, `/* @__PURE__ */ byExportName(${init.properties[0].value.name})`)
  const helper = posix.relative(posix.dirname(file), 'core/export-name.js')
  if (derived.length) text.append(`import { byExportName } from './${helper}'\n`)
}

/** gzip looks back 32 kB, so code that is alike should stand together. */
const ORDER = [
  'kernels/real',
  'kernels/complex',
  'kernels/big',
  'kernels/distributions',
  'kernels/calculus',
  'kernels',
  'core',
  'scalars',
  'units',
  'matrices',
  'functions',
  'expression/help',
  'expression',
  'algebra',
]

/** Bundlers lay modules out in the order of their first import. These imports take nothing, and so keep nothing. */
const layout = (files) =>
  [...new Set(ORDER.flatMap((folder) => files.filter((file) => file.startsWith(`${folder}/`))))]
    .map((file) => `import {} from './${file}'\n`)
    .join('')

/** `regular` has the names of the factories that `byExportName` gets right. */
export function streamline(folder, entry, regular = new Set()) {
  const files = readdirSync(folder, { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.js'))
    .sort()
  for (const file of files) {
    const text = new MagicString(readFileSync(`${folder}/${file}`, 'utf8'))
    const program = parseAst(text.original)
    markPure(text, program)
    inlineConstants(text, program)
    deriveDependencies(text, program, file, regular)
    toArrows(text, program)
    writeFileSync(`${folder}/${file}`, (file === entry ? layout(files) : '') + text)
  }
}
