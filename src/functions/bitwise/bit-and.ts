import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { Modification } from '../overloads.js'
import { integerKernel, integerOperator } from './integers.js'

const onNumbers = (x: number, y: number): number => x & y

export interface BitAnd extends Modification {
  /**
   * The bits that both integers have: `x & y`.
   * @example 12 & 10 // 8
   * @see bitOr, bitXor
   */
  (x: number, y: number): number
}

export const createBitAnd: Factory<'bitAnd', BitAnd> = defineFunction(
  'bitAnd',
  [],
  (_, { self }) => integerOperator(self, onNumbers, (x, y) => x & y, 'either'),
  { kernel: integerKernel(onNumbers) },
)
export const bitAnd: BitAnd = bind(createBitAnd)
export const bitAndDependencies: Dependencies = { createBitAnd }
