import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathScalarType } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import { createIsBounded } from './is-bounded.js'
import type { Predicate } from './predicate.js'

export interface IsFinite extends Predicate {
  /**
   * Whether a value is neither infinite nor NaN. Collections are taken entry by entry.
   * @example isFinite([1, Infinity]) // [true, false]
   * @see isBounded, isNaN
   */
  (x: MathScalarType | boolean | string | null | undefined): boolean
}

export const createIsFinite: Factory<'isFinite', IsFinite> = defineFunction(
  'isFinite',
  [createIsBounded],
  ({ isBounded }, { self }) => signatures({ any: (x) => isBounded(x) }, entrywise(self)),
)
// biome-ignore lint/suspicious/noShadowRestrictedNames: the public name
export const isFinite: IsFinite = bind(createIsFinite)
export const isFiniteDependencies: Dependencies = { createIsFinite }
