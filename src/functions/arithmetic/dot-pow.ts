import {
  bind,
  type Dependencies,
  defineFunction,
  type Factory,
  signatures,
  signaturesOf,
} from '../../core/define.js'
import type { BigNumber, Unit } from '../../core/types.js'
import { powNumbers } from '../../kernels/real/arithmetic.js'
import { pairwise } from '../../matrices/entrywise.js'
import { createPow } from '../exponential/pow.js'
import type { Modification } from '../overloads.js'

export interface DotPow extends Modification {
  /**
   * Raises to a power entry by entry, with broadcasting: `x .^ y`.
   * @example [2, 3] .^ 2 // [4, 9]
   * @see pow
   */
  (x: number, y: number): number
  (x: Unit, y: number | bigint | BigNumber): Unit
}

export const createDotPow: Factory<'dotPow', DotPow> = defineFunction(
  'dotPow',
  [createPow],
  ({ pow }, { self }) => {
    const forScalars = Object.entries(signaturesOf(pow)).filter(
      ([signature]) => !/Array|Matrix/.test(signature),
    )
    return signatures(
      {},
      Object.fromEntries(forScalars),
      pairwise(self, { sparse: 'leftUnlessDense', scalarDecides: 'right' }),
    )
  },
  { kernel: powNumbers },
)
export const dotPow: DotPow = bind(createDotPow)
export const dotPowDependencies: Dependencies = { createDotPow }
