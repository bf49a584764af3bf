import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { Arithmetic } from '../overloads.js'
import { integerKernel, integerOperator } from './integers.js'

const onNumbers = (x: number, y: number): number => x | y

export interface BitOr extends Arithmetic {
  /**
   * The bits that either integer has: `x | y`.
   * @example 12 | 10 // 14
   * @see bitAnd, bitXor
   */
  (x: number, y: number): number
}

export const createBitOr: Factory<'bitOr', BitOr> = defineFunction(
  'bitOr',
  [],
  (_, { self }) => integerOperator(self, onNumbers, (x, y) => x | y),
  { kernel: integerKernel(onNumbers) },
)
export const bitOr: BitOr = bind(createBitOr)
export const bitOrDependencies: Dependencies = { createBitOr }
