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

const sumOf = (n, term) => list(n, term).join(' + ')
const identity = (n) => math.identity(n, n, 'sparse')

function repeat(n, step) {
  for (let k = 0; k < n; k++) step(k)
}

/** Each makes its input for a size, and gives the work to time. Ten times the size should take ten times as long. */
const scaling = {
  'append to a dense matrix': [
    1e5,
    (n, m = math.matrix()) =>
      () =>
        repeat(n, (k) => m.set([k], k)),
  ],
  'append to a sparse matrix': [
    1e5,
    (n, m = math.sparse()) =>
      () =>
        repeat(n, (k) => m.set([k, k], 1)),
  ],
  'assign each entry of an array': [
    1e5,
    (n, A = Array(n).fill(0), code = math.compile('A[k + 1] = k')) =>
      () =>
        repeat(n, (k) => code.evaluate({ A, k })),
  ],
  createUnit: [
    5000,
    (n, own = math.create()) =>
      () =>
        repeat(n, (k) => own.createUnit(`rod${k}x`, `${k + 1} m`)),
  ],
  'concat of many parts': [
    2000,
    (n, parts = list(n, (k) => Array(100).fill(k))) =>
      () =>
        math.concat(...parts),
  ],
  'sparse lup': [
    1e4,
    (n, a = identity(n)) =>
      () =>
        math.lup(a),
  ],
  'sparse concat': [
    1e4,
    (n, a = identity(n)) =>
      () =>
        math.concat(a, a),
  ],
  'sparse kron': [
    1e4,
    (n, a = identity(n)) =>
      () =>
        math.kron(a, identity(3)),
  ],
  'sparse deepEqual': [
    1e5,
    (n, a = identity(n)) =>
      () =>
        math.deepEqual(a, a),
  ],
  'sparse sum, max, median and std along a dimension': [
    1e4,
    (n, a = identity(n)) =>
      () =>
        [math.sum, math.max, math.median, math.std].map((statistic) => statistic(a, 1)),
  ],
  'simplify of like terms': [
    2000,
    (n, text = sumOf(n, (k) => `${k} * x${k % 9}`)) =>
      () =>
        math.simplify(text),
  ],
  'simplify of unlike terms': [
    2000,
    (n, text = sumOf(n, (k) => `${k} * x${k}`)) =>
      () =>
        math.simplify(text),
  ],
  'expand, derivative and rationalize of a polynomial': [
    2000,
    (n, text = sumOf(n, (k) => `3 * x^${k}`)) =>
      () => [math.expand(text), math.derivative(text, 'x'), math.rationalize(text)],
  ],
  'rationalize, factorize and solve of a sum of distinct variables': [
    2000,
    (n, text = sumOf(n, (k) => `x${k}`)) =>
      () => [math.rationalize(text), math.factorize(text), math.solve(text, 'x1')],
  ],
  'untaken branches': [
    50,
    (n, parser = math.parser()) =>
      () => {
        parser.evaluate('f0(x) = x')
        repeat(n, (k) => parser.evaluate(`f${k + 1}(x) = x > 0 ? f${k}(x + 1) : f${k}(x - 1)`))
        repeat(100, (x) => parser.evaluate(`f${n}(${x})`))
      },
  ],
  'nested percentages': [
    30,
    (n, text = `${'('.repeat(n)}x${' + 5%)'.repeat(n)}`) =>
      () =>
        repeat(100, () => [math.parse(text).cloneDeep().evaluate({ x: 1 }), math.freeVariables(text)]),
  ],
}

function atTwoSizes([n, prepare]) {
  prepare(n)()
  const [small, large] = [n, 10 * n].map((size) => seconds(prepare(size)))
  return `${small.toFixed(3)} s at ${n}, ${large.toFixed(3)} s at ${10 * n}: ${(large / small).toFixed(0)} times`
}

const cases = {
  ...Object.fromEntries(Object.entries(scaling).map(([name, job]) => [name, () => atTwoSizes(job)])),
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
