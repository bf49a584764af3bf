import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { MathType, Unchecked } from '../../core/types.js'
import { createSubtract } from '../arithmetic/subtract.js'
import { createAbs } from '../sign/abs.js'
import { madSignatures } from './averages.js'
import { createMedian } from './median.js'

export interface Mad {
  /**
   * The median absolute deviation: the median of the distances of the values from their median.
   * @example mad(1, 2, 4, 9, 30) // 3
   * @see median, std
   */
  (...values: number[]): number
  (...values: MathType[]): Unchecked
}

export const createMad: Factory<'mad', Mad> = defineFunction(
  'mad',
  [createMedian, createSubtract, createAbs],
  madSignatures,
)
export const mad: Mad = bind(createMad)
export const madDependencies: Dependencies = { createMad }
