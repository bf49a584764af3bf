/** In expressions, these operators leave their right side unevaluated where the left one decides. */
import type { Dependencies } from '../../core/define.js'
import { areBuiltIn } from '../../core/dispatch/dispatcher.js'
import { isCollection } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { createBitAnd } from '../../functions/bitwise/bit-and.js'
import { createBitOr } from '../../functions/bitwise/bit-or.js'
import { createAnd } from '../../functions/logical/and.js'
import { createNullish } from '../../functions/logical/nullish.js'
import { createOr } from '../../functions/logical/or.js'
import { defineTransform, type Transform } from './define.js'
import { lazyOperator } from './short-circuit.js'

/** `and` or `or`, given the truth value that decides it. Our own function need not convert two truth values. */
function connective(name: string, fn: Operation, decisive: boolean): Operation {
  const isOurs = areBuiltIn({ [name]: fn })
  return lazyOperator(name, (x, right) => {
    if (!isOurs || typeof x !== 'boolean')
      return !isCollection(x) && !!fn(x, !decisive) === decisive ? decisive : fn(x, right())
    const y = x === decisive ? x : right()
    return typeof y === 'boolean' ? y : fn(x, y)
  })
}

export const createAndTransform: Transform<'and'> = defineTransform(createAnd, (and) =>
  connective('and', and, false),
)
export const andTransformDependencies: Dependencies = { createAndTransform }

export const createOrTransform: Transform<'or'> = defineTransform(createOr, (or) =>
  connective('or', or, true),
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
