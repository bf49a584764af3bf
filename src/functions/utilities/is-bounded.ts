import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathType } from '../../core/types.js'
import { entriesOf } from '../../matrices/dense/nested.js'

export interface IsBounded {
  /**
   * Whether a value is finite, or all the entries of a collection are.
   * @example isBounded([1, Infinity]) // false
   * @see isFinite, isNaN
   */
  (x: MathType | boolean | string | null | undefined): boolean
}

export const createIsBounded: Factory<'isBounded', IsBounded> = defineFunction(
  'isBounded',
  [],
  (_, { self }) =>
    signatures({
      number: Number.isFinite,
      'BigNumber | Complex': (x) => x.isFinite(),
      'bigint | Fraction': () => true,
      'null | undefined': () => false,
      Unit: (x) => self(x.value),
      'Array | Matrix': (x) => entriesOf(x).every((entry) => self(entry)),
    }),
)
export const isBounded: IsBounded = bind(createIsBounded)
export const isBoundedDependencies: Dependencies = { createIsBounded }
