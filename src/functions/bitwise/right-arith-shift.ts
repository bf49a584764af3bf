import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { Modification } from '../overloads.js'
import { integerKernel, shiftOperator } from './integers.js'

const onNumbers = (x: number, y: number): number => x >> y

export interface RightArithShift extends Modification {
  /**
   * Shifts the bits of `x` right by `y` places, and keeps its sign: `x >> y`.
   * @example -12 >> 2 // -3
   * @see leftShift, rightLogShift
   */
  (x: number, y: number): number
}

export const createRightArithShift: Factory<'rightArithShift', RightArithShift> = defineFunction(
  'rightArithShift',
  [],
  (_, { self }) => shiftOperator(self, onNumbers, -1),
  { kernel: integerKernel(onNumbers) },
)
export const rightArithShift: RightArithShift = bind(createRightArithShift)
export const rightArithShiftDependencies: Dependencies = { createRightArithShift }
