//   dist/modules          one file per module, so that bundlers can leave most of them out
//   dist/*.js, dist/cjs   for Node, which loads one file seven times faster than hundreds
//   lib/browser/math.js   a script for pages, at the path that it has in mathjs
import type { Plugin } from 'esbuild'
import { defineConfig, type Options } from 'tsup'
import { version } from './package.json'

/** Leaves the imports that match as they are, or under another path. */
const external = (filter: RegExp, renamed?: string): Plugin => ({
  name: 'external',
  setup: (build) =>
    build.onResolve({ filter }, ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path: renamed ?? path, external: true },
    ),
})

/** seedrandom asks for `crypto` only to make up a seed, and we always give it one. */
const withoutCrypto: Plugin = {
  name: 'without-crypto',
  setup(build) {
    build.onResolve({ filter: /^crypto$/ }, ({ path }) => ({ path, namespace: 'empty' }))
    build.onLoad({ filter: /./, namespace: 'empty' }, () => ({ loader: 'empty', contents: '' }))
  },
}

const common: Options = {
  target: 'es2020',
  platform: 'neutral',
  format: 'esm',
  sourcemap: true,
  splitting: false,
  silent: true,
  removeNodeProtocol: false,
  esbuildOptions: (options) => Object.assign(options, { lineLimit: 200 }),
  outExtension: () => ({ js: '.js' }),
  // We change the prototypes of the first two, so nothing else may use our copies. Rollup cannot read the third.
  noExternal: ['complex.js', 'fraction.js', /^seedrandom/],
}

function forNode(entry: Options['entry'], ...plugins: Plugin[]): Options[] {
  const typedFunction = external(/^typed-function\//, 'typed-function')
  // Names stay, for stack traces.
  const options = { ...common, entry, minifyWhitespace: true, minifySyntax: true }
  return [
    { ...options, outDir: 'dist', esbuildPlugins: [withoutCrypto, ...plugins] },
    {
      ...options,
      outDir: 'dist/cjs',
      format: 'cjs',
      // Its ES module loads seven times faster, but `require` needs the bare name. Listed, so that the plugin sees it.
      noExternal: [...(common.noExternal ?? []), /^typed-function/],
      esbuildPlugins: [withoutCrypto, typedFunction, ...plugins],
    },
  ]
}

const PUBLISH = `(math) => typeof module === 'object' && module && module.exports ? (module.exports = math) : typeof define === 'function' && define.amd ? define([], () => math) : (globalThis.math = math)`

export default defineConfig([
  {
    ...common,
    entry: ['src/**/*.ts', '!**/*.as.ts', '!src/cli', '!src/entry/node', '!src/entry/browser.ts'],
    outDir: 'dist/modules',
    esbuildPlugins: [withoutCrypto, external(/^\./)],
  },
  ...forNode({ index: 'src/entry/node/index.ts', number: 'src/number.ts', lite: 'src/lite.ts' }),
  ...forNode({ custom: 'src/entry/node/custom.ts' }, external(/^\.\/index\.js$/)),
  {
    ...common,
    entry: { cli: 'src/cli/main.ts' },
    target: 'node20',
    external: [/^node:/],
    esbuildPlugins: [withoutCrypto],
  },
  {
    ...common,
    entry: { math: 'src/entry/browser.ts' },
    outDir: 'lib/browser',
    format: 'iife',
    minify: true,
    noExternal: [/./],
    esbuildPlugins: [withoutCrypto],
    banner: {
      js: `/*! mathwright ${version}, Apache-2.0. Includes complex.js, decimal.js, fraction.js, seedrandom and typed-function (MIT): see dist/THIRD-PARTY-NOTICES.md. */\n((publish) => {`,
    },
    footer: { js: `})(${PUBLISH})` },
  },
])
