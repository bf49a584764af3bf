import {
  bind,
  type Dependencies,
  defineFunction,
  type Factory,
  signatures,
  signaturesOf,
} from '../../core/define.js'
import type { MathScalarType, Unit } from '../../core/types.js'
import { multiplyRows } from '../../kernels/dense/row-arithmetic.js'
import { multiplyNumbers } from '../../kernels/real/arithmetic.js'
import { pairwise } from '../../matrices/entrywise.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import type { Scaling } from '../overloads.js'

export interface DotMultiply extends Scaling {
  /**
   * Multiplies entry by entry, with broadcasting: `x .* y`.
   * @example [1, 2] .* [3, 4] // [3, 8]
   * @see multiply
   */
  (x: number, y: number): number
  (x: Unit, y: MathScalarType): Unit
  (x: MathScalarType, y: Unit): Unit
}

export const createDotMultiply: Factory<'dotMultiply', DotMultiply> = defineFunction(
  'dotMultiply',
  [createMultiplyScalar],
  ({ multiplyScalar }, { registry, self }) =>
    signatures(
      {},
      signaturesOf(multiplyScalar),
      pairwise(self, {
        sparse: 'either',
        linear: 'multiply',
        rowKernel: registry.hasDefaults(createDotMultiply) ? multiplyRows : undefined,
      }),
    ),
  { kernel: multiplyNumbers },
)
export const dotMultiply: DotMultiply = bind(createDotMultiply)
export const dotMultiplyDependencies: Dependencies = { createDotMultiply }
