import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Collection, MathType, Unchecked } from '../../core/types.js'
import { createSubtract } from '../arithmetic/subtract.js'
import { createAbs } from '../sign/abs.js'
import { createMedian } from './median.js'
import { flatEntries } from './samples.js'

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
  ({ median, subtract, abs }) => {
    const deviation = (values: Collection): unknown => {
      const entries = flatEntries(values)
      if (entries.length === 0)
        throw new Error('Cannot calculate median absolute deviation (mad) of an empty array')
      try {
        const center = median(entries)
        return median(abs(subtract(entries, center)))
      } catch (error) {
        throw error instanceof TypeError
          ? new TypeError(error.message.replace('calculate median', 'calculate mad'))
          : error
      }
    }
    return signatures({ 'Array | Matrix': deviation, '...any': deviation })
  },
)
export const mad: Mad = bind(createMad)
export const madDependencies: Dependencies = { createMad }
