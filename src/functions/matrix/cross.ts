import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathArray, MathCollection, Matrix } from '../../core/types.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { adopt } from '../../matrices/dense/dense-matrix.js'
import { checkedSize, entriesOf, flattened, storedEntriesOf } from '../../matrices/dense/nested.js'
import { denseMaker } from '../../matrices/dense/own-prototype.js'
import { createMultiply } from '../arithmetic/multiply.js'
import { createSubtract } from '../arithmetic/subtract.js'

function crossOfNumbers(
  a: readonly unknown[] | undefined,
  b: readonly unknown[] | undefined,
): number[] | undefined {
  if (a?.length !== 3 || b?.length !== 3 || !isNumberRow(a) || !isNumberRow(b)) return undefined
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

export interface Cross {
  /**
   * The cross product of two vectors of length 3.
   * @example cross([1, 0, 0], [0, 1, 0]) // [0, 0, 1]
   * @see dot, multiply
   */
  (x: MathArray, y: MathArray): MathArray
  (x: MathCollection, y: MathCollection): Matrix
}

export const createCross: Factory<'cross', Cross> = defineFunction(
  'cross',
  [createSubtract, createMultiply],
  ({ subtract, multiply }, { registry }) => {
    const isStandard = registry.hasDefaults(createCross)
    const makeDense = denseMaker(registry)
    return signatures({
      'Array | Matrix, Array | Matrix': (x, y) => {
        const numbers = isStandard && crossOfNumbers(storedEntriesOf(x), storedEntriesOf(y))
        if (numbers)
          return Array.isArray(x) && Array.isArray(y)
            ? numbers
            : makeDense({ data: numbers, size: [3], datatype: undefined })
        const sizes = [checkedSize(x), checkedSize(y)]
        const [left, right] = sizes.map((size) => size.filter((length) => length !== 1).join(', '))
        if (left !== '3' || right !== '3')
          throw new RangeError(`Vectors with length 3 expected (Size A = [${left}], B = [${right}])`)
        const [a, b] = [flattened(entriesOf(x)), flattened(entriesOf(y))]
        const minor = (i: number, j: number): unknown => subtract(multiply(a[i], b[j]), multiply(a[j], b[i]))
        const product = [minor(1, 2), minor(2, 0), minor(0, 1)]
        const data = sizes.some((size) => size.length > 1) ? [product] : product
        return Array.isArray(x) && Array.isArray(y) ? data : adopt(data)
      },
    })
  },
)
export const cross: Cross = bind(createCross)
export const crossDependencies: Dependencies = { createCross }
