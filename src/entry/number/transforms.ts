/** In expressions, the dimension of a statistic counts from 1. */
import type { Dependencies, Factory } from '../../core/define.js'
import { defineTransform, type Transform } from '../../expression/transforms/define.js'
import { withOneBasedDimension } from '../../expression/transforms/dimension.js'
import {
  createCumSum,
  createMax,
  createMean,
  createMin,
  createStd,
  createSum,
  createVariance,
} from './library.js'

const oneBased = <Name extends string>(statistic: Factory<Name, unknown>): Transform<Name> =>
  defineTransform(statistic, (fn) => withOneBasedDimension(fn))

export const createCumSumTransform: Transform<'cumsum'> = /* @__PURE__ */ oneBased(createCumSum)
export const cumsumTransformDependencies: Dependencies = { createCumSumTransform }

export const createMaxTransform: Transform<'max'> = /* @__PURE__ */ oneBased(createMax)
export const maxTransformDependencies: Dependencies = { createMaxTransform }

export const createMeanTransform: Transform<'mean'> = /* @__PURE__ */ oneBased(createMean)
export const meanTransformDependencies: Dependencies = { createMeanTransform }

export const createMinTransform: Transform<'min'> = /* @__PURE__ */ oneBased(createMin)
export const minTransformDependencies: Dependencies = { createMinTransform }

export const createStdTransform: Transform<'std'> = /* @__PURE__ */ oneBased(createStd)
export const stdTransformDependencies: Dependencies = { createStdTransform }

export const createSumTransform: Transform<'sum'> = /* @__PURE__ */ oneBased(createSum)
export const sumTransformDependencies: Dependencies = { createSumTransform }

export const createVarianceTransform: Transform<'variance'> = /* @__PURE__ */ oneBased(createVariance)
export const varianceTransformDependencies: Dependencies = { createVarianceTransform }
