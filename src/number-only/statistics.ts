/** The statistics of the whole library, over an arithmetic that brings no linear algebra. */
import { type Dependencies, defineFunction, type Factory } from '../core/define.js'
import { createAdd } from '../functions/arithmetic/add.js'
import { createSubtract } from '../functions/arithmetic/subtract.js'
import { createCompare } from '../functions/relational/compare.js'
import { createAbs } from '../functions/sign/abs.js'
import { madSignatures, meanSignatures, medianSignatures } from '../functions/statistics/averages.js'
import { correlationSignatures } from '../functions/statistics/correlation.js'
import { dispersionSignatures } from '../functions/statistics/dispersion.js'
import { quantileSignatures } from '../functions/statistics/quantiles.js'
import { createDivide, createMultiply } from './arithmetic.js'
import { createSqrt } from './exponential.js'
import type { Correlation, Deviation, Dispersion, Quantiles, Statistic } from './overloads.js'

export const createMean: Factory<'mean', Statistic> = /* @__PURE__ */ defineFunction(
  'mean',
  [createAdd, createDivide],
  meanSignatures,
)
export const meanDependencies: Dependencies = { createMean }

export const createMedian: Factory<'median', Statistic> = /* @__PURE__ */ defineFunction(
  'median',
  [createAdd, createDivide, createCompare],
  medianSignatures,
)
export const medianDependencies: Dependencies = { createMedian }

export const createMad: Factory<'mad', Deviation> = /* @__PURE__ */ defineFunction(
  'mad',
  [createMedian, createSubtract, createAbs],
  madSignatures,
)
export const madDependencies: Dependencies = { createMad }

export const createVariance: Factory<'variance', Dispersion> = /* @__PURE__ */ defineFunction(
  'variance',
  [createAdd, createSubtract, createMultiply, createDivide],
  (field, { registry }) => dispersionSignatures(field, registry),
)
export const varianceDependencies: Dependencies = { createVariance }

export const createStd: Factory<'std', Dispersion> = /* @__PURE__ */ defineFunction(
  'std',
  [createAdd, createSubtract, createMultiply, createDivide, createSqrt],
  (field, { registry }) => dispersionSignatures(field, registry, field.sqrt),
)
export const stdDependencies: Dependencies = { createStd }

export const createCorr: Factory<'corr', Correlation> = /* @__PURE__ */ defineFunction(
  'corr',
  [createAdd, createSubtract, createMultiply, createDivide, createSqrt],
  correlationSignatures,
)
export const corrDependencies: Dependencies = { createCorr }

export const createQuantileSeq: Factory<'quantileSeq', Quantiles> = /* @__PURE__ */ defineFunction(
  'quantileSeq',
  [createAdd, createSubtract, createMultiply, createCompare],
  quantileSignatures,
)
export const quantileSeqDependencies: Dependencies = { createQuantileSeq }
