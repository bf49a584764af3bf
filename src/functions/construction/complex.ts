import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Complex, MathCollection } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import { createComplexClass } from '../../scalars/complex.js'
import type { Real } from '../../scalars/literal.js'

export interface ToComplex {
  /**
   * Converts to a Complex, or makes one from its real and imaginary parts.
   * @example complex(2, -3) // 2 - 3i
   * @example complex("4i") // 4i
   * @see number
   */
  (re?: Real | Complex | string | null, im?: Real): Complex
  (x: MathCollection<unknown>): MathCollection
}

export const createComplex: Factory<'complex', ToComplex> = defineFunction(
  'complex',
  [createComplexClass],
  ({ Complex }, { self }) =>
    signatures(
      {
        '': () => new Complex(0, 0),
        'number | Fraction | null': (x) => new Complex(Number(x), 0),
        'number, number': (re, im) => new Complex(re, im),
        'BigNumber, BigNumber': (re, im) => new Complex(re.toNumber(), im.toNumber()),
        'Complex | string': (x) => new Complex(x),
      },
      entrywise(self),
    ),
)
export const complex: ToComplex = bind(createComplex)
export const complexDependencies: Dependencies = { createComplex }
