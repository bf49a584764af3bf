// Writes the modules that are derived from others: the WebAssembly kernels and the help texts.
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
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

function writeDocs(target, typePath, entries) {
  const json = JSON.stringify(Object.fromEntries(entries.map((entry) => [entry.name, entry])), null, 1)
  writeFileSync(
    target,
    `${NOTICE}import type { DocEntry } from '${typePath}'\n\nexport const docs: Record<string, DocEntry> = ${json}\n`,
  )
}

function generateDocs() {
  const entries = readDocComments().map((entry) => ({
    ...entry,
    examples: entry.examples.map(({ expression }) => expression),
  }))
  writeDocs('src/expression/help/docs.generated.ts', './doc-entry.js', entries)

  // `/number` gets the syntax and first sentence of what it exports: the rest speaks of other datatypes.
  const exported = ['functions', 'bound', 'config']
    .map((file) => readFileSync(`src/entry/number/${file}.ts`, 'utf8'))
    .join('')
  const brief = entries
    .filter(({ name }) => new RegExp(`^export const _?${name}:`, 'm').test(exported))
    .map(({ name, syntax, description }) => ({
      name,
      syntax,
      description: description.split(/(?<=\.)\s/)[0],
    }))
  writeDocs('src/entry/number/docs.generated.ts', '../../expression/help/doc-entry.js', brief)

  // `/lite` says which entry has a name that it lacks.
  const inNumber = brief.map(({ name }) => name)
  const inMain = entries.map(({ name }) => name).filter((name) => !inNumber.includes(name))
  writeFileSync(
    'src/entry/lite/names.generated.ts',
    `${NOTICE}export const IN_NUMBER: string = '${inNumber.join(' ')}'\nexport const IN_MAIN: string = '${inMain.join(' ')}'\n`,
  )
}

await generateSimd('src/kernels/dense/simd.as.ts', 'src/kernels/dense/simd.generated.ts')
await generateSimd('src/kernels/lanes/lanes.as.ts', 'src/kernels/lanes/lanes.generated.ts')
await generateSimd('src/kernels/fft/simd.as.ts', 'src/kernels/fft/simd.generated.ts')
generateDocs()
