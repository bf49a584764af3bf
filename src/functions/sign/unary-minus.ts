import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { negateNumber } from '../../kernels/real/arithmetic.js'
import { entrywise } from '../../matrices/entrywise.js'
import type { Entrywise } from '../overloads.js'

export interface UnaryMinus extends Entrywise {
  /**
   * Negates a value: `-x`.
   * @example -(2 - 5) // 3
   * @see subtract, unaryPlus
   */
  (x: number): number
}

export const createUnaryMinus: Factory<'unaryMinus', UnaryMinus> = defineFunction(
  'unaryMinus',
  [],
  (_, { self }) =>
    signatures(
      {
        number: negateNumber,
        'Complex | BigNumber | Fraction': (x) => x.neg(),
        bigint: (x) => -x,
        Unit: (x) => x._negate(),
      },
      // A zero entry stays 0, though a zero alone becomes -0.
      entrywise((x) => (x === 0 ? x : self(x))),
    ),
  { kernel: negateNumber },
)
export const unaryMinus: UnaryMinus = bind(createUnaryMinus)
export const unaryMinusDependencies: Dependencies = { createUnaryMinus }
