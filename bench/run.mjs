// Times the built package beside mathjs and a fast peer, in one run: npm run bench [-- name ...]
import * as mathjs from 'mathjs'
import { Bench } from 'tinybench'
import * as mathwright from '../dist/index.js'
import { workloads } from './workloads.mjs'

const wanted = process.argv.slice(2)
const ratio = (other, ours) => `${Number((other / ours).toPrecision(3))}×`

const rows = []
for (const { name, api, peer } of workloads.filter(
  (each) => wanted.length === 0 || wanted.includes(each.name),
)) {
  const bench = new Bench({ time: 300, iterations: 2, warmupTime: 100, warmupIterations: 1, throws: true })
  bench.add('mathwright', api(mathwright)).add('mathjs', api(mathjs))
  if (peer) bench.add(peer.name, peer.make())
  const [ours, theirs, peers] = bench.runSync().map((task) => task.result.latency.p50)
  rows.push({
    name,
    ms: Number(ours.toPrecision(3)),
    'vs mathjs': ratio(theirs, ours),
    'vs peer': peer ? `${ratio(peers, ours)} ${peer.name}` : '',
  })
}
console.table(rows)
