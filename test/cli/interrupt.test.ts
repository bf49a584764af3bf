import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, test } from 'vitest'

// A terminal would send the signal. This process only claims to have one.
const AT_A_TERMINAL = `process.stdin.isTTY = true; await import('./dist/cli.js')`

const CASES = [
  ['keeps the variables', 'f(n) = n < 1 ? 1 : f(n - 1) + f(n - 1)', 'f(80)', 'a * f(1)'],
  ['restores decimal.js', 'config({ precision: 3e5 })', 'bignumber(3).sqrt()', 'a + bignumber(20.7).round()'],
]

test.skipIf(process.platform === 'win32').each(CASES)(
  'SIGINT stops a calculation and %s',
  async (_, setUp, slow, answer) => {
    const env = { ...process.env, MATHWRIGHT_HISTORY: '' }
    const child = spawn(process.execPath, ['--input-type=module', '-e', AT_A_TERMINAL], { env })
    let screen = ''
    child.stdout.on('data', (chunk) => {
      screen += chunk
    })
    const shows = (text) => expect.poll(() => screen, { timeout: 30_000 }).toContain(text)
    try {
      child.stdin.write(`a = 21; ${setUp}; "ready"\n${slow}\n`)
      await shows('"ready"')
      await new Promise((resolve) => setTimeout(resolve, 1000))
      child.kill('SIGINT')
      await shows('Stopped')
      child.stdin.end(`${answer}\n`)
      expect(await once(child, 'close')).toEqual([0, null])
      expect(screen).toContain('42\n')
    } finally {
      child.kill()
    }
  },
)
