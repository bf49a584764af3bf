import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection, Matrix } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import type { Real } from '../../scalars/literal.js'

export interface ToBoolean {
  /**
   * Converts to a boolean. Zero is false, and a string must be `"true"`, `"false"` or a number.
   * @example boolean(-2) // true
   * @example boolean("false") // false
   * @see number, not
   */
  (x?: Real | string | boolean | null): boolean
  (x: Matrix): Matrix
  (x: MathCollection<unknown>): MathCollection<boolean>
}

export const createBoolean: Factory<'boolean', ToBoolean> = defineFunction('boolean', [], (_, { self }) =>
  signatures(
    {
      '': () => false,
      'boolean | number | bigint | null': (x) => !!x,
      BigNumber: (x) => !x.isZero(),
      Fraction: (x) => x.n !== 0n,
      string: (x) => {
        if (/^(true|false)$/i.test(x)) return x.toLowerCase() === 'true'
        if (x === '' || Number.isNaN(Number(x))) throw new Error(`Cannot convert "${x}" to a boolean`)
        return Number(x) !== 0
      },
    },
    entrywise(self),
  ),
)
export const boolean: ToBoolean = bind(createBoolean)
export const booleanDependencies: Dependencies = { createBoolean }
