import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { drawSignatures, type Uniform, uniformStream } from './generator.js'

/** Past this, one double has too few bits to be fair to every value. */
const SINGLE_DRAW = 1n << 30n

function bigIntBelow(bound: bigint, uniform: Uniform): bigint {
  if (bound <= SINGLE_DRAW) return BigInt(Math.floor(uniform() * Number(bound)))
  const { length } = (bound - 1n).toString(2)
  for (;;) {
    spend(length * 10)
    const candidate = BigInt(`0b${Array.from({ length }, () => (uniform() < 0.5 ? 0 : 1)).join('')}`)
    if (candidate < bound) return candidate
  }
}

export interface RandomInt {
  /**
   * A random integer from `min` (0 by default) up to but not including `max`, or a collection of them with the
   * given size. Without arguments it is 0 or 1.
   * @example randomInt(4, 5) // 4
   * @see random, pickRandom
   */
  (minOrMax?: number, max?: number): number
  (minOrMax: bigint, max?: bigint): bigint
  <T extends MathCollection>(size: T, minOrMax?: number, max?: number): T
}

export const createRandomInt: Factory<'randomInt', RandomInt> = defineFunction(
  'randomInt',
  [],
  (_, { registry }) => {
    const uniform = uniformStream(registry)
    const draw = (min: number, max: number): number => Math.floor(min + uniform() * (max - min))
    return signatures(
      {
        '': () => draw(0, 2),
        bigint: (max) => bigIntBelow(max, uniform),
        'bigint, bigint': (min, max) => min + bigIntBelow(max - min, uniform),
      },
      drawSignatures(draw),
    )
  },
)
export const randomInt: RandomInt = bind(createRandomInt)
export const randomIntDependencies: Dependencies = { createRandomInt }
