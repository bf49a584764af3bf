/** In expressions, the dimension of a statistic counts from 1, as do the positions of `argsort`. */

import type { Dependencies } from '../../core/define.js'
import { isCollection } from '../../core/is.js'
import { createArgsort } from '../../functions/statistics/argsort.js'
import { createCumSum } from '../../functions/statistics/cumsum.js'
import { createMax } from '../../functions/statistics/max.js'
import { createMean } from '../../functions/statistics/mean.js'
import { createMedian } from '../../functions/statistics/median.js'
import { createMin } from '../../functions/statistics/min.js'
import { createProd } from '../../functions/statistics/prod.js'
import { createQuantileSeq } from '../../functions/statistics/quantile-seq.js'
import { createStd } from '../../functions/statistics/std.js'
import { createSum } from '../../functions/statistics/sum.js'
import { createVariance } from '../../functions/statistics/variance.js'
import { mapEntries } from '../../matrices/entrywise.js'
import { defineTransform, type Transform } from './define.js'
import { withOneBasedDimension } from './dimension.js'

export const createQuantileSeqTransform: Transform<'quantileSeq'> = defineTransform(createQuantileSeq, (fn) =>
  withOneBasedDimension(fn, (position) => position > 1),
)
export const quantileSeqTransformDependencies: Dependencies = { createQuantileSeqTransform }

export const createMaxTransform: Transform<'max'> = defineTransform(createMax, (fn) =>
  withOneBasedDimension(fn),
)
export const maxTransformDependencies: Dependencies = { createMaxTransform }

export const createMinTransform: Transform<'min'> = defineTransform(createMin, (fn) =>
  withOneBasedDimension(fn),
)
export const minTransformDependencies: Dependencies = { createMinTransform }

export const createMeanTransform: Transform<'mean'> = defineTransform(createMean, (fn) =>
  withOneBasedDimension(fn),
)
export const meanTransformDependencies: Dependencies = { createMeanTransform }

export const createMedianTransform: Transform<'median'> = defineTransform(createMedian, (fn) =>
  withOneBasedDimension(fn),
)
export const medianTransformDependencies: Dependencies = { createMedianTransform }

export const createSumTransform: Transform<'sum'> = defineTransform(createSum, (fn) =>
  withOneBasedDimension(fn),
)
export const sumTransformDependencies: Dependencies = { createSumTransform }

export const createProdTransform: Transform<'prod'> = defineTransform(createProd, (fn) =>
  withOneBasedDimension(fn),
)
export const prodTransformDependencies: Dependencies = { createProdTransform }

export const createCumSumTransform: Transform<'cumsum'> = defineTransform(createCumSum, (fn) =>
  withOneBasedDimension(fn),
)
export const cumsumTransformDependencies: Dependencies = { createCumSumTransform }

export const createStdTransform: Transform<'std'> = defineTransform(createStd, (fn) =>
  withOneBasedDimension(fn),
)
export const stdTransformDependencies: Dependencies = { createStdTransform }

export const createVarianceTransform: Transform<'variance'> = defineTransform(createVariance, (fn) =>
  withOneBasedDimension(fn),
)
export const varianceTransformDependencies: Dependencies = { createVarianceTransform }

export const createArgsortTransform: Transform<'argsort'> = defineTransform(
  createArgsort,
  (argsort) =>
    (...args) => {
      const positions = argsort(...args)
      return isCollection(positions) ? mapEntries(positions, (position) => Number(position) + 1) : positions
    },
)
export const argsortTransformDependencies: Dependencies = { createArgsortTransform }
