import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { pairOff, type SetOf } from './multiset.js'

export interface SetIsSubset {
  /**
   * Whether multiset `b` has every member of `a`, at least as often.
   * @example setIsSubset([2, 2], [1, 2, 3]) // false
   * @see setDifference, setIntersect
   */
  (a: SetOf, b: SetOf): boolean
}

export const createSetIsSubset: Factory<'setIsSubset', SetIsSubset> = defineFunction('setIsSubset', [], () =>
  signatures({ 'Array | Matrix, Array | Matrix': (a, b) => pairOff(a, b).onlyLeft.length === 0 }),
)
export const setIsSubset: SetIsSubset = bind(createSetIsSubset)
export const setIsSubsetDependencies: Dependencies = { createSetIsSubset }
