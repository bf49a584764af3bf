/** What the statistics have in common: their signatures, and the wording of their errors. */

import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import type { Registry } from '../../core/instance/registry.js'
import { isBigNumber, isCollection, isComplex, isUnit } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import type {
  Collection,
  MathArray,
  MathCollection,
  MathNumericType,
  MathScalarType,
  Matrix,
  NoLiteralType,
  Operation,
} from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { isReal } from '../../scalars/exact-conversion.js'
import type { Real } from '../../scalars/literal.js'
import { alongDimension, type NumberStatistic } from './samples.js'

export interface Statistic {
  (values: ArrayLike<number> | readonly number[][]): number
  <T extends MathScalarType>(values: T[] | T[][]): T
  (...values: bigint[]): bigint
  <T extends MathScalarType>(...values: T[]): T
  (values: MathCollection): MathScalarType
  (values: Matrix, dimension: Real): Matrix
  <T extends MathScalarType>(values: T[][], dimension: Real): NoLiteralType<T>[]
  (values: MathArray, dimension: Real): MathNumericType | MathArray
  (values: MathCollection, dimension: Real): MathScalarType | MathCollection
  (...values: (MathScalarType | string | boolean)[]): MathScalarType
}

/**
 * A statistic of a collection, of each lane along a dimension, or of the arguments themselves. `ofNumbers` is `of` for
 * a lane that is known to hold numbers.
 */
export function statisticSignatures(
  name: string,
  of: (values: Collection) => unknown,
  registry: Registry,
  ofNumbers?: NumberStatistic,
): Signatures {
  return signatures({
    'Array | Matrix': of,
    'Array | Matrix, number | BigNumber | bigint | Fraction': (values, dimension) =>
      alongDimension(values, dimension, of, registry, of, ofNumbers),
    '...any': (values) => {
      if (values.some(isCollection)) throw new TypeError(`Scalar values expected in function ${name}`)
      return of(values)
    },
  })
}

const showValue = (value: unknown): string =>
  typeof value === 'bigint' ? String(value) : JSON.stringify(value)

/** Restates an error of dispatch or of ordering as one of the statistic, with the entry at fault if it is known. */
export function explained(error: unknown, name: string, ...culprit: [entry?: unknown]): unknown {
  if (!(error instanceof TypeError)) return error
  const entry = culprit.length ? ` (type: ${typeName(culprit[0])}, value: ${showValue(culprit[0])})` : ''
  if (error.message.startsWith('Unexpected type')) {
    const actual = /actual: (.*?), index/.exec(error.message)?.[1].replace(/ \| /g, ',')
    return new TypeError(
      `Cannot calculate ${name}, unexpected type of argument${entry || ` (type: ${actual})`}`,
    )
  }
  if (error.message.includes('complex numbers')) {
    return new TypeError(
      `Cannot calculate ${name}, no ordering relation is defined for complex numbers${entry}`,
    )
  }
  return error
}

export function explaining<T>(name: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw explained(error, name)
  }
}

/** Combines the entries from left to right. There must be at least one. */
export function fold(name: string, entries: unknown[], combine: Operation): unknown {
  spend(entries.length * 10)
  return entries.reduce((result, entry) => {
    try {
      return combine(result, entry)
    } catch (error) {
      throw explained(error, name, entry)
    }
  })
}

/** Whether an entry is of a doubtful type. Alone it takes part in no operation, so it must meet itself to be checked. */
export const isSuspect = (x: unknown): boolean => !isReal(x) && !isComplex(x) && !isUnit(x)

export const isNotANumber = (x: unknown): boolean =>
  isUnit(x) ? isNotANumber(x.value) : isBigNumber(x) ? x.isNaN() : Number.isNaN(x)
