import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Unit } from '../../core/types.js'
import { pairwise } from '../../matrices/entrywise.js'
import { bigLike, fractionLike } from '../../scalars/exact-conversion.js'
import {
  compareBigInts,
  compareBigNumbers,
  compareFractions,
  compareNumbers,
  orderSignatures,
} from '../../scalars/ordering.js'
import type { Arithmetic } from '../overloads.js'

export interface Compare extends Arithmetic {
  /**
   * 1 if `x` is larger than `y`, -1 if it is smaller, and 0 if they are equal within the tolerance.
   * @example compare(2, 5) // -1
   * @example compare(1 m, 100 cm) // 0
   * @see equal, compareNatural, compareText
   */
  (x: number | string | boolean | Unit, y: number | string | boolean | Unit): number
}

export const createCompare: Factory<'compare', Compare> = defineFunction(
  'compare',
  [],
  (_, { config, self }) =>
    signatures(
      {
        'BigNumber, BigNumber': (x, y) => bigLike(x, compareBigNumbers(x, y, config)),
        'bigint, bigint': (x, y) => BigInt(compareBigInts(x, y, config)),
        'Fraction, Fraction': (x, y) => fractionLike(x, BigInt(compareFractions(x, y, config))),
      },
      orderSignatures(config, self, (order) => order),
      pairwise(self, { scalarDecides: 'either' }),
    ),
  { configuredKernel: (config) => (x, y) => compareNumbers(x, y, config) },
)
export const compare: Compare = bind(createCompare)
export const compareDependencies: Dependencies = { createCompare }
