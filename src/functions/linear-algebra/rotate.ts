import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Collection, Complex, MathCollection, Unit } from '../../core/types.js'
import { checkedSize, entriesOf } from '../../matrices/dense/nested.js'
import { like } from '../../matrices/entrywise.js'
import { createMultiply } from '../arithmetic/multiply.js'
import { createRotationMatrix } from './rotation-matrix.js'

export interface Rotate {
  /**
   * Turns a vector counter-clockwise by an angle: in the plane, or around an axis in space.
   * @example rotate([5, 0], atan(4 / 3)) // [3, 4]
   * @see rotationMatrix
   */
  <T extends MathCollection>(vector: T, angle: number | BigNumber | Complex | Unit, axis?: MathCollection): T
}

export const createRotate: Factory<'rotate', Rotate> = defineFunction(
  'rotate',
  [createMultiply, createRotationMatrix],
  ({ multiply, rotationMatrix }) => {
    function turn(vector: Collection, length: number, rotation: () => unknown): Collection {
      const size = checkedSize(vector)
      if (size.length > 2 || size[0] !== length || (size[1] ?? 1) !== 1)
        throw new RangeError(`Vector must be of dimensions 1x${length}`)
      return like(vector, multiply(entriesOf(rotation() as Collection), entriesOf(vector)) as unknown[])
    }
    return signatures({
      'Array | Matrix, number | BigNumber | Complex | Unit': (vector, angle) =>
        turn(vector, 2, () => rotationMatrix(angle)),
      'Array | Matrix, number | BigNumber | Complex | Unit, Array | Matrix': (vector, angle, axis) =>
        turn(vector, 3, () => rotationMatrix(angle, axis)),
    })
  },
)
export const rotate: Rotate = bind(createRotate)
export const rotateDependencies: Dependencies = { createRotate }
