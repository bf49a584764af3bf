import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { BigNumber, Fraction } from '../../core/types.js'
import { createFactorial } from '../gamma/factorial.js'
import { permutationSignatures, smallPermutations } from './arrangements.js'
import type { CountOfTwo } from './counts.js'

export interface Permutations extends CountOfTwo {
  /**
   * The number of ways to put `k` of `n` items in a row, or all of them.
   * @example permutations(5, 2) // 20
   * @see combinations, factorial
   */
  (n: number, k?: number): number
  (n: bigint): bigint
  <T extends number | BigNumber | Fraction>(n: T): T
}

export const createPermutations: Factory<'permutations', Permutations> = defineFunction(
  'permutations',
  [createFactorial],
  permutationSignatures,
  { kernel: smallPermutations },
)
export const permutations: Permutations = bind(createPermutations)
export const permutationsDependencies: Dependencies = { createPermutations }
