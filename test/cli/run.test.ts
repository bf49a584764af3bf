import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PassThrough, Readable, Writable } from 'node:stream'
import { afterAll, describe, expect, test } from 'vitest'
import { run } from '../../src/cli/run.js'

const folder = mkdtempSync(join(tmpdir(), 'mathwright-'))
afterAll(() => rmSync(folder, { recursive: true }))

function save(content, name = 'script.txt') {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

function sink(isTTY) {
  const stream = new Writable({
    write(chunk, _, done) {
      stream.text += chunk
      done()
    },
  })
  return Object.assign(stream, { text: '', isTTY })
}

async function command(args, chunks = []) {
  const [stdout, stderr] = [sink(false), sink(false)]
  const stdin = Readable.from(chunks.map((chunk) => Buffer.from(chunk)))
  const code = await run(args, { stdin, stdout, stderr, env: {} })
  return { code, out: stdout.text, err: stderr.text }
}

async function prompt(keys, env = {}) {
  const screen = sink(true)
  const stdin = Object.assign(new PassThrough(), { isTTY: true })
  const done = run([], { stdin, stdout: screen, stderr: screen, env: { MATHWRIGHT_HISTORY: '', ...env } })
  for (const key of [...keys, 'exit\r']) {
    stdin.write(key)
    await new Promise(setImmediate)
  }
  expect(await done).toBe(0)
  return screen.text
}

describe('arguments', () => {
  test.each([
    [['12.7 cm to inch'], '5 inch'],
    [['-2 + 3', '-pi', '--2'], '1\n-3.1415926535898\n2'],
    [['a = 2;', 'a^3', 'ans + 1; ans'], '8\n8'],
    [['--precision', '3', '2/3'], '0.667'],
    [['--number=bignumber', '--precision=30', '1/3'], `0.${'3'.repeat(30)}`],
    [['--number=BigNumber', '1/3'], `0.${'3'.repeat(64)}`],
    [['--number=Fraction', '0.1 + 0.2'], '3/10'],
    [['--json', '2i', '"a"', 'f(x) = x'], '{"mathjs":"Complex","re":0,"im":2}\n"a"\n"f(x)"'],
    [['--tex', '1/2'], '\\frac{1}{2}'],
    [['--string', '--parenthesis=auto', '(a)+(b*c)'], 'a + b * c'],
    [['--string', '--', '--x'], '-(-x)'],
    [['--version'], JSON.parse(readFileSync('package.json', 'utf8')).version],
  ])('%j', async (args, out) => expect(await command(args)).toEqual({ code: 0, out: `${out}\n`, err: '' }))

  test('--help lists the options', async () => expect((await command(['-h'])).out).toContain('--precision'))

  test.each([
    [['--jsno'], 'Unknown option --jsno'],
    [['--number=real'], 'one of number, BigNumber'],
    [['--precision'], 'whole number'],
    [['--tex', '--json'], 'cannot be combined'],
  ])('%j is refused', async (args, message) =>
    expect(await command(args)).toEqual({ code: 2, out: '', err: expect.stringContaining(message) }),
  )

  test('a missing file is named', async () =>
    expect((await command(['lone.txt'])).err).toContain('There is no file "lone.txt"'))
})

describe('scripts', () => {
  const script = '# café\n\nA = [\n  1, 2; # first\n  3, 4\n];\ndet(A)\n2 ×\n 3\n“é€”\n'
  const windows = script.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80')
  const wide = (text) => Buffer.from(text, 'utf16le')

  test.each(
    Object.entries({
      'UTF-8': Buffer.from(script),
      'UTF-8 with a mark and CRLF': Buffer.from(`\ufeff${script.replaceAll('\n', '\r\n')}`),
      'CR, and none at the end': Buffer.from(script.trim().replaceAll('\n', '\r')),
      'UTF-16LE': wide(`\ufeff${script}`),
      'UTF-16BE': wide(`\ufeff${script}`).swap16(),
      'UTF-16LE without a mark': wide(script),
      'UTF-16BE without a mark': wide(script).swap16(),
      'Windows-1252': Buffer.from(windows, 'latin1'),
    }),
  )('%s', async (_, bytes) => {
    const expected = { code: 0, out: '-2\n6\n"é€"\n', err: '' }
    expect(await command([save(bytes)])).toEqual(expected)
    const trickle = [...bytes].map((byte) => [byte])
    expect(await command([], trickle)).toEqual(expected)
  })

  test('a stray NUL does not make a text UTF-16', async () =>
    expect((await command([save('1 + 1 # a\0b\n2 + 2\n')])).out).toBe('2\n4\n'))

  test('files, standard input and expressions share variables', async () =>
    expect((await command([save('a = 2;'), '-', 'a * b'], ['b = 3;'])).out).toBe('6\n'))

  test('a matrix of many lines', async () =>
    expect((await command([], [`sum([\n${'1, 2;\n'.repeat(5000)}0, 0])\n7`])).out).toBe('15000\n7\n'))

  test('an error has its file, line and marker, and ends the run', async () => {
    const file = save('1\r\n\r\n[2,\r\n sqr(4)]\r\n5')
    const { code, out, err } = await command([file])
    expect([code, out]).toEqual([1, '1\n'])
    expect(err).toContain(`${file}:4:2: Error: Undefined function sqr\n   sqr(4)]\n   ^^^`)
  })

  test('an unfinished end is an error', async () =>
    expect((await command([], ['1\n(2 +\n\n'])).err).toContain('<stdin>:2:5: SyntaxError'))

  test('UTF-32 is refused by name', async () =>
    expect((await command([], [[255, 254, 0, 0, 49, 0, 0, 0]])).err).toMatch(/^<stdin>: The text is UTF-32/))

  test('a closed pipe ends it quietly', async () => {
    const stdout = new Writable({
      write: (_, __, done) => done(Object.assign(new Error(), { code: 'EPIPE' })),
    })
    const stderr = sink(false)
    expect(await run(['1', 'unknown'], { stdin: Readable.from([]), stdout, stderr, env: {} })).toBe(0)
    expect(stderr.text).toBe('')
  })
})

describe('the prompt', () => {
  test('continues lines and aligns matrices', async () =>
    expect(await prompt(['[1, 200;\r', '30, 4]\r'])).toContain('[[ 1, 200],\n [30,   4]]'))

  test('goes on after an error, and keeps ans', async () =>
    expect(await prompt(['6 * 7\r', 'nope\r', 'ans + 1\r'])).toMatch(/Undefined symbol nope.*43/s))

  test('completes functions, variables and units', async () => {
    expect(await prompt(['factoria', '\t', '(5)\r'])).toContain('120')
    expect(await prompt(['velocity = 9;\r', 'velo', '\t', '^2\r'])).toContain('81')
    expect(await prompt(['2000 m to kilomete', '\t', '\r'])).toContain('2 kilometer')
  })

  test('has help and clear', async () =>
    expect(await prompt(['help\r', 'help sqrt\r', 'q = 1\r', 'clear\r', 'q\r'])).toMatch(
      /the last result.*Name: sqrt.*Undefined symbol q/s,
    ))

  test('Ctrl-C drops an unfinished expression', async () =>
    expect(await prompt(['100 +\r', '5', '\x03', '\x03', '11 * 2\r'], { NO_COLOR: '1' })).toContain('\n22\n'))

  test('remembers lines from one run to the next', async () => {
    const env = { MATHWRIGHT_HISTORY: save('1\n'.repeat(3000), 'history') }
    await prompt(['111 * 3\r'], env)
    expect(await prompt(['\x1b[A', '\x1b[A', '\r'], env)).toContain('333')
    expect(readFileSync(env.MATHWRIGHT_HISTORY, 'utf8').length).toBeLessThan(2100)
  })

  test('honours NO_COLOR', async () => {
    expect(await prompt(['1\r'])).toContain('\x1b[36m1')
    expect(await prompt(['1\r'], { NO_COLOR: '1' })).not.toContain('\x1b[39m')
  })
})
