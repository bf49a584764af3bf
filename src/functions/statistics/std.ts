import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import { createAdd } from '../arithmetic/add.js'
import { createDivide } from '../arithmetic/divide.js'
import { createMultiply } from '../arithmetic/multiply.js'
import { createSubtract } from '../arithmetic/subtract.js'
import { createSqrt } from '../exponential/sqrt.js'
import { type Dispersion, dispersionSignatures } from './dispersion.js'

export interface Std extends Dispersion {
  /**
   * The standard deviation: the square root of `variance`, with the same options.
   * @example std(1, 4, 7) // 3
   * @see variance, mean, mad
   */
  (...values: number[]): number
}

export const createStd: Factory<'std', Std> = defineFunction(
  'std',
  [createAdd, createSubtract, createMultiply, createDivide, createSqrt],
  ({ add, subtract, multiply, divide, sqrt }, { registry }) =>
    dispersionSignatures({ add, subtract, multiply, divide }, registry, sqrt),
)
export const std: Std = bind(createStd)
export const stdDependencies: Dependencies = { createStd }
