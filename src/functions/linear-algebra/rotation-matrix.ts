import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isBigNumber, isFraction } from '../../core/is.js'
import type { BigNumber, Collection, Complex, MathCollection, Unit } from '../../core/types.js'
import { build } from '../../kernels/linalg/rows.js'
import { adopt } from '../../matrices/dense/dense-matrix.js'
import { checkedSize, entriesOf } from '../../matrices/dense/nested.js'
import { like } from '../../matrices/entrywise.js'
import { createAddScalar } from '../../scalars/add-scalar.js'
import { createDivideScalar } from '../../scalars/divide-scalar.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { createSubtractScalar } from '../../scalars/subtract-scalar.js'
import { createMatrix } from '../matrix/matrix.js'
import { checkStorage } from '../matrix/storage.js'
import { createUnaryMinus } from '../sign/unary-minus.js'
import { createCos } from '../trigonometry/cos.js'
import { createSin } from '../trigonometry/sin.js'
import { createNorm } from './norm.js'

export interface RotationMatrix {
  /**
   * The matrix that turns vectors counter-clockwise by an angle: in the plane, or around an axis in space.
   * @example round(rotationMatrix(90 deg), 9) == [0, -1; 1, 0] // [[true, true], [true, true]]
   * @see rotate
   */
  (storage?: string): MathCollection
  (angle: number | BigNumber | Complex | Unit, storage?: string): MathCollection
  <T extends MathCollection>(angle: number | BigNumber | Complex | Unit, axis: T, storage?: string): T
}

export const createRotationMatrix: Factory<'rotationMatrix', RotationMatrix> = defineFunction(
  'rotationMatrix',
  [
    createAddScalar,
    createSubtractScalar,
    createMultiplyScalar,
    createDivideScalar,
    createUnaryMinus,
    createSin,
    createCos,
    createNorm,
    createMatrix,
  ],
  (
    { addScalar, subtractScalar, multiplyScalar, divideScalar, unaryMinus, sin, cos, norm, matrix },
    { config },
  ) => {
    const [add, sub, mul] = [addScalar, subtractScalar, multiplyScalar]
    const usual = (rows: unknown[]): unknown => (config.matrix === 'Array' ? rows : adopt(rows))

    function plane(angle: unknown): unknown[][] {
      const [c, s] = [cos(angle), sin(angle)]
      return [
        [c, unaryMinus(s)],
        [s, c],
      ]
    }

    /** Rodrigues's formula: cos I + sin [u]× + (1 - cos) u uᵀ. */
    function space(angle: unknown, axis: Collection): unknown[][] {
      if (String(checkedSize(axis).filter((length) => length !== 1)) !== '3')
        throw new RangeError('Vector must be of dimensions 1x3')
      const [c, s] = [cos(angle), sin(angle)]
      const entries = entriesOf(axis)
        .flat()
        .map((x) => (isFraction(x) || (isBigNumber(x) && !isBigNumber(c)) ? Number(x) : x))
        .map((x) => (isBigNumber(c) && typeof x === 'number' ? c.times(0).plus(x) : x))
      const length = norm(entries)
      if (Number(length) === 0) throw new RangeError('Rotation around zero vector')
      const u = entries.map((x) => divideScalar(x, length))
      return build(3, 3, (i, j) => {
        const along = mul(mul(u[i], u[j]), sub(1, c))
        if (i === j) return add(c, along)
        return ((j - i + 3) % 3 === 1 ? sub : add)(along, mul(u[3 - i - j], s))
      })
    }

    return signatures({
      '': () => usual([]),
      string: (storage) => matrix(storage),
      'number | BigNumber | Complex | Unit': (angle) => usual(plane(angle)),
      'number | BigNumber | Complex | Unit, string': (angle, storage) =>
        storage ? matrix(plane(angle), storage) : plane(angle),
      'number | BigNumber | Complex | Unit, Array | Matrix': (angle, axis) => like(axis, space(angle, axis)),
      'number | BigNumber | Complex | Unit, Array | Matrix, string': (angle, axis, storage) => {
        if (!storage) return space(angle, axis)
        checkStorage(storage, '')
        return matrix(space(angle, axis), storage)
      },
    })
  },
)
export const rotationMatrix: RotationMatrix = bind(createRotationMatrix)
export const rotationMatrixDependencies: Dependencies = { createRotationMatrix }
