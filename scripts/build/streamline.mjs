// Edits the modules that users' bundlers read, in ways that shrink a bundle and that minifiers do not find.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { posix } from 'node:path'
import MagicString from 'magic-string'
import { parseAst } from 'rollup/parseAst'
import { isVariable, reassigned, walk } from './syntax.mjs'

const declarators = (program) =>
  program.body.flatMap((statement) => (statement.declaration ?? statement).declarations ?? [])

const PURE = '/* @__PURE__ */ '

/** What a module computes as it loads matters only if somebody uses the value. */
export function markPure(text, program) {
  for (const { init } of declarators(program))
    if (init?.type === 'CallExpression' && !text.original.endsWith(PURE, init.start))
      text.prependRight(init.start, PURE)
}

/** The text of a module's constants that are short numbers, by name. */
function constantsOf(program) {
  const changing = reassigned(program)
  return new Map(
    declarators(program)
      .filter(
        ({ id, init }) =>
          /^[A-Z_\d]{3,}$/.test(id.name) && !changing.has(id.name) && /^\d.{0,4}$/.test(init?.raw),
      )
      .map(({ id, init }) => [id.name, init.raw]),
  )
}

/** A short number takes less room than a name. */
function inlineConstants(text, program, file, modules) {
  const constants = new Map(modules.get(file).constants)
  for (const { type, source, specifiers } of program.body) {
    const from = type === 'ImportDeclaration' && modules.get(posix.join(file, '..', source.value))
    for (const { imported, local } of from ? specifiers : [])
      constants.set(local.name, from.constants.get(imported?.name))
  }
  walk(program, (node, parent) => {
    const value = constants.get(node.name)
    if (value && node !== parent.id && isVariable(node, parent))
      text.overwrite(node.start, node.end, `${parent.shorthand ? `${node.name}: ` : ''}(${value})`)
    return node.type.endsWith('Specifier')
  })
}

const canBeArrow = (fn, text) =>
  !fn.generator && !fn.async && !/\b(this|arguments)\b/.test(text.original.slice(fn.start, fn.end))

/** Arrows are not hoisted, so they move ahead of everything that could call them. */
function toArrows(text, program) {
  const body = program.body.filter(({ type }) => type !== 'ImportDeclaration')
  const isPlain = (node) =>
    node.type === 'FunctionDeclaration' && /^[a-z]/.test(node.id.name) && canBeArrow(node, text)
  const firstOther = body.find((node) => !isPlain(node))
  for (const node of body.filter(isPlain)) {
    text.overwrite(node.start, node.id.end, `const ${node.id.name} = `)
    text.appendLeft(node.body.start, '=> ').appendLeft(node.end, ';\n')
    if (node.start > firstOther.start) text.move(node.start, node.end, firstOther.start)
  }
}

/** complex.js and fraction.js spell out `function`, and stand in for members that `Math` has had since ES2015. */
function modernize(text, program) {
  walk(program, (node) => {
    const { type, operator, left, key, value, init } = node
    // We replace theirs.
    if (key?.value === 'valueOf' && !node.method && value.type === 'FunctionExpression')
      return text.remove(node.start, text.original.indexOf(',', node.end) + 1)
    if (operator === '||' && left.object?.name === 'Math') return text.remove(left.end, node.end)
    if (type === 'Property' && value.type === 'FunctionExpression' && !node.method && node.kind === 'init')
      text.remove(key.end, text.original.indexOf('(', value.start))
    if (
      type === 'VariableDeclarator' &&
      init?.type === 'FunctionExpression' &&
      !init.id &&
      canBeArrow(init, text)
    )
      text.remove(init.start, text.original.indexOf('(', init.start)).appendLeft(init.body.start, '=> ')
  })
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
    text.overwrite(init.start, init.end, `${PURE}byExportName(${init.properties[0].value.name})`)
  const helper = posix.relative(posix.dirname(file), 'core/export-name.js')
  if (derived.length) text.append(`import { byExportName } from './${helper}'\n`)
}

/** gzip looks back 32 kB, so code that is alike should stand together. This order measured best of those tried. */
const ORDER = [
  'kernels/real',
  'kernels/complex',
  'kernels/big',
  'kernels/distributions',
  'kernels/calculus',
  'kernels',
  'units/data',
  'core',
  'functions/physics',
  'functions/constants',
  'scalars',
  'functions/trigonometry',
  'functions/matrix',
  'functions/linear-algebra',
  'functions',
  'expression/transforms',
  'units',
  'expression/nodes',
  'expression/help',
  'expression',
  'matrices',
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
  const modules = new Map(
    files.map((file) => {
      const text = new MagicString(readFileSync(`${folder}/${file}`, 'utf8'))
      const program = parseAst(text.original)
      return [file, { text, program, constants: constantsOf(program) }]
    }),
  )
  for (const [file, { text, program }] of modules) {
    markPure(text, program)
    inlineConstants(text, program, file, modules)
    if (/^scalars\/(complex|fraction)\.js$/.test(file)) modernize(text, program)
    deriveDependencies(text, program, file, regular)
    toArrows(text, program)
    writeFileSync(`${folder}/${file}`, (file === entry ? layout(files) : '') + text)
  }
}
