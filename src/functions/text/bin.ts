import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import { formatReal } from '../../scalars/format.js'

export interface Bin {
  /**
   * Writes a number in binary or, given a word size, as that many bits of two's complement.
   * @example bin(5) // "0b101"
   * @see format
   */
  (value: number | bigint | BigNumber, wordSize?: number | BigNumber): string
}

export const createBin: Factory<'bin', Bin> = defineFunction('bin', [], () =>
  signatures({
    'number | bigint | BigNumber': (x) => formatReal(x, { notation: 'bin' }),
    'number | bigint | BigNumber, number | BigNumber': (x, wordSize) =>
      formatReal(x, { notation: 'bin', wordSize }),
  }),
)
export const bin: Bin = bind(createBin)
export const binDependencies: Dependencies = { createBin }
