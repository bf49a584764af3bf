import { CONFIGS, typedNames } from '../instances.js'
import { bothRefuse } from '../outcome.js'
import { callOf, chooser, SEEDS } from '../samples.js'

/** mathjs does not return from these: a comparator that is no order, or a range that never reaches its end. */
const ENDLESS = /^m\.(partitionSelect\(.*=>|range\(.*unit)/

export function callsOf(m, name, pick) {
  return Object.keys(m[name].signatures)
    .map((signature) => callOf(name, signature, pick))
    .filter((source) => !ENDLESS.test(source))
}

/** mathjs selects with random pivots, so whether it refuses such a text varies from run to run. */
const BY_CHANCE = /^m\.(median|mad)\(.*'1:4'/

const WRONG_LISTS = [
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

export const signatures = [
  ...SEEDS.flatMap((seed) =>
    CONFIGS.map((config) => ({
      name: `every signature of every function agrees under ${JSON.stringify(config)}, seed ${seed}`,
      config,
      skips: bothRefuse,
      sources(m) {
        const pick = chooser(seed, JSON.stringify(config))
        const calls = typedNames(m).flatMap((name) => callsOf(m, name, pick))
        // Few functions read the configuration, so the others get a third of the calls.
        return calls
          .filter(() => config === CONFIGS[0] || pick([true, false, false]))
          .filter((source) => !BY_CHANCE.test(source))
      },
    })),
  ),
  {
    name: 'wrong counts and types of arguments get the same errors',
    sources: (m) => typedNames(m).flatMap((name) => WRONG_LISTS.map((list) => `m.${name}(${list})`)),
  },
]
