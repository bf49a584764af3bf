import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathScalarType } from '../../core/types.js'
import { bigClassOf } from '../../scalars/exact-conversion.js'
import { multiplyBigInts, multiplyFractions } from '../../scalars/exact-product.js'

export interface Cube {
  /**
   * The third power of a value.
   * @example cube(-2) // -8
   * @see square, pow
   */
  (x: number): number
  (x: bigint): bigint
  <T extends MathScalarType>(x: T): T
}

export const createCube: Factory<'cube', Cube> = defineFunction(
  'cube',
  [],
  () =>
    signatures({
      number: (x) => x * x * x,
      Complex: (x) => x.mul(x).mul(x),
      // Where the square is exact, two products round only once.
      BigNumber: (x) => (2 * x.sd() <= bigClassOf(x).precision ? x.times(x).times(x) : x.pow(3)),
      bigint: (x) => multiplyBigInts(x * x, x),
      Fraction: (x) => multiplyFractions(x.mul(x), x),
      Unit: (x) => x.pow(3),
    }),
  { kernel: (x) => x * x * x },
)
export const cube: Cube = bind(createCube)
export const cubeDependencies: Dependencies = { createCube }
