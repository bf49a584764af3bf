import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathType } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import { complexLike, wholeLike } from '../../scalars/exact-conversion.js'

export interface Zero {
  /**
   * The zero of a value's type and shape: what leaves it unchanged when added.
   * @example zero([2, 3]) // [0, 0]
   * @see one, isZero
   */
  (x: number): number
  (x: bigint): bigint
  (x: boolean): boolean
  <T extends MathType>(x: T): T
}

export const createZero: Factory<'zero', Zero> = defineFunction(
  'zero',
  [],
  (_, { self }) =>
    signatures(
      {
        'number | BigNumber | bigint | Fraction': (x) => wholeLike(x, 0n),
        Complex: (x) => complexLike(x, 0, 0),
        boolean: () => false,
        Unit: (x) => x._withValue(self(x.value ?? 0)),
      },
      entrywise(self),
    ),
  { soft: true },
)
export const zero: Zero = bind(createZero)
export const zeroDependencies: Dependencies = { createZero }
