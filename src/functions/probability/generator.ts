import seedrandom from 'seedrandom/seedrandom.js'
import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import type { Registry } from '../../core/instance/registry.js'
import type { Collection } from '../../core/types.js'
import { reserve, spend } from '../../kernels/budget.js'
import { countOf } from '../../matrices/dense/nested.js'
import { flatEntries } from '../statistics/samples.js'

/** Gives doubles that are uniform in [0, 1). */
export type Uniform = () => number

/** A stream for one function. It starts anew whenever `randomSeed` changes, as in mathjs. */
export function uniformStream(registry: Registry): Uniform {
  const { config } = registry
  let seed = config.randomSeed
  let next: Uniform | undefined
  registry.configListeners.push(() => {
    if (config.randomSeed !== seed) [seed, next] = [config.randomSeed, undefined]
  })
  return () => {
    // Looked up at each draw, since tests replace it for a while.
    if (seed === null) return Math.random()
    next ??= seedrandom(String(seed))
    return next()
  }
}

/** An array or matrix, like `size`, of that size and filled row by row. */
export function filled(size: Collection, draw: () => unknown): Collection {
  const lengths = flatEntries(size).map(Number)
  if (!lengths.every((length) => Number.isInteger(length) && length >= 0)) {
    throw new TypeError(`Invalid size, must contain positive integers (size: [${lengths.join(', ')}])`)
  }
  reserve(countOf(lengths.map((length) => length || 1)))
  const level = (depth: number): unknown[] => {
    spend(lengths[depth])
    return Array.from({ length: lengths[depth] }, depth + 1 < lengths.length ? () => level(depth + 1) : draw)
  }
  const entries = lengths.length ? level(0) : []
  return Array.isArray(size) ? entries : size.create(entries, 'number')
}

/** The signatures that take bounds, a size, or both. */
export function drawSignatures(draw: (min: number, max: number) => number): Signatures {
  return signatures({
    number: (max) => draw(0, max),
    'number, number': draw,
    'Array | Matrix': (size) => filled(size, () => draw(0, 1)),
    'Array | Matrix, number': (size, max) => filled(size, () => draw(0, max)),
    'Array | Matrix, number, number': (size, min, max) => filled(size, () => draw(min, max)),
  })
}
