import * as mathjs from 'mathjs'
import * as mathwright from '../../src/index.js'

export { mathjs, mathwright }

/** A new instance of mathjs and one of ours. */
export const instances = (config = {}) => [mathjs, mathwright].map(({ create, all }) => create(all, config))

export const CONFIGS = [
  {},
  { number: 'BigNumber' },
  { number: 'Fraction' },
  { predictable: true },
  { matrix: 'Array' },
]

/** Results that are random, or that mathematics leaves open, such as the steps of an integrator. */
const NOT_UNIQUE = /^(typed|createUnit|random|randomInt|pickRandom|solveODE|eigs|schur|slu)$/

export const typedNames = (m) =>
  Object.keys(m)
    .filter((name) => m[name]?.signatures && !NOT_UNIQUE.test(name))
    .sort()

const made = new Map()

/** The same, for programs that leave them as they are: mathjs is slow to make an instance. */
export function sharedInstances(config = {}) {
  const key = JSON.stringify(config)
  if (!made.has(key)) made.set(key, instances(config))
  return made.get(key)
}
