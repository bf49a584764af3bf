// Builds the package. `--no-types` skips the declarations, and `--main-only` also /number and the browser script.
//
//   dist/*.js, dist/cjs         bundles for Node, which loads one file several times faster than hundreds
//   dist/modules, dist/number   one file per module, so that bundlers can leave most of them out
//   lib/browser/math.js         a script for pages, at the path that it has in mathjs
import { execFile } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { packedDocs } from './build/docs.mjs'
import { listFactories } from './build/factory-list.mjs'
import { thirdPartyNotices } from './build/notices.mjs'

const isMainOnly = process.argv.includes('--main-only')
const hasTypes = !isMainOnly && !process.argv.includes('--no-types')
const { version } = JSON.parse(readFileSync('package.json', 'utf8'))

const COMMONJS = '{ "type": "commonjs" }\n'

const factoryList = await listFactories('src/entry/all.ts')

const sources = {
  name: 'sources',
  setup(esbuild) {
    esbuild.onLoad({ filter: /src[\\/]entry[\\/]all\.ts$/ }, () => ({ contents: factoryList }))
    esbuild.onLoad({ filter: /docs\.generated\.ts$/ }, () => ({ contents: packedDocs() }))
    // seedrandom wants this only to make up a seed, and we always give one.
    esbuild.onResolve({ filter: /^crypto$/ }, ({ path }) => ({ path, namespace: 'empty' }))
    esbuild.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }))
  },
}

const keepImports = {
  name: 'keep-imports',
  setup: (esbuild) =>
    esbuild.onResolve({ filter: /^\./ }, ({ kind }) =>
      kind === 'entry-point' ? undefined : { external: true },
    ),
}

// We change the prototypes of complex.js and fraction.js, so we ship copies that nothing else uses. seedrandom is
// copied because it is CommonJS, which not every bundler reads.
const common = { bundle: true, target: 'es2022', platform: 'neutral', format: 'esm', plugins: [sources] }
const forBundlers = {
  ...common,
  external: ['decimal.js', 'typed-function/*'],
  plugins: [sources, keepImports],
}
const forNode = { ...common, external: ['decimal.js', 'node:*'], legalComments: 'none' }

async function buildMain() {
  const modules = readdirSync('src', { recursive: true })
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .filter(
      (file) => file.endsWith('.ts') && !/\.as\.ts$|^src\/(cli|browser|number|entry\/number)\b/.test(file),
    )
  const entryPoints = { index: 'src/index.ts', custom: 'src/custom.ts', cli: 'src/cli/main.ts' }
  const contents = `export * as index from './src/index.js'\nexport * as custom from './src/custom.js'`
  await Promise.all([
    build({ ...forBundlers, entryPoints: modules, outdir: 'dist/modules' }),
    build({ ...forNode, entryPoints, splitting: true, outdir: 'dist' }),
    build({
      ...forNode,
      stdin: { contents, resolveDir: '.' },
      format: 'cjs',
      outfile: 'dist/cjs/library.js',
    }),
  ])
  // Both entries come from one file, so that the factories of one work in the instances of the other.
  for (const entry of ['index', 'custom'])
    writeFileSync(
      `dist/cjs/${entry}.js`,
      `Object.defineProperty(exports, '__esModule', { value: true })\nObject.assign(exports, require('./library.js').${entry})\n`,
    )
  writeFileSync('dist/cjs/package.json', COMMONJS)
  writeFileSync('dist/THIRD-PARTY-NOTICES.md', thirdPartyNotices())
}

async function buildNumber() {
  const { buildNumberModules } = await import('./build/number.mjs')
  await buildNumberModules('dist/number')
  const seeded = 'dist/number/functions/probability/generator.js'
  await build({ ...forBundlers, entryPoints: [seeded], outfile: seeded, allowOverwrite: true })
  const entryPoints = ['dist/number/number.js']
  await Promise.all([
    build({ ...forNode, entryPoints, outdir: 'dist' }),
    build({ ...forNode, entryPoints, format: 'cjs', outdir: 'dist/cjs' }),
  ])
}

async function buildBrowser() {
  const contents = `import { math } from './src/browser.js'\npublish(math)`
  const publish = `(math) => typeof module === 'object' && module?.exports ? (module.exports = math) : typeof define === 'function' && define.amd ? define([], () => math) : (globalThis.math = math)`
  await build({
    ...common,
    stdin: { contents, resolveDir: '.' },
    banner: {
      js: `/*! mathwright ${version}, Apache-2.0. Includes complex.js, decimal.js, fraction.js, seedrandom and typed-function (MIT): see dist/THIRD-PARTY-NOTICES.md. */\n((publish) => {`,
    },
    footer: { js: `})(${publish})` },
    format: 'iife',
    minify: true,
    sourcemap: true,
    outfile: 'lib/browser/math.js',
  })
  writeFileSync('lib/browser/package.json', COMMONJS)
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
