import { spawnSync } from 'node:child_process'
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { pages, programsOf } from '../fixtures/manual.js'

const project = mkdtempSync(join(tmpdir(), 'mathwright-types-'))
afterAll(() => rmSync(project, { recursive: true }))

mkdirSync(join(project, 'node_modules'))
symlinkSync(resolve('.'), join(project, 'node_modules/mathwright'), 'junction')
for (const name of ['mathjs', 'complex.js', 'workerpool', 'csv-parse', '@types'])
  symlinkSync(resolve('node_modules', name), join(project, 'node_modules', name), 'junction')

function diagnostics(compiler, files, ...flags) {
  const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', ...flags]
  return spawnSync(process.execPath, [resolve(`node_modules/${compiler}/bin/tsc`), ...options, ...files], {
    cwd: project,
    encoding: 'utf8',
  })
}

test.each([
  ['typescript', 'mts', true],
  ['typescript', 'cts', false],
  ['typescript-5', 'mts', false],
  ['typescript-5', 'cts', true],
  ['typescript-4', 'mts', true],
])('the declarations compile under %s as .%s, with strict %s', (compiler, extension, strict) => {
  const files = readdirSync('types/api').map((file) => {
    const copy = file.replace(/ts$/, extension)
    copyFileSync(join('types/api', file), join(project, copy))
    return copy
  })
  // The older compilers are slow, and still parse all of the declarations.
  const flags = ['--strict', String(strict), '--skipLibCheck', String(compiler !== 'typescript')]
  expect(diagnostics(compiler, files, ...flags)).toMatchObject({ stdout: '', status: 0 })
})

test('a library can emit declarations for what it infers from ours', () => {
  const values =
    "matrix([1]) unit('m') index(1) lup([[1]]) parser() chain(1) create() typed({}) help('sin') Unit"
  const inferred = [...values.split(' ').map((call) => `math.${call}`), "new math.SymbolNode('x')"]
  writeFileSync(
    join(project, 'library.mts'),
    `import * as math from 'mathwright'\nexport const inferred = [${inferred.join(', ')}] as const`,
  )
  expect(diagnostics('typescript', ['library.mts'], '--declaration')).toMatchObject({ stdout: '', status: 0 })
})

test("the manual's examples compile", () => {
  const files = pages.flatMap((page) =>
    programsOf(readFileSync(page, 'utf8')).map((program, i) => {
      const file = `${basename(page, '.md')}-${i}.mts`
      writeFileSync(join(project, file), program)
      return file
    }),
  )
  expect(files.length).toBeGreaterThan(20)
  const flags = ['--noImplicitAny', 'false', '--types', 'node', '--skipLibCheck']
  expect(diagnostics('typescript', files, ...flags)).toMatchObject({ stdout: '', status: 0 })
})

test('the drop-in program is one that mathjs accepts', () => {
  writeFileSync(
    join(project, 'peer.mts'),
    readFileSync('types/api/drop-in.ts', 'utf8').replaceAll("'mathwright'", "'mathjs'"),
  )
  expect(diagnostics('typescript', ['peer.mts'], '--skipLibCheck')).toMatchObject({ stdout: '', status: 0 })
})
