// Builds the package. `--no-types` skips the declarations, and `--main-only` also /number and the browser script.
//
//   dist/*.js, dist/cjs         bundles for Node, which loads one file several times faster than hundreds
//   dist/modules, dist/number   one file per module, so that bundlers can leave most of them out
//   lib/browser/math.js         a script for pages, at the path that it has in mathjs
import { execFile } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { build } from 'tsup'
import { packedDocs } from './build/docs.mjs'
import { listFactories } from './build/factory-list.mjs'
import { thirdPartyNotices } from './build/notices.mjs'

const isMainOnly = process.argv.includes('--main-only')
const hasTypes = !isMainOnly && !process.argv.includes('--no-types')
const { version } = JSON.parse(readFileSync('package.json', 'utf8'))

const COMMONJS = '{ "type": "commonjs" }\n'

// See build/node-entry.mjs.
const LEAN = "Symbol.for('mathwright.leanCreate')"
const CUSTOM = {
  esm: `import { create as whole } from './index.js'\nexport * from './index.js'\nexport const create = whole[${LEAN}]\n`,
  cjs: `const whole = require('./index.js')\nmodule.exports = { __esModule: true, ...whole, create: whole.create[${LEAN}] }\n`,
}

const factoryList = await listFactories('src/entry/all.ts')

const sources = {
  name: 'sources',
  setup(esbuild) {
    esbuild.onLoad({ filter: /src[\\/]entry[\\/]all\.ts$/ }, () => ({ contents: factoryList }))
    esbuild.onLoad({ filter: /docs\.generated\.ts$/ }, () => ({ contents: packedDocs() }))
  },
}

const keepImports = {
  name: 'keep-imports',
  setup: (esbuild) =>
    esbuild.onResolve({ filter: /^\./ }, ({ kind }) =>
      kind === 'entry-point' ? undefined : { external: true },
    ),
}

// We change the prototypes of complex.js and fraction.js, so we ship copies that nothing else uses.
const COPIED = ['complex.js', 'fraction.js']

const common = {
  config: false,
  silent: true,
  target: 'es2022',
  platform: 'neutral',
  format: 'esm',
  splitting: false,
  removeNodeProtocol: false,
  outExtension: () => ({ js: '.js' }),
  esbuildPlugins: [sources],
}
const forBundlers = { ...common, noExternal: COPIED, esbuildPlugins: [sources, keepImports] }
// Parsing is most of the time that an import takes. Names stay, for stack traces.
const forNode = {
  ...common,
  external: [/^node:/],
  noExternal: COPIED,
  minifyWhitespace: true,
  minifySyntax: true,
  esbuildOptions: (options) => Object.assign(options, { legalComments: 'none', lineLimit: 200 }),
}

/** esbuild leaves regular expressions as they are, and one wide character makes V8 parse the file a quarter slower. */
function escapeToAscii(file) {
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[\u0080-\uffff]/g, escaped))
}

async function buildMain() {
  const modules = readdirSync('src', { recursive: true })
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .filter(
      (file) => file.endsWith('.ts') && !/\.as\.ts$|^src\/(cli|browser|number|entry\/number)\b/.test(file),
    )
  const index = 'scripts/build/node-entry.mjs'
  await Promise.all([
    build({ ...forBundlers, entry: modules, outDir: 'dist/modules' }),
    build({ ...forNode, entry: { index, cli: 'src/cli/main.ts' }, outDir: 'dist' }),
    build({ ...forNode, entry: { index }, format: 'cjs', outDir: 'dist/cjs' }),
  ])
  for (const file of ['dist/index.js', 'dist/cjs/index.js', 'dist/cli.js']) escapeToAscii(file)
  writeFileSync('dist/custom.js', CUSTOM.esm)
  writeFileSync('dist/cjs/custom.js', CUSTOM.cjs)
  writeFileSync('dist/cjs/package.json', COMMONJS)
  writeFileSync('dist/THIRD-PARTY-NOTICES.md', thirdPartyNotices())
}

async function buildNumber() {
  const { buildNumberModules } = await import('./build/number.mjs')
  await buildNumberModules('dist/number')
  const entry = ['dist/number/number.js']
  await Promise.all([
    build({ ...forNode, entry, outDir: 'dist' }),
    build({ ...forNode, entry, format: 'cjs', outDir: 'dist/cjs' }),
  ])
}

async function buildBrowser() {
  const publish = `(math) => typeof module === 'object' && module?.exports ? (module.exports = math) : typeof define === 'function' && define.amd ? define([], () => math) : (globalThis.math = math)`
  await build({
    ...common,
    entry: { math: 'scripts/build/browser-entry.mjs' },
    noExternal: [/./],
    banner: {
      js: `/*! mathwright ${version}, Apache-2.0. Includes complex.js, decimal.js, fraction.js, seedrandom and typed-function (MIT): see dist/THIRD-PARTY-NOTICES.md. */\n((publish) => {`,
    },
    footer: { js: `})(${publish})` },
    format: 'iife',
    minify: true,
    outDir: 'lib/browser',
  })
  writeFileSync('lib/browser/package.json', COMMONJS)
  // Node cannot see the names in such a script, so its `import` gets declarations that promise none.
  for (const file of ['math.mjs', 'math.d.mts'])
    writeFileSync(`lib/browser/${file}`, "import math from './math.js'\nexport default math\n")
  writeFileSync(
    'lib/browser/math.d.ts',
    `declare const math: import('../../dist/cjs/index.js').MathJsInstance\nexport = math\nexport as namespace math\n`,
  )
}

async function buildTypes() {
  const tsc = ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly', '--outDir', 'dist/modules']
  await promisify(execFile)(process.execPath, tsc)
  cpSync('dist/modules', 'dist/cjs', {
    recursive: true,
    filter: (path) => path.endsWith('.d.ts') || statSync(path).isDirectory(),
  })
}

for (const folder of ['dist', 'lib']) rmSync(folder, { recursive: true, force: true })
await Promise.all([
  buildMain(),
  ...(isMainOnly ? [] : [buildNumber(), buildBrowser()]),
  hasTypes && buildTypes(),
])
