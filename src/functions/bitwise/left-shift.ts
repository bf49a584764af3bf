import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { Modification } from '../overloads.js'
import { integerKernel, shiftOperator } from './integers.js'

const onNumbers = (x: number, y: number): number => x << y

export interface LeftShift extends Modification {
  /**
   * Shifts the bits of `x` left by `y` places: `x << y`.
   * @example 3 << 2 // 12
   * @see rightArithShift
   */
  (x: number, y: number): number
}

export const createLeftShift: Factory<'leftShift', LeftShift> = defineFunction(
  'leftShift',
  [],
  (_, { self }) => shiftOperator(self, onNumbers, 1),
  { kernel: integerKernel(onNumbers) },
)
export const leftShift: LeftShift = bind(createLeftShift)
export const leftShiftDependencies: Dependencies = { createLeftShift }
