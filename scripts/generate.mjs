// Writes the modules that are derived from others: the WebAssembly kernels and the help texts.
import { existsSync, statSync, writeFileSync } from 'node:fs'
import { readDocComments } from './doc-comments.mjs'

const NOTICE = '// Written by scripts/generate.mjs.\n'

async function generateSimd(source, target) {
  // Loading the compiler takes longer than the rest of the build.
  if (existsSync(target) && statSync(target).mtimeMs > statSync(source).mtimeMs) return
  const { main } = await import('assemblyscript/asc')
  let binary
  const flags = ['--outFile', 'simd.wasm', '-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert']
  const { error, stderr } = await main([source, ...flags], {
    writeFile: (_, bytes) => {
      binary = bytes
    },
  })
  if (error) throw new Error(stderr.toString())
  writeFileSync(
    target,
    `${NOTICE}export const SIMD_BINARY: string = '${Buffer.from(binary).toString('base64')}'\n`,
  )
}

function generateDocs(target) {
  const entries = readDocComments().map((entry) => [
    entry.name,
    { ...entry, examples: entry.examples.map(({ expression }) => expression) },
  ])
  const json = JSON.stringify(Object.fromEntries(entries), null, 1)
  writeFileSync(
    target,
    `${NOTICE}import type { DocEntry } from './doc-entry.js'\n\nexport const docs: Record<string, DocEntry> = ${json}\n`,
  )
}

await generateSimd('src/kernels/dense/simd.as.ts', 'src/kernels/dense/simd.generated.ts')
await generateSimd('src/kernels/lanes/lanes.as.ts', 'src/kernels/lanes/lanes.generated.ts')
generateDocs('src/expression/help/docs.generated.ts')
