import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isMatrix } from '../../core/is.js'
import { countOf } from '../../matrices/dense/nested.js'
import { countMembers, distinctMembers, listedMembers, type SetOf } from './multiset.js'

export interface SetSize {
  /**
   * The number of members of a multiset or, with `true`, of its distinct members.
   * @example setSize([2, 1, 2], true) // 2
   * @see setDistinct, setMultiplicity
   */
  (set: SetOf, isDistinct?: boolean): number
}

export const createSetSize: Factory<'setSize', SetSize> = defineFunction('setSize', [], () =>
  signatures({
    'Array | Matrix': (set) => (isMatrix(set) ? countOf(set.size()) : countMembers(set)),
    'Array | Matrix, boolean': (set, isDistinct) =>
      (isDistinct ? distinctMembers(set) : listedMembers(set)).length,
  }),
)
export const setSize: SetSize = bind(createSetSize)
export const setSizeDependencies: Dependencies = { createSetSize }
