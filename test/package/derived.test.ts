import { execFileSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import * as source from '../../src/index.js'

const run = (input) =>
  execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' }).trim()

// The build rewrites the code in one way for Node, and in another for bundlers.
describe.each(['cjs/index.js', 'index.js', 'modules/index.js'])('dist/%s', async (file) => {
  const loaded = await import(resolve(`dist/${file}`))
  const built = loaded.default ?? loaded

  test('has every export and factory of the source, by the same names', () => {
    const outline = (library) =>
      Object.keys(library)
        .sort()
        .map((name) => [name, name.endsWith('Dependencies') && Object.keys(library[name])])
    const factories = ({ all }) => Object.entries(all).map(([name, { fn }]) => `${name} ${fn}`)
    expect(outline(built)).toEqual(outline(source))
    expect(factories(built).sort()).toEqual(factories(source).sort())
  })

  test('binds each export to its own factory', () => {
    const shown = (library) =>
      Object.keys(source).map((name) => [name, library[name]?.fn, library.typeOf(library[name])])
    expect(shown(built)).toEqual(shown(source))
    for (const [name, value] of Object.entries(source)) {
      if (value?.signatures) expect(built[name].name).toBe(value.name)
      else if (/number|Unit/.test(source.typeOf(value))) expect(String(built[name])).toBe(String(value))
    }
  })

  test('has the help texts, which programs can change', () => {
    expect(built.docs).toEqual(source.docs)
    const { sin } = built.docs
    built.docs.sin = { name: 'sine' }
    expect(built.help('sin').doc.name).toBe('sine')
    built.docs.sin = sin
  })

  test('gives the same result for every example', () => {
    const examples = Object.values(source.docs).flatMap(({ examples }) => examples)
    const results = ({ create }) => {
      const math = create({ randomSeed: 1 })
      return examples.map((text) => [text, math.parse(text).toTex(), math.format(math.evaluate(text))])
    }
    expect(results(built)).toEqual(results(source))
  })
})

test('Node loads a part only when it is needed', () => {
  const loaded = run(`
    import { createRequire } from 'node:module'
    import { basename } from 'node:path'
    import { create, det } from 'mathwright'
    const show = () => console.log(Object.keys(createRequire(process.execPath).cache).map((file) => basename(file, '.cjs')).join())
    create().evaluate('sin(1) + 2')
    show()
    det([[1, 2], [3, 4]])
    show()`)
  expect(loaded).toBe('index,main\nindex,main,common,linear-algebra')
})

test('the core that Node parses on import stays small', () =>
  expect(statSync('dist/parts/main.cjs').size).toBeLessThan(325_000))

test.each(["import * as math from 'mathwright'", "const math = require('mathwright')"])(
  'the files for Node can be bundled: %s',
  async (start) => {
    const contents = `${start}; console.log(math.evaluate('derivative("x^2", "x")').toTex(), math.docs.pi.name)`
    const options = {
      bundle: true,
      platform: 'node',
      conditions: [],
      format: 'esm',
      write: false,
      metafile: true,
    }
    const { outputFiles, metafile } = await build({ stdin: { contents, resolveDir: '.' }, ...options })
    expect(metafile.inputs).toHaveProperty(['dist/parts/algebra.cjs'])
    expect(run(outputFiles[0].text)).toBe('2\\cdot x pi')
  },
)
