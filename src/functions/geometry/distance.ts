import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { hasOwn } from '../../core/has-own.js'
import { isFraction } from '../../core/is.js'
import type { BigNumber, MathCollection } from '../../core/types.js'
import { reserve, spend } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { lastOf } from '../../kernels/lists.js'
import { distance as distanceOfNumbers } from '../../kernels/real/exponential.js'
import { createAddScalar } from '../../scalars/add-scalar.js'
import { createDivideScalar } from '../../scalars/divide-scalar.js'
import { isReal } from '../../scalars/exact-conversion.js'
import type { Real } from '../../scalars/literal.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { createSubtractScalar } from '../../scalars/subtract-scalar.js'
import { createHypot } from '../exponential/hypot.js'
import { memberOrder } from '../sets/multiset.js'
import { rowsOf } from '../statistics/samples.js'
import { checkVectors, type Vector, vectorAlgebra } from './vectors.js'

const invalid = (): TypeError => new TypeError('Invalid Arguments: Try again')

/** The keys of each argument, for each way to call with objects. */
const NAMED_FORMS = [
  ['pointX pointY', 'lineOnePtX lineOnePtY', 'lineTwoPtX lineTwoPtY'],
  ['pointX pointY', 'xCoeffLine yCoeffLine constant'],
  ['pointX pointY pointZ', 'x0 y0 z0 a b c'],
  ['pointOneX pointOneY', 'pointTwoX pointTwoY'],
  ['pointOneX pointOneY pointOneZ', 'pointTwoX pointTwoY pointTwoZ'],
]

function readNamed(objects: Record<string, unknown>[]): Vector[] {
  const lengths = String(objects.map((object) => Object.keys(object).length))
  const form = NAMED_FORMS.map((names) => names.map((keys) => keys.split(' '))).find(
    (keys) => String(keys.map(({ length }) => length)) === lengths,
  )
  if (!form) throw invalid()
  return form.map((keys, i) => {
    if (!Object.values(objects[i]).every(isReal)) {
      throw new TypeError(
        `Values of ${keys.slice(0, -1).join(', ')} and ${lastOf(keys)} should be numbers or BigNumbers`,
      )
    }
    if (!keys.every((key) => hasOwn(objects[i], key))) throw new TypeError('Key names do not match')
    return keys.map((key) => objects[i][key])
  })
}

export interface Distance {
  /**
   * The Euclidean distance between two points, or from a point to a line. A line in the plane is two points, or
   * `[a, b, c]` for `a x + b y + c = 0`; in space it is a point and a direction, `[x0, y0, z0, a, b, c]`. One
   * list of points gives the distances of all pairs.
   * @example distance([1, 2], [4, 6]) // 5
   * @example distance([0, 3], [0, 0], [2, 0]) // 3
   * @see intersect, hypot
   */
  (point: number[], pointOrLine: number[], secondPointOfLine?: number[]): number
  (
    point: MathCollection | object,
    pointOrLine: MathCollection | object,
    secondPointOfLine?: MathCollection | object,
  ): number | BigNumber
  (points: MathCollection): Real[]
}

export const createDistance: Factory<'distance', Distance> = defineFunction(
  'distance',
  [createAddScalar, createSubtractScalar, createMultiplyScalar, createDivideScalar, createHypot],
  ({ addScalar, subtractScalar, multiplyScalar, divideScalar, hypot }, { registry }) => {
    const isStandard = registry.hasDefaults(createDistance)
    const { minus, dot, cross } = vectorAlgebra(addScalar, subtractScalar, multiplyScalar)
    // A root is seldom rational, so exact types give a number.
    const norm = (vector: Vector): unknown =>
      hypot(vector.map((x) => (isFraction(x) || typeof x === 'bigint' ? Number(x) : x)))
    const between = (p: Vector, q: Vector): unknown =>
      isStandard && isNumberRow(p) && isNumberRow(q) ? distanceOfNumbers(p, q) : norm(minus(p, q))
    const toLine = (point: Vector, origin: Vector, direction: Vector): unknown =>
      divideScalar(norm(cross(minus(point, origin), direction)), norm(direction))
    const ofThree = (point: Vector, a: Vector, b: Vector): unknown => {
      if ([point, a, b].some(({ length }) => length !== 2)) throw invalid()
      checkVectors([point, a, b], [2, 2, 2])
      if (a.every((x, i) => memberOrder(x, b[i]) === 0))
        throw new TypeError('LinePoint1 should not be same with LinePoint2')
      return toLine(point, a, minus(b, a))
    }
    const ofTwo = (point: Vector, other: Vector): unknown => {
      if (point.length === 2 && other.length === 3) {
        checkVectors([point, other], [2, 3])
        return divideScalar(norm([addScalar(dot(point, other), other[2])]), norm(other.slice(0, 2)))
      }
      if (point.length === 3 && other.length === 6) {
        checkVectors([point, other], [3, 6])
        return toLine(point, other.slice(0, 3), other.slice(3))
      }
      if (point.length !== other.length || point.length === 0) throw invalid()
      if (isStandard && isNumberRow(point) && isNumberRow(other)) return distanceOfNumbers(point, other)
      if (!point.every(isReal) || !other.every(isReal))
        throw new TypeError('All values of an array should be numbers or BigNumbers')
      return between(point, other)
    }
    return signatures({
      'Array, Array, Array': ofThree,
      'Array, Array': ofTwo,
      'Object, Object, Object': (...objects) => {
        const [point, a, b] = readNamed(objects)
        return ofThree(point, a, b)
      },
      'Object, Object': (...objects) => {
        const [point, other] = readNamed(objects)
        return ofTwo(point, other)
      },
      Array: (list) => {
        const points = rowsOf(list)
        if (
          points.length < list.length ||
          !points.every((point) => point.length === points[0].length && point.every(isReal)) ||
          list.length === 0
        ) {
          throw new TypeError('Incorrect array format entered for pairwise distance calculation')
        }
        reserve(points.length ** 2 / 2)
        return points.flatMap((point, i) => {
          spend(points.length * 50)
          return points.slice(i + 1).map((other) => between(point, other))
        })
      },
    })
  },
)
export const distance: Distance = bind(createDistance)
export const distanceDependencies: Dependencies = { createDistance }
