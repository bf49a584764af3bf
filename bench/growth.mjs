// Time and peak memory at large sizes, each in a process of its own: node bench/growth.mjs
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import * as math from '../dist/index.js'
import { list, square } from './inputs.mjs'

function seconds(work) {
  const start = performance.now()
  work()
  return (performance.now() - start) / 1000
}

function gigaflops(order) {
  const [a, b] = [square(order), square(order)]
  return `${((2 * order ** 3) / 1e9 / seconds(() => math.multiply(a, b))).toFixed(1)} GFLOP/s`
}

function heapAfter(from, to) {
  for (let i = from; i < to; i++) math.evaluate(i % 2 ? `x * ${i}` : `${i} cm to m`, { x: 1 })
  globalThis.gc()
  return (process.memoryUsage().heapUsed / 1e6).toFixed(1)
}

const cases = {
  'multiply, 1,000 × 1,000': () => gigaflops(1000),
  'multiply, 2,000 × 2,000': () => gigaflops(2000),
  'a million distinct texts': () =>
    `heap ${heapAfter(0, 1e5)} MB after a tenth, ${heapAfter(1e5, 1e6)} MB after all`,
  'tridiagonal of order 1,000,000: add, multiply, transpose, solve'() {
    const order = 1e6
    const index = list(3 * order - 2, (k) => Math.floor((k + 1) / 3) + ((k + 1) % 3) - 1)
    const values = index.map((_, k) => (k % 3 === 0 ? 4 : -1))
    const ptr = list(order + 1, (j) => Math.min(Math.max(3 * j - 1, 0), index.length))
    const a = math.SparseMatrix.fromJSON({ values, index, ptr, size: [order, order] })
    const steps = [
      () => math.add(a, a),
      () => math.multiply(a, a),
      () => math.transpose(a),
      () =>
        math.lusolve(
          a,
          list(order, () => 1),
        ),
    ]
    return `${steps.map((step) => seconds(step).toFixed(2)).join(', ')} s`
  },
}

if (process.argv[2])
  console.log(
    `| ${process.argv[2]} | ${cases[process.argv[2]]()} | ${Math.round(process.resourceUsage().maxRSS / 1024)} MB |`,
  )
else {
  console.log('| Case | Result | Peak memory |\n|---|---|---|')
  for (const name of Object.keys(cases))
    execFileSync(process.execPath, ['--expose-gc', fileURLToPath(import.meta.url), name], {
      stdio: 'inherit',
    })
}
