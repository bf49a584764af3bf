import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import * as source from '../../src/index.js'

const run = (input, type = 'module') =>
  execFileSync(process.execPath, [`--input-type=${type}`], { input, encoding: 'utf8' }).trim()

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

describe.each(["import { create } from 'mathwright'", "const { create } = require('mathwright')"])(
  '%s',
  (start) => {
    const type = start.startsWith('import') ? 'module' : 'commonjs'

    test('a stack trace names real functions', () =>
      expect(
        run(`${start}; try { create().parse('1 +') } catch ({ stack }) { console.log(stack) }`, type),
      ).toMatch(/at Parser\.primary /))

    test('source maps lead to the source', () => {
      const program = `process.setSourceMapsEnabled(true)
        Promise.resolve().then(async () => {
          const { det } = ${type === 'module' ? "await import('mathwright')" : "require('mathwright')"}
          try { det([[1, 2]]) } catch ({ stack }) { console.log(stack) }
        })`
      expect(run(program, type)).toMatch(/src[\\/]functions[\\/]linear-algebra[\\/][\w-]+\.ts:\d+/)
    })
  },
)

test('the main entry and /custom share their classes', () => {
  const program = `import * as main from 'mathwright'
    import * as custom from 'mathwright/custom'
    const math = custom.create(main.sqrtDependencies)
    console.log(math.sqrt(-4) instanceof main.Complex, 'evaluate' in math)`
  expect(run(program)).toBe('true false')
})

// One wide character makes V8 hold and parse the whole file as two-byte text, which is a quarter slower.
test('the file that Node imports is ASCII', () =>
  expect(readFileSync('dist/index.js', 'utf8').match(/.{0,30}[\u0080-\uffff]/g)).toBeNull())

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
    expect(metafile.inputs).toHaveProperty([
      start.startsWith('import') ? 'dist/index.js' : 'dist/cjs/index.js',
    ])
    expect(run(outputFiles[0].text)).toBe('2\\cdot x pi')
  },
)
