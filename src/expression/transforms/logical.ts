/** In expressions, these operators leave their right side unevaluated where the left one decides. */
import type { Dependencies } from '../../core/define.js'
import { isCollection } from '../../core/is.js'
import { createBitAnd } from '../../functions/bitwise/bit-and.js'
import { createBitOr } from '../../functions/bitwise/bit-or.js'
import { createAnd } from '../../functions/logical/and.js'
import { createNullish } from '../../functions/logical/nullish.js'
import { createOr } from '../../functions/logical/or.js'
import { defineTransform, type Transform } from './define.js'
import { lazyOperator } from './short-circuit.js'

export const createAndTransform: Transform<'and'> = defineTransform(createAnd, (and) =>
  lazyOperator('and', (x, y) => (!isCollection(x) && !and(x, true) ? false : and(x, y()))),
)
export const andTransformDependencies: Dependencies = { createAndTransform }

export const createOrTransform: Transform<'or'> = defineTransform(createOr, (or) =>
  lazyOperator('or', (x, y) => (!isCollection(x) && or(x, false) ? true : or(x, y()))),
)
export const orTransformDependencies: Dependencies = { createOrTransform }

export const createBitAndTransform: Transform<'bitAnd'> = defineTransform(createBitAnd, (bitAnd) =>
  lazyOperator('bitAnd', (x, y) => (Number.isNaN(x) ? x : x === 0 || x === false ? 0 : bitAnd(x, y()))),
)
export const bitAndTransformDependencies: Dependencies = { createBitAndTransform }

export const createBitOrTransform: Transform<'bitOr'> = defineTransform(createBitOr, (bitOr) =>
  lazyOperator('bitOr', (x, y) =>
    Number.isNaN(x) || x === -1 ? x : bitOr(x, x === true ? (y() ?? false) : y()),
  ),
)
export const bitOrTransformDependencies: Dependencies = { createBitOrTransform }

export const createNullishTransform: Transform<'nullish'> = defineTransform(createNullish, (nullish) =>
  lazyOperator('nullish', (x, y) => (x == null || isCollection(x) ? nullish(x, y()) : x)),
)
export const nullishTransformDependencies: Dependencies = { createNullishTransform }
