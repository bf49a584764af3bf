import { EXCEPTIONS } from './exceptions.js'
import { instances, sharedInstances } from './instances.js'
import { alike, outcomeOf, showOutcome } from './outcome.js'
import { run } from './samples.js'

/** No call in the corpora has this result, so an exception that accepts it would hide a fault. */
const CONSTANT = { value: 424242 }

const exceptionFor = (call) =>
  EXCEPTIONS.find(({ calls, holds }) => (!calls || calls.test(call.source)) && holds(call))

const line = ({ source, theirs, ours }) =>
  [source, ...[theirs, ours].map((outcome) => (outcome.error ? '!' : '') + showOutcome(outcome))].join(' => ')

/**
 * Runs a corpus on both libraries. It gives its `sources`, and may give a `config`, the pairs of outcomes that it
 * `skips`, and the sources that need an instance of their own.
 */
export function compare({ sources, config = {}, skips, changesInstance }) {
  const report = { count: 0, unexplained: [], used: new Set(), excusedIfConstant: [] }
  for (const source of sources(sharedInstances(config)[0])) {
    const pair = changesInstance?.(source) ? instances(config) : sharedInstances(config)
    const [theirs, ours] = pair.map((m) => outcomeOf(() => run(source, m)))
    if (skips?.(theirs, ours)) continue
    const call = { source, config, theirs, ours }
    report.count++
    if (exceptionFor({ ...call, ours: CONSTANT })) report.excusedIfConstant.push(line(call))
    if (alike(theirs, ours)) continue
    const exception = exceptionFor(call)
    if (exception) report.used.add(exception)
    else report.unexplained.push(line(call))
  }
  return report
}
