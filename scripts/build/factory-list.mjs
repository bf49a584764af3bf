// An `all.ts` finds its factories by searching two barrels as it loads. That keeps the name of every export in a
// bundle, and takes time at start-up, so the build does the search and writes out the result.
import { dirname, join } from 'node:path'
import { build } from 'esbuild'

const capitalized = (name) => name[0].toUpperCase() + name.slice(1)

export async function exportsOf(file) {
  const { metafile } = await build({
    entryPoints: [file],
    bundle: true,
    packages: 'external',
    format: 'esm',
    write: false,
    metafile: true,
  })
  return Object.values(metafile.outputs)[0].exports
}

async function factoriesOf(file) {
  const names = await exportsOf(file)
  // `createUnit` is no factory, but made by one.
  return names.filter(
    (name) =>
      /^create[A-Z]/.test(name) &&
      !name.endsWith('Dependencies') &&
      !names.includes(`create${capitalized(name)}`),
  )
}

/** The code that replaces the `all.ts` at `file`. */
export async function listFactories(file) {
  const [library, language] = await Promise.all(
    ['library.ts', 'language.ts'].map((barrel) => factoriesOf(join(dirname(file), barrel))),
  )
  return `import { ${library} } from './library.js'
import { ${language} } from './language.js'
export const all = { ${library}, ${language} }
export const factories = [${library}, ${language}]
`
}
