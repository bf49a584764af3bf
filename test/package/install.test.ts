import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'

const MINUTES = 60_000
const folder = mkdtempSync(join(tmpdir(), 'mathwright-'))
afterAll(() => rmSync(folder, { recursive: true }))

const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim()

function install(name, spec) {
  const project = join(folder, name)
  mkdirSync(project)
  writeFileSync(join(project, 'package.json'), '{ "private": true }')
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', spec)
  return project
}

function expectToWork(project, name) {
  const node = (type, code) => run(project, process.execPath, `--input-type=${type}`, '-e', code)
  const body = `console.log([
    main.evaluate('12.7 cm to inch').format(3),
    number.sqrt(-4),
    old.sqrt === number.sqrt,
    custom.create(main.addDependencies).add(1, 2),
    browser.bignumber(1).div(8),
  ].join())`
  const paths = { main: '', number: '/number', old: '/lib/esm/number', custom: '/custom' }
  const each = (write) => Object.entries(paths).map(([local, path]) => write(local, name + path))
  const script = `'${name}/lib/browser/math.js'`
  const imports = [
    ...each((local, path) => `import * as ${local} from '${path}'`),
    `import browser from ${script}`,
  ]
  const requires = [
    ...each((local, path) => `const ${local} = require('${path}')`),
    `const browser = require(${script})`,
  ]
  expect(node('module', [...imports, body].join('\n'))).toBe('5 inch,NaN,true,3,0.125')
  expect(node('commonjs', [...requires, body].join('\n'))).toBe('5 inch,NaN,true,3,0.125')
  expect(node('commonjs', `console.log(require('${name}/package.json').name)`)).toBe('mathwright')
  expect(run(project, join(project, 'node_modules/.bin/mathwright'), '12.7 cm to inch')).toBe('5 inch')
}

let tarball: string
beforeAll(() => {
  // A copy without `prepare`, which would rebuild dist under the other tests.
  const stage = join(folder, 'stage')
  const { scripts: _, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'))
  for (const name of [...manifest.files.map((path) => path.split('/')[0]), 'README.md', 'LICENSE'])
    cpSync(name, join(stage, name), { recursive: true })
  writeFileSync(join(stage, 'package.json'), JSON.stringify(manifest))
  tarball = join(stage, run(stage, 'npm', 'pack', '--silent'))
}, 2 * MINUTES)

test('the tarball works under the name mathjs', { timeout: 2 * MINUTES }, () => {
  const project = install('tarball', `mathjs@file:${tarball}`)
  expectToWork(project, 'mathjs')
  const notices = readFileSync(join(project, 'node_modules/mathjs/dist/THIRD-PARTY-NOTICES.md'), 'utf8')
  expect(notices.match(/Permission is hereby granted/g)).toHaveLength(5)
  const readme = readFileSync(join(project, 'node_modules/mathjs/README.md'), 'utf8')
  const links = [...readme.matchAll(/\]\(([\w/-]+\.md)/g)].map(([, path]) => path)
  expect(links).toContain('docs/syntax.md')
  expect(links.filter((path) => !existsSync(join(project, 'node_modules/mathjs', path)))).toEqual([])
})

test('publint finds nothing', () =>
  expect(run(folder, resolve('node_modules/.bin/publint'), '--strict', tarball)).toContain('All good'))

test('arethetypeswrong finds nothing', { timeout: 2 * MINUTES }, () =>
  expect(run(folder, resolve('node_modules/.bin/attw'), tarball)).toContain('No problems found'),
)

test.skipIf(!existsSync('.git'))('a git URL builds and works', { timeout: 5 * MINUTES }, () => {
  // The files as they are now, committed or not.
  const repository = join(folder, 'repository')
  const files = run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard').split('\n')
  for (const file of files.filter(existsSync)) cpSync(file, join(repository, file))
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']
  run(repository, 'git', 'init')
  run(repository, 'git', 'add', '.')
  run(repository, 'git', ...author, 'commit', '-m', 'Test')
  expectToWork(install('git', `git+${pathToFileURL(repository)}`), 'mathwright')
})
