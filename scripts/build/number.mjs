// Derives `mathwright/number` from the sources of the whole library.
import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { transform } from 'esbuild'
import { rollup } from 'rollup'
import { slimDocs } from './docs.mjs'
import { exportsOf, listFactories, regularFactories } from './factory-list.mjs'
import { specialize } from './specialize.mjs'

const source = (path) => resolve('src', `${path}.ts`)

const REPLACED = new Map([
  [source('entry/all'), source('entry/number/all')],
  [source('functions/matrix/matrix'), source('entry/number/absent')],
  [source('functions/matrix/index'), source('entry/number/absent')],
])

/** Modules whose factory is replaced by one that refuses: its export, and the member that it makes. */
const LEFT_OUT = new Map([
  [source('scalars/bignumber'), ['createBigNumberClass', 'BigNumber']],
  [source('scalars/complex'), ['createComplexClass', 'Complex']],
  [source('scalars/fraction'), ['createFractionClass', 'Fraction']],
  [source('matrices/factories/dense-matrix'), ['createDenseMatrixClass', 'DenseMatrix']],
  [source('functions/linear-algebra/inv'), ['createInv', 'inv']],
])

/** On arrays, these would bring in linear algebra. */
const SCALAR_ONLY = ['arithmetic/multiply', 'exponential/pow', 'linear-algebra/norm'].map((path) =>
  source(`functions/${path}`),
)

const forNumbers = (names) => ({
  name: 'for-numbers',
  resolveId(path, importer) {
    if (!importer) return resolve(path)
    if (!path.startsWith('.')) return path.endsWith('.ts') ? path : false
    const file = resolve(importer, '..', path.replace(/\.js$/, '.ts'))
    return REPLACED.get(file) ?? file
  },
  async load(file) {
    if (LEFT_OUT.has(file)) {
      const [factory, name] = LEFT_OUT.get(file)
      const standIn = JSON.stringify(source('entry/number/stand-in'))
      return `import { standIn } from ${standIn}\nexport const ${factory} = /* @__PURE__ */ standIn('${name}')`
    }
    if (file === source('entry/number/all')) return (await listFactories(file))(regularFactories())
    if (file === source('expression/help/docs.generated')) return slimDocs(names)
    const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } }
    const { code: emitted } = await transform(await readFile(file, 'utf8'), { loader: 'ts', tsconfigRaw })
    const code = emitted.replaceAll('// @__NO_SIDE_EFFECTS__', '')
    return specialize(code, this.parse(code), { scalarOnly: SCALAR_ONLY.includes(file) })
  },
})

/** Writes one file per module to `dir`. */
export async function buildNumberModules(dir) {
  const names = new Set(await exportsOf('src/number.ts'))
  const bundle = await rollup({
    input: 'src/number.ts',
    plugins: [forNumbers(names)],
    treeshake: { moduleSideEffects: false, propertyReadSideEffects: false, tryCatchDeoptimization: false },
  })
  await bundle.write({ dir, preserveModules: true, preserveModulesRoot: 'src' })
}
