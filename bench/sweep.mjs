// Times every function on each datatype beside mathjs, and lists the calls on which mathwright is slower.
// Usage: node bench/sweep.mjs [pattern of function names] [--all]
import * as mathjs from 'mathjs'
import * as mathwright from '../dist/index.js'

const SAMPLE_MICROSECONDS = 500
const pattern = new RegExp(process.argv.slice(2).find((word) => word !== '--all') ?? '')
const instances = [mathjs, mathwright].map(({ create, all }) => create(all))

const grid = (seed) =>
  Array.from({ length: 8 }, (_, i) =>
    Array.from({ length: 8 }, (_, j) => ((i * 7 + j * seed) % 5) + (i === j ? 30 : 0)),
  )

/** Two operands of each datatype. */
const OPERANDS = {
  number: () => [0.7, 2.3],
  integer: () => [12, 5],
  bigint: () => [12n, 5n],
  BigNumber: (m) => [m.bignumber('0.7'), m.bignumber('2.3')],
  Fraction: (m) => [m.fraction(7, 10), m.fraction(2)],
  Complex: (m) => [m.complex(0.7, 1.2), m.complex(2.3, -0.4)],
  Unit: (m) => [m.unit(40, 'deg'), m.unit(2, 'rad')],
  vector: () => [grid(3).flat(), grid(4).flat()],
  dense: (m) => [m.matrix(grid(3)), m.matrix(grid(4))],
  sparse: (m) => [m.sparse(grid(3)), m.sparse(grid(4))],
}
const SHAPES = { x: ([x]) => [x], 'x, x': (both) => both, 'x, callback': ([x]) => [x, (entry) => entry + 1] }

/** These change the instance, or take their operands for sizes. */
const SKIPPED =
  /^(typed|createUnit|zeros|ones|identity|resize|random|randomInt|matrixFromFunction|setPowerset|help)$/

function cpuMicroseconds() {
  const { user, system } = process.cpuUsage()
  return user + system
}

/** Compiled anew for each call, so that its call site sees one function, as a program's does. */
function loopFor(fn, args) {
  const names = args.map((_, i) => `a${i}`)
  const body = `return (count) => { let last; for (let i = 0; i < count; i++) last = fn(${names}); return last }`
  return new Function('fn', ...names, `${body} // ${Math.random()}`)(fn, ...args)
}

/** The best of some samples, in nanoseconds a call. */
function timeOf(loop, samples, microseconds) {
  let best = Infinity
  for (let count = 1, taken = 0; taken < samples; ) {
    const start = cpuMicroseconds()
    loop(count)
    const spent = cpuMicroseconds() - start
    if (spent < microseconds) count *= 3
    else [best, taken] = [Math.min(best, (1000 * spent) / count), taken + 1]
  }
  return best
}

function measure(name, operands, shape) {
  const loops = instances.map((m) => loopFor(m[name], shape(operands(m))))
  try {
    for (const loop of loops) loop(1)
  } catch {
    return undefined
  }
  const quick = loops.map((loop) => timeOf(loop, 2, SAMPLE_MICROSECONDS))
  // A near thing is measured again, long enough for both to be optimized.
  return quick[0] > 1.5 * quick[1] ? quick : loops.map((loop) => timeOf(loop, 5, 6 * SAMPLE_MICROSECONDS))
}

const names = Object.keys(instances[0]).filter(
  (name) => pattern.test(name) && !SKIPPED.test(name) && instances[0][name]?.signatures,
)
const rows = []
for (const name of names) {
  for (const [type, operands] of Object.entries(OPERANDS)) {
    for (const [label, shape] of Object.entries(SHAPES)) {
      const times = measure(name, operands, shape)
      if (times)
        rows.push({ call: `${name}(${label.replaceAll('x', type)})`, times, ratio: times[0] / times[1] })
    }
  }
}

rows.sort((a, b) => a.ratio - b.ratio)
const slower = rows.filter(({ ratio }) => ratio < 1)
console.log(
  `${'call'.padEnd(44)}${'mathjs ns'.padStart(12)}${'ours ns'.padStart(12)}${'speed-up'.padStart(10)}`,
)
for (const { call, times, ratio } of process.argv.includes('--all') ? rows : slower) {
  console.log(
    call.padEnd(44) +
      times.map((time) => time.toFixed(0).padStart(12)).join('') +
      ratio.toFixed(2).padStart(10),
  )
}
console.log(
  `${slower.length} of ${rows.length} calls are slower. The median speed-up is ${rows[rows.length >> 1].ratio.toFixed(1)}.`,
)
