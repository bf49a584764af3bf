import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { Modification } from '../overloads.js'
import { integerKernel, integerOperator } from './integers.js'

const onNumbers = (x: number, y: number): number => x >>> y

export interface RightLogShift extends Modification {
  /**
   * Shifts the 32 bits of `x` right by `y` places, and fills with zeros: `x >>> y`.
   * @example -1 >>> 28 // 15
   * @see rightArithShift
   */
  (x: number, y: number): number
}

export const createRightLogShift: Factory<'rightLogShift', RightLogShift> = defineFunction(
  'rightLogShift',
  [],
  (_, { self }) => integerOperator(self, onNumbers, undefined, 'left'),
  { kernel: integerKernel(onNumbers) },
)
export const rightLogShift: RightLogShift = bind(createRightLogShift)
export const rightLogShiftDependencies: Dependencies = { createRightLogShift }
