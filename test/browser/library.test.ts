import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from './chromium.js'

// Served as scripts, because code that the test driver injects is exempt from the page's policy.
const CHECKS = `
function runChecks() {
  const works = (attempt) => { try { attempt(); return true } catch { return false } }
  const hasEval = works(() => new Function(''))
  const hasWasm = works(() => new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)))
  let usedSimd = false
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(target, args) { const instance = new target(...args); usedSimd = true; return instance },
  })

  const n = 96
  const table = (entry) => Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)))
  const a = table((i, j) => (i * 7 + j * 3) % 11 - 5)
  const expected = table((i, j) => a[i].reduce((sum, x, k) => sum + x * a[k][j], 0))
  const isProductRight = String(math.multiply(a, a)) === String(expected)

  const formula = math.create({ jit: true }).compile('2 x + 1')
  let oddSum = 0
  for (let x = 0; x < 200; x++) oddSum += formula.evaluate({ x })

  math.config({ number: 'BigNumber', precision: 20 })
  const texts = ['12.7 cm to inch', 'sqrt(2)', 'derivative("x^2", "x")'].map((text) => String(math.evaluate(text)))
  return { hasEval, hasWasm, usedSimd, isProductRight, oddSum, texts }
}`

const FILES = {
  '/': '<!doctype html><script src="math.js"></script><script src="page.js"></script>',
  '/math.js': readFileSync('lib/browser/math.js'),
  '/page.js': `${CHECKS}
    globalThis.results = {
      page: runChecks(),
      worker: new Promise((resolve, reject) =>
        Object.assign(new Worker('worker.js'), { onmessage: ({ data }) => resolve(data), onerror: reject })),
    }`,
  '/worker.js': `importScripts('math.js')\n${CHECKS}\npostMessage(runChecks())`,
}

let browser: Awaited<ReturnType<typeof launchChromium>>
beforeAll(async () => {
  browser = await launchChromium()
})
afterAll(() => browser?.close())

describe.each([
  ['without a policy', {}, true],
  ['where eval and WebAssembly are forbidden', { 'content-security-policy': "default-src 'self'" }, false],
])('%s', (_, headers, isAllowed) => {
  const server = createServer(({ url }, response) => {
    const type = url === '/' ? 'text/html' : 'text/javascript'
    response.writeHead(url in FILES ? 200 : 404, { ...headers, 'content-type': type }).end(FILES[url])
  })
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'))
  afterAll(() => server.close())

  test.each(['page', 'worker'])('the library works in a %s', async (place) => {
    const page = await browser.newPage()
    await page.goto(`http://127.0.0.1:${server.address().port}/`)
    expect(await page.evaluate((name) => globalThis.results[name], place)).toEqual({
      hasEval: isAllowed,
      hasWasm: isAllowed,
      usedSimd: isAllowed,
      isProductRight: true,
      oddSum: 200 ** 2,
      texts: ['5 inch', '1.4142135623730950488', '2 * x'],
    })
    await page.close()
  })
})
