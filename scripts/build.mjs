// Builds dist. `--no-types` skips the declarations.
//
//   dist/*.js, dist/cjs   bundles for Node, which loads one file several times faster than hundreds
//   dist/modules          one file per module, so that bundlers can leave most of them out
import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { build } from 'tsup'

const ENTRIES = { index: 'src/index.ts', custom: 'src/custom.ts' }

// We change the prototypes of these two, so we ship copies that nothing else uses.
const PRIVATE_COPIES = ['complex.js', 'fraction.js']

const common = {
  config: false,
  silent: true,
  target: 'es2022',
  platform: 'neutral',
  outExtension: () => ({ js: '.js' }),
}

const keepImports = {
  name: 'keep-imports',
  setup: (esbuild) =>
    esbuild.onResolve({ filter: /^\./ }, ({ kind }) =>
      kind === 'entry-point' ? undefined : { external: true },
    ),
}

const modules = readdirSync('src', { recursive: true })
  .map((file) => `src/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.as.ts') && !file.startsWith('src/cli/'))

rmSync('dist', { recursive: true, force: true })

const forNode = { ...common, noExternal: [...PRIVATE_COPIES, /^typed-function/] }
await Promise.all([
  build({
    ...forNode,
    entry: { ...ENTRIES, cli: 'src/cli/main.ts' },
    format: 'esm',
    outDir: 'dist',
    external: [/^node:/],
    removeNodeProtocol: false,
  }),
  build({ ...forNode, entry: ENTRIES, format: 'cjs', outDir: 'dist/cjs' }),
  build({
    ...common,
    entry: modules,
    format: 'esm',
    outDir: 'dist/modules',
    splitting: false,
    noExternal: PRIVATE_COPIES,
    esbuildPlugins: [keepImports],
  }),
])
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n')

if (!process.argv.includes('--no-types')) {
  execFileSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly', '--outDir', 'dist/modules'],
    { stdio: 'inherit' },
  )
  cpSync('dist/modules', 'dist/cjs', {
    recursive: true,
    filter: (path) => path.endsWith('.d.ts') || statSync(path).isDirectory(),
  })
}
