import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { Modification } from '../overloads.js'
import { integerKernel, integerOperator } from './integers.js'

const onNumbers = (x: number, y: number): number => x ^ y

export interface BitXor extends Modification {
  /**
   * The bits in which two integers differ: `x ^| y`.
   * @example 12 ^| 10 // 6
   * @see bitAnd, bitOr
   */
  (x: number, y: number): number
}

export const createBitXor: Factory<'bitXor', BitXor> = defineFunction(
  'bitXor',
  [],
  (_, { self }) => integerOperator(self, onNumbers, (x, y) => x ^ y),
  { kernel: integerKernel(onNumbers) },
)
export const bitXor: BitXor = bind(createBitXor)
export const bitXorDependencies: Dependencies = { createBitXor }
