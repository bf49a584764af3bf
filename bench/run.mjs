// Times single operations beside mathjs and a fast peer, in one run: node bench/run.mjs [name ...]
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { Bench } from 'tinybench'
import { workloads } from './workloads.mjs'

const rounded = (x) => Number(x.toPrecision(3))

/** Median milliseconds, by library. */
async function measure({ api, peer, beyondMathjs }) {
  const bench = new Bench({ time: 250, iterations: 1, warmupTime: 250, warmupIterations: 1, throws: true })
  bench.add('ours', api(await import('../dist/index.js')))
  if (!beyondMathjs) bench.add('mathjs', api(await import('mathjs')))
  if (peer) bench.add('peer', peer.make())
  return Object.fromEntries(bench.runSync().map((task) => [task.name, task.result.latency.p50]))
}

const wanted = process.argv.slice(2)
if (wanted[0] === '--child')
  console.log(JSON.stringify(await measure(workloads.find(({ name }) => name === wanted[1]))))
else {
  console.log('| Workload | ms | Times mathjs | Times the peer |\n|---|---|---|---|')
  for (const { name, peer } of workloads.filter(
    (each) => wanted.length === 0 || wanted.includes(each.name),
  )) {
    // A process of its own, so that no workload inherits what V8 learned from another.
    const times = JSON.parse(
      execFileSync(process.execPath, [fileURLToPath(import.meta.url), '--child', name], { encoding: 'utf8' }),
    )
    const ratio = (other) => (other ? rounded(other / times.ours) : '')
    console.log(
      `| ${name} | ${rounded(times.ours)} | ${ratio(times.mathjs)} | ${peer ? `${ratio(times.peer)} (${peer.name})` : ''} |`,
    )
  }
}
