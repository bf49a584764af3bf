// Times small calls of every function on each datatype beside mathjs, and lists those on which mathwright is slower.
// Usage: node bench/sweep.mjs [pattern, such as '^pow\(' or 'Unit'] [--part 1/4] [--all]
import { parseArgs } from 'node:util'
import * as mathjs from 'mathjs'
import * as mathwright from '../dist/index.js'
import { callsOf } from './sweep-calls.mjs'

/** A call goes on to the next, longer look while its speed-up is below `doubtful`. */
const LOOKS = [
  { samples: 3, milliseconds: 0.15, doubtful: 2 },
  { samples: 8, milliseconds: 0.5, doubtful: 1.1 },
  { samples: 12, milliseconds: 1 },
]

/** Two timings of the same code differ by this much, so a speed-up nearer to 1 is a tie. */
const NOISE = 0.05

const { values: options, positionals } = parseArgs({
  options: { all: { type: 'boolean' }, part: { type: 'string', default: '1/1' } },
  allowPositionals: true,
})
const instances = [mathjs, mathwright].map(({ create, all }) => create(all))

/**
 * Compiled anew for each call, so that its call site sees one function, as a program's does. It reads the arguments
 * from an array and stores the result, so that V8 can neither fold the call nor drop it.
 */
function loopFor(fn, args) {
  const call = `fn(${args.map((_, k) => `state[${k}]`)})`
  const body = `return (count) => { for (let i = 0; i < count; i++) state[${args.length}] = ${call} }`
  return new Function('fn', 'state', `${body} // ${Math.random()}`)(fn, [...args, null])
}

/** A function that gives the nanoseconds a call, from a run of at least some milliseconds. */
function samplerFor(loop) {
  let count = 1
  return (milliseconds) => {
    for (; ; count *= 2) {
      const start = performance.now()
      loop(count)
      const spent = performance.now() - start
      if (spent >= milliseconds) return (1e6 * spent) / count
    }
  }
}

/**
 * Whether both libraries take the call. Every call runs here, wanted or not, so that the code which functions share has
 * seen all types in a part of the sweep as in the whole.
 */
function rehearse({ name, argumentsFor }, libraries) {
  try {
    for (const math of libraries) math[name](...argumentsFor(math))
    return true
  } catch {
    return false
  }
}

/** The libraries take turns, and each keeps its best sample, since noise only adds time. */
function look(row, { samples, milliseconds }) {
  for (let taken = 0; taken < samples; taken++)
    row.times = row.samplers.map((sample, k) => Math.min(row.times[k], sample(milliseconds)))
  row.speedUp = row.times[0] / row.times[1]
}

const pattern = new RegExp(positionals[0] ?? '')
const [part, parts] = options.part.split('/').map(Number)
Error.stackTraceLimit = 0
const rows = callsOf(instances[0])
  .filter((call) => rehearse(call, instances))
  .filter(({ label }, i) => pattern.test(label) && i % parts === part - 1)
  .map(({ label, name, argumentsFor }) => ({
    label,
    samplers: instances.map((math) => samplerFor(loopFor(math[name], argumentsFor(math)))),
    times: [Infinity, Infinity],
  }))

// Each look is a pass of its own, so that one bad moment cannot spoil all the samples of a call.
let open = rows
for (const settings of LOOKS) {
  for (const row of open) look(row, settings)
  open = open.filter(({ speedUp }) => speedUp < settings.doubtful)
}

rows.sort((a, b) => a.speedUp - b.speedUp)
const slower = rows.filter(({ speedUp }) => speedUp < 1 - NOISE)
const ties = rows.filter(({ speedUp }) => Math.abs(speedUp - 1) <= NOISE)
const line = (label, ...cells) =>
  console.log(label.padEnd(52) + cells.map((cell) => cell.padStart(11)).join(''))
line('call', 'mathjs ns', 'ours ns', 'speed-up')
for (const { label, times, speedUp } of options.all ? rows : slower)
  line(label, ...times.map((time) => time.toFixed(0)), speedUp.toFixed(2))
console.log(
  `Of ${rows.length} calls, ${slower.length} are slower and ${ties.length} tie.`,
  `The median speed-up is ${rows[rows.length >> 1]?.speedUp.toFixed(1)}.`,
)
