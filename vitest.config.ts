import { defineConfig } from 'vitest/config'

export default defineConfig({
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
    // As in the built package, we get our own copies of these; mathjs patches the ones that Node loads.
    server: { deps: { inline: ['complex.js', 'fraction.js'] } },
    coverage: { include: ['src/**/*.ts'], exclude: ['src/**/*.as.ts', 'src/**/*.generated.ts'] },
  },
})
