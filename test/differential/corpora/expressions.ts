import { CONFIGS } from '../instances.js'
import { bothRefuse } from '../outcome.js'
import { chooser, SEEDS } from '../samples.js'
import { expression, SCOPE, tokenSoup } from './expression-samples.js'

const textsOf = (count, make) => Array.from({ length: count }, () => JSON.stringify(make()))

/** The type of each node with its name, value or operation, in the order of traversal. */
const treeOf = (text) =>
  `m.parse(${text}).filter(() => true).map((n) => [n.type, n.op ?? n.name ?? (n.isConstantNode && n.value), n.implicit])`

export const expressions = SEEDS.flatMap((seed) => [
  ...CONFIGS.map((config) => ({
    name: `random expressions have the same value under ${JSON.stringify(config)}, seed ${seed}`,
    config,
    skips: bothRefuse,
    sources() {
      const pick = chooser(seed, JSON.stringify(config))
      return textsOf(250, () => expression(pick, pick([1, 2]))).map((text) => `m.evaluate(${text}, ${SCOPE})`)
    },
  })),
  {
    name: `random expressions give the same trees, text and LaTeX, seed ${seed}`,
    sources() {
      const pick = chooser(seed, 'printing')
      return textsOf(500, () => expression(pick)).flatMap((text) => [
        treeOf(text),
        `m.parse(${text}).toString()`,
        `m.parse(${text}).toTex()`,
      ])
    },
  },
  {
    name: `rows of random tokens give the same trees and syntax errors, seed ${seed}`,
    sources() {
      const pick = chooser(seed, 'tokens')
      return textsOf(3000, () => tokenSoup(pick)).map(treeOf)
    },
  },
])
