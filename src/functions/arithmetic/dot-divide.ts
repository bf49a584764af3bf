import {
  bind,
  type Dependencies,
  defineFunction,
  type Factory,
  signatures,
  signaturesOf,
} from '../../core/define.js'
import type { MathScalarType, Unit } from '../../core/types.js'
import { divideRows } from '../../kernels/dense/row-arithmetic.js'
import { divideNumbers } from '../../kernels/real/arithmetic.js'
import { pairwise } from '../../matrices/entrywise.js'
import { createDivideScalar } from '../../scalars/divide-scalar.js'
import type { Scaling } from '../overloads.js'

export interface DotDivide extends Scaling {
  /**
   * Divides entry by entry, with broadcasting: `x ./ y`.
   * @example [6, 8] ./ [3, 2] // [2, 4]
   * @see divide
   */
  (x: number, y: number): number
  (x: Unit, y: MathScalarType): Unit
  (x: MathScalarType, y: Unit): Unit
}

export const createDotDivide: Factory<'dotDivide', DotDivide> = defineFunction(
  'dotDivide',
  [createDivideScalar],
  ({ divideScalar }, { registry, self }) =>
    signatures(
      {},
      signaturesOf(divideScalar),
      pairwise(self, {
        scalarDecides: 'right',
        sparse: 'left',
        linear: 'divide',
        rowKernel: registry.hasDefaults(createDotDivide) ? divideRows : undefined,
      }),
    ),
  { kernel: divideNumbers },
)
export const dotDivide: DotDivide = bind(createDotDivide)
export const dotDivideDependencies: Dependencies = { createDotDivide }
