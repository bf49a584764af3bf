// Builds the package. `--no-types` skips the declarations, and `--main-only` also /number and the browser script.
//
//   dist/*.js, dist/cjs         for Node, which loads a few files several times faster than hundreds
//   dist/parts                  the code behind the two index.js, most of which loads on first use
//   dist/modules, dist/number   one file per module, so that bundlers can leave most of them out
//   lib/browser/math.js         a script for pages, at the path that it has in mathjs
import { execFile } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { build } from 'tsup'
import { packedDocs } from './build/docs.mjs'
import { listFactories, regularFactories } from './build/factory-list.mjs'
import { writeInParts, writeWhole } from './build/node.mjs'
import { thirdPartyNotices } from './build/notices.mjs'
import { streamline } from './build/streamline.mjs'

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
const regular = regularFactories()

/** Replaces the two modules that the build writes itself. */
const derived = (all, docs) => ({
  name: 'derived',
  setup(esbuild) {
    esbuild.onLoad({ filter: /src[\\/]entry[\\/]all\.ts$/ }, () => ({ contents: all }))
    esbuild.onLoad({ filter: /docs\.generated\.ts$/ }, () => ({ contents: docs }))
  },
})
const quickToLoad = derived(factoryList(), packedDocs({ isCompressed: false }))
const small = derived(factoryList(regular), packedDocs({ isCompressed: true }))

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
}
const forBundlers = { ...common, noExternal: COPIED, esbuildPlugins: [small, keepImports] }
const forNode = { ...common, external: [/^node:/], noExternal: COPIED, esbuildPlugins: [quickToLoad] }

/** Bundles `entry` as `dist/<name>.js`, and gives its code. */
async function bundleForNode(name, entry) {
  await build({ ...forNode, entry: { [name]: entry }, outDir: 'dist' })
  return readFileSync(`dist/${name}.js`, 'utf8')
}

async function buildModules() {
  const modules = readdirSync('src', { recursive: true })
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .filter(
      (file) => file.endsWith('.ts') && !/\.as\.ts$|^src\/(cli|browser|number|entry\/number)\b/.test(file),
    )
  await build({ ...forBundlers, entry: modules, outDir: 'dist/modules' })
  streamline('dist/modules', 'index.js', regular)
}

async function buildMain() {
  await writeInParts(await bundleForNode('index', 'scripts/build/node-entry.mjs'))
  await writeWhole('dist/cli.js', await bundleForNode('cli', 'src/cli/main.ts'), 'esm')
  writeFileSync('dist/custom.js', CUSTOM.esm)
  writeFileSync('dist/cjs/custom.js', CUSTOM.cjs)
  writeFileSync('dist/cjs/package.json', COMMONJS)
  writeFileSync('dist/THIRD-PARTY-NOTICES.md', thirdPartyNotices())
}

async function buildNumber() {
  const { buildNumberModules } = await import('./build/number.mjs')
  await buildNumberModules('dist/number')
  const code = await bundleForNode('number', 'dist/number/number.js')
  await Promise.all([
    writeWhole('dist/number.js', code, 'esm'),
    writeWhole('dist/cjs/number.js', code, 'cjs'),
  ])
  streamline('dist/number', 'number.js')
}

async function buildBrowser() {
  const publish = `(math) => typeof module === 'object' && module?.exports ? (module.exports = math) : typeof define === 'function' && define.amd ? define([], () => math) : (globalThis.math = math)`
  await build({
    ...common,
    entry: { math: 'scripts/build/browser-entry.mjs' },
    esbuildPlugins: [small],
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
  buildModules(),
  buildMain(),
  ...(isMainOnly ? [] : [buildNumber(), buildBrowser()]),
  hasTypes && buildTypes(),
])
