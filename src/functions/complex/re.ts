import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Complex, Fraction, MathCollection } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'

export interface Re {
  /**
   * The real part of a number.
   * @example re(2 + 3i) // 2
   * @see im, conj, arg
   */
  (x: number | Complex): number
  <T extends bigint | BigNumber | Fraction | MathCollection>(x: T): T
}

export const createRe: Factory<'re', Re> = defineFunction(
  're',
  [],
  (_, { self }) =>
    signatures({ 'number | BigNumber | bigint | Fraction': (x) => x, Complex: (x) => x.re }, entrywise(self)),
  { kernel: (x) => x },
)
export const re: Re = bind(createRe)
export const reDependencies: Dependencies = { createRe }
