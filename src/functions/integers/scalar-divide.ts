import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isCollection, isComplex, isUnit } from '../../core/is.js'
import type { Collection, MathScalarType, MathType } from '../../core/types.js'
import { checkedSize } from '../../matrices/dense/nested.js'
import { isExactZero } from '../../matrices/zero.js'
import { createDivideScalar } from '../../scalars/divide-scalar.js'
import { createEqualScalar } from '../../scalars/equal-scalar.js'
import { isReal } from '../../scalars/exact-conversion.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { flatEntries } from '../statistics/samples.js'

const isScalar = (x: unknown): boolean => isReal(x) || isComplex(x) || isUnit(x) || typeof x === 'boolean'

const isNothing = (x: unknown): boolean => (isUnit(x) ? isExactZero(x.value) : x === false || isExactZero(x))

export interface ScalarDivide {
  /**
   * The scalar `r` for which `r y` equals `x`, or undefined where there is none.
   * @example scalarDivide([3, 6], [2, 4]) // 1.5
   * @example scalarDivide([3, 6], [2, 5]) // undefined
   * @see divide
   */
  (x: MathType | boolean, y: MathType | boolean): MathScalarType | undefined
}

export const createScalarDivide: Factory<'scalarDivide', ScalarDivide> = defineFunction(
  'scalarDivide',
  [createDivideScalar, createMultiplyScalar, createEqualScalar],
  ({ divideScalar, multiplyScalar, equalScalar }, { registry }) => {
    const ofScalars = (x: unknown, y: unknown): unknown => {
      if (!isScalar(x) || !isScalar(y)) return undefined
      if (isNothing(y)) return isNothing(x) ? x : undefined
      if (typeof x === 'bigint' && typeof y === 'bigint' && x % y)
        return new (registry.require('Fraction'))(x, y)
      const ratio = divideScalar(x, y)
      if (ratio === 0) return 0
      return isComplex(ratio) && ratio.im === 0 ? ratio.re : ratio
    }
    const ofCollections = (x: Collection, y: Collection): unknown => {
      if (String(checkedSize(x)) !== String(checkedSize(y))) return undefined
      const [xs, ys] = [flatEntries(x), flatEntries(y)]
      if (xs.length === 0) return 0
      const pivot = Math.max(
        0,
        ys.findIndex((entry) => !isNothing(entry)),
      )
      const ratio = ofScalars(xs[pivot], ys[pivot])
      const fits = (entry: unknown, i: number): unknown => equalScalar(entry, multiplyScalar(ratio, ys[i]))
      return ratio !== undefined && xs.every(fits) ? ratio : undefined
    }
    return signatures({
      'any, any': (x, y) => (isCollection(x) && isCollection(y) ? ofCollections(x, y) : ofScalars(x, y)),
    })
  },
  { soft: true },
)
export const scalarDivide: ScalarDivide = bind(createScalarDivide)
export const scalarDivideDependencies: Dependencies = { createScalarDivide }
