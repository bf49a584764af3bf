import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isBigNumber, isFraction } from '../../core/is.js'
import type { Collection, MathCollection } from '../../core/types.js'
import { createDenseMatrixClass } from '../../matrices/factories/dense-matrix.js'
import { createAddScalar } from '../../scalars/add-scalar.js'
import { createDivideScalar } from '../../scalars/divide-scalar.js'
import { bigClassOf, bigLike, isReal } from '../../scalars/exact-conversion.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { createSubtractScalar } from '../../scalars/subtract-scalar.js'
import { flatEntries } from '../statistics/samples.js'
import { checkVectors, type Vector, vectorAlgebra } from './vectors.js'

const sizeOfVector = (vector: Vector): number =>
  vector.reduce<number>((sum, x) => sum + Math.abs(Number(x)), 0)

/** Whether `x` is no more than the rounding error, in its own type, of terms as large as `size`. */
function isRoundOff(x: unknown, size: number): boolean {
  if (isFraction(x)) return x.n === 0n
  if (isBigNumber(x)) return x.abs().lte(bigLike(x, `1e${2 - bigClassOf(x).precision}`).times(size))
  return Math.abs(Number(x)) <= 16 * Number.EPSILON * size
}

export interface Intersect {
  /**
   * The point where two lines meet, each given by two points, or where a line meets the plane `[a, b, c, d]` of
   * `a x + b y + c z = d`. It is null where there is no single such point.
   * @example intersect([0, 0], [4, 4], [0, 2], [2, 0]) // [1, 1]
   * @see distance
   */
  (a: number[], b: number[], c: number[], d?: number[]): number[] | null
  (a: MathCollection, b: MathCollection, c: MathCollection, d?: MathCollection): MathCollection | null
}

export const createIntersect: Factory<'intersect', Intersect> = defineFunction(
  'intersect',
  [createAddScalar, createSubtractScalar, createMultiplyScalar, createDivideScalar, createDenseMatrixClass],
  ({ addScalar, subtractScalar, multiplyScalar, divideScalar, DenseMatrix }) => {
    const { minus, dot, cross } = vectorAlgebra(addScalar, subtractScalar, multiplyScalar)
    const advance = (
      origin: Vector,
      direction: Vector,
      numerator: unknown,
      denominator: unknown,
    ): unknown[] =>
      origin.map((x, i) => addScalar(x, divideScalar(multiplyScalar(direction[i], numerator), denominator)))
    const withPlane = (a: Vector, b: Vector, plane: Vector): unknown[] | null => {
      checkVectors([a, b], [3, 3])
      if (plane.length !== 4 || !plane.every(isReal))
        throw new TypeError('Array with 4 numbers expected as third argument')
      const direction = minus(b, a)
      const approach = dot(direction, plane)
      if (isRoundOff(approach, sizeOfVector(direction) * sizeOfVector(plane.slice(0, 3)))) return null
      return advance(a, direction, subtractScalar(plane[3], dot(a, plane)), approach)
    }
    const withLine = (a: Vector, b: Vector, c: Vector, d: Vector): unknown[] | null => {
      if (a.length !== 2 && a.length !== 3)
        throw new TypeError('Arrays with two or three dimensional points expected')
      checkVectors([a, b, c, d], new Array(4).fill(a.length))
      const [u, v, gap] = [minus(b, a), minus(d, c), minus(c, a)]
      const normal = cross(u, v)
      const area = sizeOfVector(u) * sizeOfVector(v)
      if (normal.every((x) => isRoundOff(x, area))) return null
      if (a.length === 3 && !isRoundOff(dot(gap, normal), area * sizeOfVector([...a, ...b, ...c, ...d])))
        return null
      const sizes = normal.map((x) => Math.abs(Number(x)))
      const axis = Math.max(0, sizes.indexOf(Math.max(...sizes)))
      return advance(a, u, cross(gap, v)[axis], normal[axis])
    }
    const meet = (...args: Collection[]): unknown => {
      // Division must not truncate, so bigints go on as numbers.
      const [a, b, c, d] = args.map((arg) =>
        flatEntries(arg).map((x) => (typeof x === 'bigint' ? Number(x) : x)),
      )
      const point = d ? withLine(a, b, c, d) : withPlane(a, b, c)
      return point && !args.every(Array.isArray) ? new DenseMatrix(point) : point
    }
    return signatures({
      'Array | Matrix, Array | Matrix, Array | Matrix': meet,
      'Array | Matrix, Array | Matrix, Array | Matrix, Array | Matrix': meet,
    })
  },
)
export const intersect: Intersect = bind(createIntersect)
export const intersectDependencies: Dependencies = { createIntersect }
