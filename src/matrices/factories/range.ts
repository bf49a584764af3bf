import { requireNew } from '../../core/classes.js'
import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { createAddScalar } from '../../scalars/add-scalar.js'
import { createDivideScalar } from '../../scalars/divide-scalar.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { createSubtractScalar } from '../../scalars/subtract-scalar.js'
import { densePrototypeOf } from '../dense/own-prototype.js'
import { type RangeConstructor, Range as Shared } from '../range/range.js'

export type Range = Shared
export const createRangeClass: Factory<'Range', RangeConstructor> = defineValue(
  'Range',
  [createAddScalar, createSubtractScalar, createMultiplyScalar, createDivideScalar],
  (
    { addScalar: add, subtractScalar: subtract, multiplyScalar: multiply, divideScalar: divide },
    { registry },
  ) => requireNew(Shared._using({ add, subtract, multiply, divide }, densePrototypeOf(registry))),
  { isClass: true },
)
export const Range: RangeConstructor = bind(createRangeClass)
export const RangeDependencies: Dependencies = { createRangeClass }
