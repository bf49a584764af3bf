// Times whole programs beside mathjs: node bench/programs.mjs [name or family ...]
//
// A program makes plain data with `input(random)`, which is not timed, and gives plain data from `run(math, input)`.
// `setup(math)` may first choose an instance. Programs use the API of mathjs alone, and both libraries must agree.
import { execFileSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import seedrandom from 'seedrandom'

const SAMPLES = 25
const SAMPLE_MS = 50
const TOLERANCE = 1e-9

function generator(seed) {
  const next = seedrandom(String(seed))
  const random = (low = 0, high = 1) => low + (high - low) * next()
  random.int = (low, high) => Math.floor(random(low, high + 1))
  random.pick = (list) => list[random.int(0, list.length - 1)]
  random.list = (length, entry) => Array.from({ length }, (_, i) => entry(i))
  random.table = (rows, columns, entry) => random.list(rows, (i) => random.list(columns, (j) => entry(i, j)))
  return random
}

/** Each `copy` is compiled by itself, so that what V8 learns from one library does not slow the other. */
async function loadPrograms(copy) {
  const folder = new URL('programs/', import.meta.url)
  const modules = await Promise.all(
    readdirSync(folder).map((file) => import(new URL(`${file}?${copy}`, folder))),
  )
  return modules.flatMap(({ programs }) => programs)
}

function agree(ours, theirs) {
  if (typeof theirs === 'number') return Math.abs(ours - theirs) <= TOLERANCE * Math.max(1, Math.abs(theirs))
  if (Object(ours) !== ours || Object(theirs) !== theirs) return ours === theirs
  return Object.keys({ ...ours, ...theirs }).every((key) => agree(ours[key], theirs[key]))
}

function cpuMs() {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

/** The mean time of a run on fresh inputs, and the first result. */
function sample({ program, math }, seed) {
  const random = generator(seed)
  let [total, runs, first] = [0, 0, undefined]
  for (; total < SAMPLE_MS; runs++) {
    const input = program.input(random)
    const start = cpuMs()
    const result = program.run(math, input)
    total += cpuMs() - start
    first ??= result
  }
  return { ms: total / runs, first }
}

/** The best time of each library. They take turns, so that noise falls on both. */
async function measure(name) {
  const sides = []
  for (const library of ['../dist/index.js', 'mathjs']) {
    const program = (await loadPrograms(sides.length)).find((each) => each.name === name)
    const math = await import(library)
    sides.push({ program, math: program.setup?.(math) ?? math })
  }
  let best = [Infinity, Infinity]
  for (let seed = 0; seed < SAMPLES; seed++) {
    const samples = sides.map((side) => sample(side, seed))
    if (!agree(samples[0].first, samples[1].first))
      throw new Error(`${name}: the results differ, at seed ${seed}`)
    best = best.map((ms, i) => Math.min(ms, samples[i].ms))
  }
  return best
}

function timeInChild(name) {
  // On one thread, compiling and collecting garbage count in full.
  const args = ['--single-threaded', fileURLToPath(import.meta.url), '--child', name]
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }))
}

const rounded = (x) => Number(x.toPrecision(2))

function report(programs) {
  console.log('| Program | Family | ms | Times mathjs |\n|---|---|---|---|')
  const ratios = programs.map(({ name, family }) => {
    const [ours, theirs] = timeInChild(name)
    console.log(`| ${name} | ${family} | ${rounded(ours)} | ${rounded(theirs / ours)} |`)
    return theirs / ours
  })
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length)
  console.log(`\nGeometric mean ${rounded(mean)}, lowest ${rounded(Math.min(...ratios))}.\n`)
}

const wanted = process.argv.slice(2)
if (wanted[0] === '--child') console.log(JSON.stringify(await measure(wanted[1])))
else {
  const isWanted = ({ name, family }) =>
    wanted.length === 0 || wanted.includes(name) || wanted.includes(family)
  report((await loadPrograms(0)).filter(isWanted))
}
