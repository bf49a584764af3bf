// Writes the files that Node loads.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { transform } from 'esbuild'
import { listExports } from './export-list.mjs'
import { splitIntoParts } from './parts.mjs'

function write(file, code) {
  // esbuild leaves regular expressions as they are, and one wide character makes V8 parse the file a quarter slower.
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, code.replace(/[\u0080-\uffff]/g, escaped))
}

const COMPACT = {
  minifyWhitespace: true,
  minifySyntax: true,
  legalComments: 'none',
  lineLimit: 200,
  target: 'es2022',
}

export async function writeWhole(file, code, format) {
  write(
    file,
    (await transform(code, { ...COMPACT, format, tsconfigRaw: { compilerOptions: { alwaysStrict: true } } }))
      .code,
  )
}

/** Only local names are shortened: the others show in stack traces. */
async function writePiece(name, parameters, body, result) {
  const { code } = await transform(body, { ...COMPACT, minifyIdentifiers: true })
  // The parentheses tell V8 that the function is about to run, so that it is parsed once.
  write(
    `dist/parts/${name}.cjs`,
    `'use strict'\nmodule.exports = (function (${parameters}) {${code}return ${result}\n})\n`,
  )
}

/** The ES module and the CommonJS one only name the exports. Each runs the pieces in dist/parts for itself. */
export async function writeInParts(bundle) {
  const { code, names } = listExports(bundle)
  const { pieces, imported } = splitIntoParts(code)
  const [main, ...parts] = pieces
  const given = imported.map(([, , local]) => local)
  const loader = `
    var $loaded = {}, $shared
    function $stub(part, name) {
      return (...args) => $load(part)[name](...args)
    }
    function $load(name) {
      if (!$shared) {
        const own = { ${[...given, ...main.gives]} }
        $shared = Object.assign(own, $pieces.common()(own))
      }
      return ($loaded[name] ??= $pieces[name]()($shared))
    }`
  await Promise.all([
    writePiece('main', ['$pieces', ...given], `${loader}\n${main.body}`, '$exports'),
    ...parts.map(({ name, takes, body, gives }) => writePiece(name, `{${takes}}`, body, `{${gives}}`)),
  ])
  // CommonJS, since an ES module cannot load another in the middle of a call. Bundlers can follow these calls.
  const requires = pieces.map(({ name }) => `  '${name}': () => require('./${name}.cjs'),\n`)
  write('dist/parts/index.cjs', `module.exports = {\n${requires.join('')}}\n`)

  const run = `$pieces.main()($pieces, ${imported.map((_, i) => `$${i}`)})`
  const imports = imported
    .map(([source, name], i) => `import { ${name} as $${i} } from '${source}'\n`)
    .join('')
  write(
    'dist/index.js',
    `${imports}import $pieces from './parts/index.cjs'\nexport const {${names.flatMap((name, i) => (name ? `${i}:${name}` : []))}} = ${run}\n`,
  )
  const requiredOnes = imported
    .map(([source, name], i) => `const $${i} = require('${source}').${name}\n`)
    .join('')
  write(
    'dist/cjs/index.js',
    `${requiredOnes}const $pieces = require('../parts/index.cjs')
const names = '${names.join(' ')}'.split(' ')
Object.defineProperty(exports, '__esModule', { value: true })
${run}.forEach((value, i) => names[i] && Object.defineProperty(exports, names[i], { value, enumerable: true }))
`,
  )
}
