import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { priceNumberText } from '../../core/guard/prices.js'
import type { Complex, MathCollection, Unit } from '../../core/types.js'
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
  (
    parts:
      | { re: number; im: number }
      | { r: number; phi: number | Unit }
      | { abs: number; arg: number | Unit },
  ): Complex
  (x: MathCollection<unknown>): MathCollection
}

export const createComplex: Factory<'complex', ToComplex> = defineFunction(
  'complex',
  [createComplexClass],
  ({ Complex }, { self }) => {
    const FromParts = Complex.prototype._fromParts ?? Complex
    return signatures(
      {
        '': () => new Complex(0, 0),
        'number | Fraction | null': (x) => new Complex(x?.valueOf() ?? 0, 0),
        'number, number': (re, im) => new FromParts(re, im),
        'BigNumber, BigNumber': (re, im) => new Complex(re.toNumber(), im.toNumber()),
        Complex: (x) => new Complex(x),
        string: (x) => {
          priceNumberText(x)
          return new Complex(x)
        },
        Object: (x) => {
          if ('re' in x && 'im' in x) return new Complex(Number(x.re), Number(x.im))
          if (('r' in x && 'phi' in x) || ('abs' in x && 'arg' in x))
            return Reflect.apply(Complex.fromPolar, Complex, [x])
          throw new Error('Expected object with properties (re and im) or (r and phi) or (abs and arg)')
        },
      },
      entrywise(self),
    )
  },
)
export const complex: ToComplex = bind(createComplex)
export const complexDependencies: Dependencies = { createComplex }
