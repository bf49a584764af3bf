import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathNumericType, MathType, Unit } from '../../core/types.js'
import { checkedSize, entriesOf, entryAt, tabulate } from '../../matrices/dense/nested.js'
import { like } from '../../matrices/entrywise.js'
import { complexLike, wholeLike } from '../../scalars/exact-conversion.js'
import { createZero } from './zero.js'

export interface One {
  /**
   * The one of a value's type and shape: what leaves it unchanged as a factor. For a square matrix it is the
   * identity.
   * @example one([2, 3; 4, 5]) // [[1, 0], [0, 1]]
   * @see zero
   */
  (x: number): number
  (x: bigint): bigint
  (x: boolean): boolean
  (x: Unit): MathNumericType
  <T extends MathType>(x: T): T
}

export const createOne: Factory<'one', One> = defineFunction(
  'one',
  [createZero],
  ({ zero }, { self }) =>
    signatures({
      'number | BigNumber | bigint | Fraction': (x) => wholeLike(x, 1n),
      Complex: (x) => complexLike(x, 1, 0),
      boolean: () => true,
      Unit: (x) => self(x.value ?? 1),
      'Array | Matrix': (x) => {
        const size = checkedSize(x)
        if (size.length !== 2 || size[0] !== size[1]) throw new Error(`No identity matrix of size ${size}`)
        const entries = entriesOf(x)
        return like(
          x,
          tabulate(size, (index) => (index[0] === index[1] ? self : zero)(entryAt(entries, index))),
        )
      },
    }),
  { soft: true },
)
export const one: One = bind(createOne)
export const oneDependencies: Dependencies = { createOne }
