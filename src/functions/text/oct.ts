import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import { formatReal } from '../../scalars/format.js'

export interface Oct {
  /**
   * Writes a number in octal or, given a word size, as that many bits of two's complement.
   * @example oct(64) // "0o100"
   * @see format
   */
  (value: number | bigint | BigNumber, wordSize?: number | BigNumber): string
}

export const createOct: Factory<'oct', Oct> = defineFunction('oct', [], () =>
  signatures({
    'number | bigint | BigNumber': (x) => formatReal(x, { notation: 'oct' }),
    'number | bigint | BigNumber, number | BigNumber': (x, wordSize) =>
      formatReal(x, { notation: 'oct', wordSize }),
  }),
)
export const oct: Oct = bind(createOct)
export const octDependencies: Dependencies = { createOct }
