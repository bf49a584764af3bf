import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathNumericType } from '../../core/types.js'
import { listedMembers, memberOrder, type SetOf } from './multiset.js'

export interface SetMultiplicity {
  /**
   * How often a value occurs in a multiset.
   * @example setMultiplicity(2, [2, 1, 2]) // 2
   * @see setDistinct, setSize
   */
  (value: MathNumericType, set: SetOf): number
}

export const createSetMultiplicity: Factory<'setMultiplicity', SetMultiplicity> = defineFunction(
  'setMultiplicity',
  [],
  () =>
    signatures({
      'number | BigNumber | bigint | Fraction | Complex, Array | Matrix': (value, set) =>
        listedMembers(set).filter((member) => memberOrder(member, value) === 0).length,
    }),
)
export const setMultiplicity: SetMultiplicity = bind(createSetMultiplicity)
export const setMultiplicityDependencies: Dependencies = { createSetMultiplicity }
