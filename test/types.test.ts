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
import { join, resolve } from 'node:path'
import { afterAll, expect, test } from 'vitest'

const project = mkdtempSync(join(tmpdir(), 'mathwright-types-'))
afterAll(() => rmSync(project, { recursive: true }))

mkdirSync(join(project, 'node_modules'))
symlinkSync(resolve('.'), join(project, 'node_modules/mathwright'), 'junction')
symlinkSync(resolve('node_modules/mathjs'), join(project, 'node_modules/mathjs'), 'junction')

function diagnostics(compiler, files, ...flags) {
  const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', ...flags]
  return spawnSync(process.execPath, [resolve(`node_modules/${compiler}/bin/tsc`), ...options, ...files], {
    cwd: project,
    encoding: 'utf8',
  })
}

test.each([
  ['typescript', 'mts'],
  ['typescript', 'cts'],
  ['typescript-5', 'mts'],
  ['typescript-5', 'cts'],
])('the declarations compile under %s as .%s', (compiler, extension) => {
  const files = readdirSync('types/api').map((file) => {
    const copy = file.replace(/ts$/, extension)
    copyFileSync(join('types/api', file), join(project, copy))
    return copy
  })
  expect(diagnostics(compiler, files)).toMatchObject({ stdout: '', status: 0 })
})

test('the drop-in program is one that mathjs accepts', () => {
  writeFileSync(
    join(project, 'peer.mts'),
    readFileSync('types/api/drop-in.ts', 'utf8').replaceAll("'mathwright'", "'mathjs'"),
  )
  expect(diagnostics('typescript', ['peer.mts'], '--skipLibCheck')).toMatchObject({ stdout: '', status: 0 })
})
