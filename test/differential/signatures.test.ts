import { expect, test } from 'vitest'
import { bothRefuse, unexplained } from './exceptions.js'
import { CONFIGS, instances, mathjs, mathwright, typedNames } from './instances.js'
import { outcomeOf } from './outcome.js'
import { callOf, chooser, run } from './samples.js'

/** mathjs does not return from these: a comparator that is no order, or a range that never reaches its end. */
const ENDLESS = /^m\.(partitionSelect\(.*=>|range\(.*unit)/

function callsOf(m, name, pick) {
  return Object.keys(m[name].signatures)
    .map((signature) => callOf(name, signature, pick))
    .filter((source) => !ENDLESS.test(source))
}

test.each(CONFIGS)('every signature of every function agrees under %o', (config) => {
  const pair = instances(config)
  const pick = chooser(JSON.stringify(config))
  const sources = typedNames(pair[0])
    .flatMap((name) => callsOf(pair[0], name, pick))
    // Few functions read the configuration, so the others get a third of the calls.
    .filter(() => config === CONFIGS[0] || pick([true, false, false]))
  expect(sources.length).toBeGreaterThan(500)
  expect(unexplained(sources, () => pair, bothRefuse)).toEqual([])
})

test('wrong counts and types of arguments get the same errors', () => {
  const pair = instances()
  const lists = [
    '',
    '1,2,3,4,5,6',
    'null',
    'undefined',
    'new Date(0)',
    '1,null',
    '1,new Date(0)',
    'true',
    "'2'",
  ]
  const sources = typedNames(pair[0]).flatMap((name) => lists.map((list) => `m.${name}(${list})`))
  expect(unexplained(sources, () => pair)).toEqual([])
})

test('each function works in an instance made from its dependencies alone', () => {
  const [theirs, whole] = instances()
  const exported = Object.keys(mathjs).filter((key) => key.endsWith('Dependencies'))
  expect(exported.filter((key) => !mathwright[key])).toEqual([])
  // These look up by name whatever their text mentions.
  const names = typedNames(theirs).filter((name) => !['evaluate', 'help'].includes(name))
  const failures = names.flatMap((name) => {
    const alone = Object.create(whole, {
      [name]: { value: mathwright.create(mathwright[`${name}Dependencies`])[name] },
    })
    const fails = (source, m) => outcomeOf(() => run(source, m)).error
    return callsOf(theirs, name, chooser(name)).filter(
      (source) => fails(source, alone) && !fails(source, whole),
    )
  })
  expect(failures).toEqual([])
})
