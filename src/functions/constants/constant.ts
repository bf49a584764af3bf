import { defineValue, type Factory } from '../../core/define.js'
import type { Outcome } from '../../kernels/big/float.js'
import { computeBig } from '../../scalars/big-bridge.js'

/** A constant that is a BigNumber on instances whose `number` is `'BigNumber'`. */
export function constant<Name extends string>(
  name: Name,
  value: number,
  compute: (digits: number) => Outcome,
): Factory<Name, number> {
  return defineValue(
    name,
    [],
    (_, { config, registry }) =>
      // The declared type is that of the default configuration, as in mathjs.
      config.number === 'BigNumber' ? (computeBig(registry.require('BigNumber'), compute) as never) : value,
    { isConstant: true, recreateOnConfigChange: true },
  )
}
