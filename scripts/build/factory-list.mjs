// An `all.ts` finds its factories by searching two barrels as it loads. That keeps the name of every export in a
// bundle, and takes time at start-up, so the build does the search and writes out the result.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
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

/** The factories whose export is named as `byExportName` would name it, by their declarations. */
export function regularFactories() {
  const declarations = readdirSync('src', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [
      ...readFileSync(join('src', file), 'utf8').matchAll(
        /export const (\w+): (?:Factory|(Transform))<\s*'(\w+)'/g,
      ),
    ])
  return new Set(
    declarations.flatMap(([, name, suffix = '', fn]) =>
      name === `create${capitalized(fn)}${suffix}` ? name : [],
    ),
  )
}

/** Gives the code that replaces the `all.ts` at `file`. It spells out no name that is in `regular`. */
export async function listFactories(file) {
  const [library, language] = await Promise.all(
    ['library.ts', 'language.ts'].map((barrel) => factoriesOf(join(dirname(file), barrel))),
  )
  const names = [...library, ...language]
  const imports = `import { ${library} } from './library.js'
import { ${language} } from './language.js'`
  return (regular) =>
    regular
      ? `import { byExportName } from '${relative(dirname(file), 'src/core/export-name.js').replaceAll('\\', '/')}'
${imports}
export const factories = [${names}]
function named(irregular) {
  const exceptions = new Map(Object.entries(irregular).map(([name, factory]) => [factory, { [name]: factory }]))
  return Object.assign({}, ...factories.map((factory) => exceptions.get(factory) ?? byExportName(factory)))
}
export const all = named({ ${names.filter((name) => !regular.has(name))} })`
      : `${imports}\nexport const all = { ${names} }\nexport const factories = Object.values(all)`
}
