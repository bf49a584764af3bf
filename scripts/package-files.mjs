// Writes what the package holds beside its code: declarations for `require`, module markers and the notices.
import { appendFileSync, cpSync, statSync, writeFileSync } from 'node:fs'
import { thirdPartyNotices } from './notices.mjs'

const COMMONJS = '{ "type": "commonjs" }\n'
// Node cannot see the names in the browser script, so its `import` gets declarations that promise none.
const DEFAULT_ONLY = "import math from './math.js'\nexport default math\n"

const FILES = {
  'dist/THIRD-PARTY-NOTICES.md': thirdPartyNotices(),
  'dist/cjs/package.json': COMMONJS,
  'lib/browser/package.json': COMMONJS,
  'lib/browser/math.mjs': DEFAULT_ONLY,
  'lib/browser/math.d.mts': DEFAULT_ONLY,
  'lib/browser/math.d.ts':
    "declare const math: import('../../dist/cjs/index.js').MathJsInstance\nexport = math\nexport as namespace math\n",
}

for (const [file, text] of Object.entries(FILES)) writeFileSync(file, text)

// Only a declaration file can say this, so the source cannot. Programs write `math.Matrix` without an import.
appendFileSync('dist/modules/index.d.ts', 'export as namespace math\n')

// TypeScript takes a declaration's module system from the nearest package.json, so each system needs a copy.
cpSync('dist/modules', 'dist/cjs', {
  recursive: true,
  filter: (path) => path.endsWith('.d.ts') || statSync(path).isDirectory(),
})
