import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { drawSignatures, uniformStream } from './generator.js'

export interface Random {
  /**
   * A random number from `min` (0 by default) up to but not including `max` (1), or a collection of them with the
   * given size. The `randomSeed` option makes it repeatable. It is not fit for cryptography.
   * @example random(5, 6) < 6 // true
   * @see randomInt, pickRandom
   */
  (minOrMax?: number, max?: number): number
  <T extends MathCollection>(size: T, minOrMax?: number, max?: number): T
}

export const createRandom: Factory<'random', Random> = defineFunction('random', [], (_, { registry }) => {
  const uniform = uniformStream(registry)
  return signatures(
    { '': uniform },
    drawSignatures((min, max) => min + uniform() * (max - min)),
  )
})
export const random: Random = bind(createRandom)
export const randomDependencies: Dependencies = { createRandom }
