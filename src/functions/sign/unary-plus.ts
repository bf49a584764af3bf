import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { entrywise } from '../../matrices/entrywise.js'
import { literalType, parseReal } from '../../scalars/literal.js'
import type { Entrywise } from '../overloads.js'

export interface UnaryPlus extends Entrywise {
  /**
   * Returns a numeric value as it is, and converts a boolean or a string to the configured number type: `+x`.
   * @example +true // 1
   * @see unaryMinus
   */
  (x: number): number
}

export const createUnaryPlus: Factory<'unaryPlus', UnaryPlus> = defineFunction(
  'unaryPlus',
  [],
  (_, { config, registry, self }) =>
    signatures(
      {
        'number | Complex | BigNumber | bigint | Fraction': (x) => x,
        Unit: (x) => x.clone(),
        boolean: (x) => parseReal(x ? '1' : '0', config.number, registry),
        string: (x) => parseReal(x, literalType(x, config), registry),
      },
      entrywise(self),
    ),
  { kernel: (x) => x },
)
export const unaryPlus: UnaryPlus = bind(createUnaryPlus)
export const unaryPlusDependencies: Dependencies = { createUnaryPlus }
