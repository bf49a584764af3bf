import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { createComplexClass } from '../../scalars/complex.js'
import { type SplitSignal, type SplitSpectrum, splitTransform } from './split.js'
import { transform } from './transform.js'

export interface Fft {
  /**
   * The discrete Fourier transform along every dimension, for any length. A signal given as `{ re, im }`, where `im` is optional, is answered by `{ re, im }` in Float64Arrays, which is several times faster.
   * @example fft([1, 0, -1, 0]) // [0, 2, 0, 2]
   * @see ifft
   */
  <T extends MathCollection>(x: T): T
  (x: SplitSignal): SplitSpectrum
}

export const createFft: Factory<'fft', Fft> = defineFunction('fft', [createComplexClass], (_, { registry }) =>
  signatures({
    'Array | Matrix': (x) => transform(x, false, registry),
    Object: (x) => splitTransform(x, false),
  }),
)
export const fft: Fft = bind(createFft)
export const fftDependencies: Dependencies = { createFft }
