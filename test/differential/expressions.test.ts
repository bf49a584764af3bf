import { expect, test } from 'vitest'
import { bothRefuse, unexplained } from './exceptions.js'
import { expression, SCOPE, tokenSoup } from './expressions.js'
import { CONFIGS, instances } from './instances.js'
import { chooser } from './samples.js'

const textsOf = (count, make) => Array.from({ length: count }, () => JSON.stringify(make()))

/** The type of each node with its name, value or operation, in the order of traversal. */
const treeOf = (text) =>
  `m.parse(${text}).filter(() => true).map((n) => [n.type, n.op ?? n.name ?? (n.isConstantNode && n.value), n.implicit])`

test.each(CONFIGS)('random expressions have the same value under %o', (config) => {
  const pair = instances(config)
  const pick = chooser(JSON.stringify(config))
  const sources = textsOf(250, () => expression(pick, pick([1, 2]))).map(
    (text) => `m.evaluate(${text}, ${SCOPE})`,
  )
  expect(unexplained(sources, () => pair, bothRefuse)).toEqual([])
})

test('random expressions give the same trees, text and LaTeX', () => {
  const pair = instances()
  const pick = chooser('printing')
  const sources = textsOf(500, () => expression(pick)).flatMap((text) => [
    treeOf(text),
    `m.parse(${text}).toString()`,
    `m.parse(${text}).toTex()`,
  ])
  expect(unexplained(sources, () => pair)).toEqual([])
})

test('rows of random tokens give the same trees and syntax errors', () => {
  const pair = instances()
  const pick = chooser('tokens')
  expect(unexplained(textsOf(3000, () => tokenSoup(pick)).map(treeOf), () => pair)).toEqual([])
})
