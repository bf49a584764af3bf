import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { createContext, runInContext } from 'node:vm'
import { gzipSync } from 'node:zlib'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import { build, transform } from 'esbuild'
import { rollup } from 'rollup'
import { describe, expect, test } from 'vitest'
import { create, docs } from '../../src/index.js'

const BUNDLERS = {
  async esbuild(contents) {
    const stdin = { contents, resolveDir: '.' }
    const { outputFiles, warnings } = await build({
      stdin,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    })
    expect(warnings).toEqual([])
    return outputFiles[0].text
  },
  async rollup(contents) {
    const input = resolve('program.js')
    const program = {
      name: 'program',
      resolveId: (id) => (id === input ? id : null),
      load: (id) => (id === input ? contents : null),
    }
    const onwarn = ({ message }) => expect.fail(message)
    const bundle = await rollup({ input, plugins: [program, nodeResolve()], onwarn })
    const { output } = await bundle.generate({ format: 'es' })
    return (await transform(output[0].code, { minify: true, format: 'esm' })).code
  },
}

// Imports, entry, a call that gives 6, and the most kB after minifying and gzip: a tenth above the measured size.
const PROGRAMS = [
  ['{ add }', '', 'add(2, 4)', 15.5],
  ['{ sqrt }', '', 'sqrt(36)', 20.6],
  ['{ multiply }', '', 'multiply([1, 2], [2, 2])', 19.3],
  ['{ unit }', '', "unit('6000 m').toNumber('km')", 41.9],
  ['{ evaluate }', '', "evaluate('det([2, 0; 0, 3])')", 382],
  ['* as math', '', "(globalThis.math = math).evaluate('3!')", 395],
  ['{ create, addDependencies }', '/custom', 'create(addDependencies).add(2, 4)', 23.6],
  ['{ sqrt }', '/number', 'sqrt(36)', 12.7],
  ['{ evaluate }', '/number', "evaluate('3!')", 148],
  [
    '{ create, evaluateDependencies, addDependencies }',
    '/number',
    "create([evaluateDependencies, addDependencies]).evaluate('2 + 4')",
    83.5,
  ],
]

test('a bundle that is lowered to ES2015 gives the same results, on an engine of 2020', async () => {
  const examples = [
    ...Object.values(docs).flatMap(({ examples }) => examples),
    ...['bigint(3) ^ bigint(50)', 'fraction(4, 9) ^ fraction(-3, 2)', 'log(fraction(27, 8), fraction(9, 4))'],
    ...[
      'round(fraction("0.1(6)"), 3)',
      'fraction(7, 2) mod 2',
      'sqrt(fraction(4, 9) m^2)',
      'factorize("x^6 - 1")',
    ],
  ]
  const results = (create, texts) =>
    ['number', 'BigNumber', 'Fraction', 'bigint'].flatMap((number) => {
      const math = create({ number, randomSeed: 1 })
      return texts.map((text) => {
        try {
          return `${text}: ${math.format(math.evaluate(text))}`
        } catch (error) {
          return `${text}: ${error.message}`
        }
      })
    })
  const { outputFiles } = await build({
    stdin: { contents: "import { create } from 'mathwright'; globalThis.create = create", resolveDir: '.' },
    bundle: true,
    target: 'es2015',
    logLevel: 'error',
    write: false,
  })
  const engine = createContext({ texts: examples, performance, atob })
  runInContext(
    `for (const prototype of [Array.prototype, String.prototype, Object.getPrototypeOf(Int8Array).prototype])
      for (const name of 'at findLast findLastIndex toReversed toSorted toSpliced with replaceAll'.split(' '))
        delete prototype[name]
    delete Object.hasOwn, delete globalThis.WeakRef, delete globalThis.FinalizationRegistry`,
    engine,
  )
  // The globals of a context are slow to read, and each bigint literal has become a call of one.
  const globals = 'Array, BigInt, Math, Number, Object'
  runInContext(`((${globals}) => {${outputFiles[0].text}})(${globals})`, engine)
  expect([...runInContext(`(${results})(create, texts)`, engine)]).toEqual(results(create, examples))
})

test.each(['complex.js', 'fraction.js'])('bundlers get one copy of %s, and so one class', (name) => {
  const carriers = readdirSync('dist/modules', { recursive: true }).filter(
    (file) =>
      file.endsWith('.js') && readFileSync(`dist/modules/${file}`, 'utf8').includes(`node_modules/${name}/`),
  )
  expect(carriers).toHaveLength(1)
})

describe.each(Object.entries(BUNDLERS))('%s', (_, bundle) => {
  test.each(PROGRAMS)('%s from mathwright%s', async (names, entry, call, kilobytes) => {
    const input = await bundle(`import ${names} from 'mathwright${entry}'\nconsole.log(String(${call}))`)
    expect(execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' })).toBe('6\n')
    expect(gzipSync(input, { level: 9 }).length).toBeLessThan(1000 * kilobytes)
  })
})
