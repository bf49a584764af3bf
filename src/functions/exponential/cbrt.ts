import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { approximate } from '../../core/dispatch/narrowing.js'
import { isUnit } from '../../core/is.js'
import type { BigNumber, Complex, MathCollection, Unit } from '../../core/types.js'
import { root } from '../../kernels/big/exponential.js'
import { whole } from '../../kernels/big/float.js'
import { nthRoots } from '../../kernels/complex/exponential.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { complexLike } from '../../scalars/complex-bridge.js'
import { fractionRoot } from '../../scalars/fraction-math.js'

const cubeRoot = (z: Complex, k: number): Complex => complexLike(z, nthRoots(z, 3)(k))

export interface Cbrt {
  /**
   * The cube root: real for a real argument, principal for a Complex. With `allRoots`, all three roots.
   * @example cbrt(-27) // -3
   * @example cbrt(8i, true) // [1.7320508075689 + i, -1.7320508075689 + i, -2i]
   * @see sqrt, nthRoot, nthRoots
   */
  (x: number): number
  (x: Complex | number, allRoots: boolean): Complex | MathCollection
  <T extends number | BigNumber | Complex | Unit>(x: T): T
}

export const createCbrt: Factory<'cbrt', Cbrt> = defineFunction(
  'cbrt',
  [],
  (_, { config, registry, self }) =>
    signatures({
      number: Math.cbrt,
      Complex: (z) => cubeRoot(z, 0),
      'Complex, boolean': (z, allRoots) => {
        if (!allRoots) return cubeRoot(z, 0)
        const roots = [0, 1, -1].map((k) => cubeRoot(z, k))
        return config.matrix === 'Array' ? roots : new (registry.require('DenseMatrix'))(roots)
      },
      BigNumber: onBigNumber((x, digits) => root(x, whole(3), digits), Math.cbrt),
      Fraction: (x) => fractionRoot(x, 3n) ?? self(approximate(x, 'cbrt')),
      Unit: (x) => {
        // Powers of units are doubles, so the value is rooted apart: that keeps its sign and all its digits.
        const result = x.pow(1 / 3)
        return isUnit(result) && x.value !== null ? Object.assign(result, { value: self(x.value) }) : result
      },
    }),
  { kernel: Math.cbrt },
)
export const cbrt: Cbrt = bind(createCbrt)
export const cbrtDependencies: Dependencies = { createCbrt }
