import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathScalarType } from '../../core/types.js'
import { reserve, spend } from '../../kernels/budget.js'
import { membersOf, type SetOf } from './multiset.js'

export interface SetPowerset {
  /**
   * All the subsets of a multiset, from the smallest to the largest.
   * @example setPowerset([1, 2]) // [[], [1], [2], [1, 2]]
   * @see setCartesian
   */
  <T>(set: T[]): T[][]
  (set: SetOf): MathScalarType[][]
}

export const createSetPowerset: Factory<'setPowerset', SetPowerset> = defineFunction('setPowerset', [], () =>
  signatures({
    'Array | Matrix': (set) => {
      const members = membersOf(set)
      if (members.length === 0) return []
      reserve(2 ** members.length * members.length)
      let subsets: unknown[][] = [[]]
      for (const member of members) {
        spend(subsets.length * members.length)
        subsets = subsets.concat(subsets.map((subset) => [...subset, member]))
      }
      return subsets.sort((a, b) => a.length - b.length)
    },
  }),
)
export const setPowerset: SetPowerset = bind(createSetPowerset)
export const setPowersetDependencies: Dependencies = { createSetPowerset }
