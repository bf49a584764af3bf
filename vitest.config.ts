import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'

// `BUILD=dist/index.js npx vitest run` tests what the build made of the main entry, in place of the source.
const { BUILD } = process.env

export default defineConfig({
  resolve: { alias: BUILD ? [{ find: /^.*\/src\/index\.js$/, replacement: resolve(BUILD) }] : [] },
  test: {
    include: ['test/**/*.test.ts'],
    // These need Chromium: npm run test:browser.
    exclude: ['test/browser/**'],
    setupFiles: ['test/setup.ts'],
    // Instances share no state, so files can share a module graph: loading it is most of a file's time.
    isolate: false,
    // Hostile input must be refused within a modest heap.
    execArgv: ['--max-old-space-size=512'],
    testTimeout: 60_000,
    // By default one core is left free, which doubles the time on a machine with two.
    maxWorkers: '100%',
    // As in the built package, we get our own copies of these; mathjs patches the ones that Node loads.
    server: { deps: { inline: ['complex.js', 'fraction.js'], external: [/\/dist\//] } },
    coverage: { include: ['src/**/*.ts'], exclude: ['src/**/*.as.ts', 'src/**/*.generated.ts'] },
  },
})
