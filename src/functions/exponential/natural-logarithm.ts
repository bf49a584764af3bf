import { defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Operation } from '../../core/types.js'

/** `ln`, over the `log` of an entry. */
export const naturalLogarithm = <Ln>(createLog: Factory<'log', unknown>): Factory<'ln', Ln> =>
  defineFunction(
    'ln',
    [createLog],
    ({ log }) =>
      signatures({ 'number | Complex | BigNumber | bigint | Fraction': (x) => (log as Operation)(x) }),
    {
      kernel: Math.log,
      soft: true,
    },
  )
