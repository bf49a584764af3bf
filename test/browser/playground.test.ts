import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchChromium } from './chromium.js'

const server = spawn(process.execPath, ['scripts/playground.mjs'], { stdio: ['ignore', 'pipe', 'inherit'] })
const address = /http\S+/.exec(String(await once(server.stdout, 'data')))[0]

let browser: Awaited<ReturnType<typeof launchChromium>>
beforeAll(async () => {
  browser = await launchChromium()
})
afterAll(async () => {
  server.kill()
  await browser?.close()
})

async function open(text, width = 1200) {
  const page = await browser.newPage({ viewport: { width, height: 800 } })
  await page.goto(text === undefined ? address : `${address}#${new URLSearchParams({ text })}`)
  return page
}

const textsOf = (page, selector) =>
  expect.poll(() => page.locator(selector).allTextContents(), { timeout: 10_000 })

test.each([1200, 360])(
  'the first page has results, formulas, a plot and a marked error at %i px',
  async (width) => {
    const page = await open(undefined, width)
    await textsOf(page, 'output').toContain('5 inch')
    await textsOf(page, 'mark').toEqual(['raduis'])
    await textsOf(page, '.error').toEqual([expect.stringContaining('"radius"')])
    expect(await page.locator('.katex').count()).toBe(7)
    expect(await page.locator('canvas').count()).toBe(1)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width)
  },
)

test('results follow typing, and the link holds the text', async () => {
  const page = await open('')
  await page.locator('textarea').click()
  await page.keyboard.type('a = 6\na * 7 # 100% & é\n\n')
  await page.keyboard.press('Backspace')
  await page.keyboard.insertText('ans + 1\n"<b>x</b>"')
  const results = ['6', '42', '43', '"<b>x</b>"']
  await textsOf(page, 'output').toEqual(results)
  const other = await browser.newPage()
  await other.goto(page.url())
  await textsOf(other, 'output').toEqual(results)
  expect(await other.locator('textarea, b').count()).toBe(4)
})

test('a line that is too much is refused, and the others go on', async () => {
  const page = await open(
    'zeros(1e5, 1e5)\nf(n) = n < 1 ? 1 : f(n - 1) + f(n - 1)\nplot(f, 90, 99)\nplot(1)\n1 + 1',
  )
  await textsOf(page, '.error').toEqual(
    ['maxElements', 'timeMs', 'plot takes'].map((text) => expect.stringContaining(text)),
  )
  await textsOf(page, 'output').toEqual(['2'])
})
