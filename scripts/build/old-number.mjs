// Overwrites the built /number with the sources as number.mjs specializes them.
import { rmSync } from 'node:fs'
import { build } from 'esbuild'
import { buildNumberModules } from './number.mjs'
import { streamline } from './streamline.mjs'

await buildNumberModules('dist/number')
const options = { entryPoints: ['dist/number/number.js'], bundle: true, external: ['decimal.js', 'crypto'] }
await build({ ...options, format: 'esm', outfile: 'dist/number.js' })
await build({ ...options, format: 'cjs', outfile: 'dist/cjs/number.js' })
rmSync('dist/number.js.map')
rmSync('dist/cjs/number.js.map')
streamline('dist/number', 'number.js')
