import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Complex } from '../../core/types.js'
import { modulus } from '../../kernels/complex/arithmetic.js'
import { entrywise } from '../../matrices/entrywise.js'
import type { Entrywise } from '../overloads.js'

export interface Abs extends Entrywise {
  /**
   * The absolute value, or the modulus of a complex number.
   * @example abs(-3.5) // 3.5
   * @example abs(3 + 4i) // 5
   * @see unaryMinus
   */
  (x: number | Complex): number
}

export const createAbs: Factory<'abs', Abs> = defineFunction(
  'abs',
  [],
  (_, { self }) =>
    signatures(
      {
        number: Math.abs,
        Complex: modulus,
        'BigNumber | Fraction | Unit': (x) => x.abs(),
        bigint: (x) => (x < 0n ? -x : x),
      },
      entrywise(self),
    ),
  { kernel: Math.abs, complexKernel: modulus },
)
export const abs: Abs = bind(createAbs)
export const absDependencies: Dependencies = { createAbs }
