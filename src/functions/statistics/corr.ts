import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { MathCollection, MathScalarType } from '../../core/types.js'
import { createAdd } from '../arithmetic/add.js'
import { createDivide } from '../arithmetic/divide.js'
import { createMultiply } from '../arithmetic/multiply.js'
import { createSubtract } from '../arithmetic/subtract.js'
import { createSqrt } from '../exponential/sqrt.js'
import { correlationSignatures } from './correlation.js'

export interface Corr {
  /**
   * Pearson's correlation of two vectors, or of each pair of rows of two matrices.
   * @example corr([1, 2, 3], [1, 3, 2]) // 0.5
   * @see variance, mean
   */
  (x: number[], y: number[]): number
  (x: MathCollection, y: MathCollection): MathScalarType | MathCollection
}

export const createCorr: Factory<'corr', Corr> = defineFunction(
  'corr',
  [createAdd, createSubtract, createMultiply, createDivide, createSqrt],
  correlationSignatures,
)
export const corr: Corr = bind(createCorr)
export const corrDependencies: Dependencies = { createCorr }
