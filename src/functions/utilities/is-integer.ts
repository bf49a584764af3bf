import type { Config } from '../../core/config/config.js'
import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { entrywise } from '../../matrices/entrywise.js'
import type { Real } from '../../scalars/literal.js'
import { compareBigNumbers, compareNumbers } from '../../scalars/ordering.js'
import type { Predicate } from './predicate.js'

/** Where the tolerance spans both neighbours, as at 1e12 + 0.5, it tells nothing. */
function isNearInteger(x: number, config: Config): boolean {
  if (Number.isInteger(x)) return true
  return (compareNumbers(x, Math.floor(x), config) === 0) !== (compareNumbers(x, Math.ceil(x), config) === 0)
}

export interface IsInteger extends Predicate {
  /**
   * Whether a value is an integer. A number or BigNumber may be off by round-off, within the tolerance.
   * @example isInteger(4) // true
   * @example isInteger(4.5) // false
   * @see isNumeric, round
   */
  (x: Real | boolean | string): boolean
}

export const createIsInteger: Factory<'isInteger', IsInteger> = defineFunction(
  'isInteger',
  [],
  (_, { config, self }) =>
    signatures(
      {
        number: (x) => isNearInteger(x, config),
        BigNumber: (x) =>
          x.isInteger() ||
          (compareBigNumbers(x, x.floor(), config) === 0) !== (compareBigNumbers(x, x.ceil(), config) === 0),
        bigint: () => true,
        Fraction: (x) => x.d === 1n,
      },
      entrywise(self),
    ),
  { configuredKernel: (config) => (x) => isNearInteger(x, config) },
)
export const isInteger: IsInteger = bind(createIsInteger)
export const isIntegerDependencies: Dependencies = { createIsInteger }
