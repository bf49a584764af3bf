import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathScalarType } from '../../core/types.js'
import { complexLike } from '../../scalars/exact-conversion.js'
import { multiplyBigInts, multiplyFractions } from '../../scalars/exact-product.js'

export interface Square {
  /**
   * A value times itself.
   * @example square(-3) // 9
   * @see cube, sqrt, pow
   */
  (x: number): number
  (x: bigint): bigint
  <T extends MathScalarType>(x: T): T
}

export const createSquare: Factory<'square', Square> = defineFunction(
  'square',
  [],
  () =>
    signatures({
      number: (x) => x * x,
      Complex: (x) => complexLike(x, (x.re - x.im) * (x.re + x.im), 2 * x.re * x.im),
      BigNumber: (x) => x.times(x),
      bigint: (x) => multiplyBigInts(x, x),
      Fraction: (x) => multiplyFractions(x, x),
      Unit: (x) => x.pow(2),
    }),
  { kernel: (x) => x * x },
)
export const square: Square = bind(createSquare)
export const squareDependencies: Dependencies = { createSquare }
