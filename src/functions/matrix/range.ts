import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isUnit } from '../../core/is.js'
import type { Collection, MathCollection, MathScalarType } from '../../core/types.js'
import { adopt } from '../../matrices/dense-matrix.js'
import { tabulate } from '../../matrices/nested.js'
import { createAddScalar } from '../../scalars/add-scalar.js'
import { createDivideScalar } from '../../scalars/divide-scalar.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { createSubtractScalar } from '../../scalars/subtract-scalar.js'

/** Forgives the round-off in (end - start) / step. */
const SLACK = 1e-10

export interface Range {
  /**
   * The values from `start` to `end` in steps of `step`, which is 1 by default. From JavaScript the end is left out unless `includeEnd` is true; in an expression, where this is `start:step:end`, it is included.
   * @example 2:5 // [2, 3, 4, 5]
   * @example range(0, 1, 0.5) // [0, 0.5, 1]
   * @see subset
   */
  (start: MathScalarType, end: MathScalarType, includeEnd?: boolean): MathCollection
  (start: MathScalarType, end: MathScalarType, step: MathScalarType, includeEnd?: boolean): MathCollection
}

export const createRange: Factory<'range', Range> = defineFunction(
  'range',
  [createAddScalar, createSubtractScalar, createMultiplyScalar, createDivideScalar],
  ({ addScalar, subtractScalar, multiplyScalar, divideScalar }, { config }) => {
    function steps(start: unknown, end: unknown, step: unknown, includeEnd: boolean): Collection {
      const stride = Number(isUnit(step) ? step.value : step)
      if (stride === 0) throw new Error('Step must be non-zero')
      const distance = subtractScalar(end, start)
      const span = isUnit(distance) ? Number(divideScalar(distance, step)) : Number(distance) / stride
      const length = Math.max(0, includeEnd ? Math.floor(span + SLACK) + 1 : Math.ceil(span - SLACK))
      const offset = (i: number): unknown => multiplyScalar(step, typeof step === 'bigint' ? BigInt(i) : i)
      const entries = tabulate([length], ([i]) => addScalar(start, offset(i)))
      return config.matrix === 'Array' ? entries : adopt(entries)
    }
    const unitStep = (start: unknown): number | bigint => (typeof start === 'bigint' ? 1n : 1)
    return signatures({
      'any, any': (start, end) => steps(start, end, unitStep(start), false),
      'any, any, boolean': (start, end, includeEnd) => steps(start, end, unitStep(start), includeEnd),
      'any, any, any': (start, end, step) => steps(start, end, step, false),
      'any, any, any, boolean': steps,
    })
  },
)
export const range: Range = bind(createRange)
export const rangeDependencies: Dependencies = { createRange }
