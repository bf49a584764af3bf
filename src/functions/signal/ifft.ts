import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { createComplexClass } from '../../scalars/complex.js'
import { type SplitSignal, type SplitSpectrum, splitTransform } from './split.js'
import { transform } from './transform.js'

export interface Ifft {
  /**
   * The inverse of the discrete Fourier transform, along every dimension. Like `fft`, it also takes and gives `{ re, im }`.
   * @example ifft([0, 2, 0, 2]) // [1, 0, -1, 0]
   * @see fft
   */
  <T extends MathCollection>(x: T): T
  (x: SplitSignal): SplitSpectrum
}

export const createIfft: Factory<'ifft', Ifft> = defineFunction(
  'ifft',
  [createComplexClass],
  (_, { registry }) =>
    signatures({
      'Array | Matrix': (x) => transform(x, true, registry),
      Object: (x) => splitTransform(x, true),
    }),
)
export const ifft: Ifft = bind(createIfft)
export const ifftDependencies: Dependencies = { createIfft }
