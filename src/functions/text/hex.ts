import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import { formatReal } from '../../scalars/format.js'

export interface Hex {
  /**
   * Writes a number in hexadecimal or, given a word size, as that many bits of two's complement.
   * @example hex(-1, 8) // "0xffi8"
   * @see format
   */
  (value: number | bigint | BigNumber, wordSize?: number | BigNumber): string
}

export const createHex: Factory<'hex', Hex> = defineFunction('hex', [], () =>
  signatures({
    'number | bigint | BigNumber': (x) => formatReal(x, { notation: 'hex' }),
    'number | bigint | BigNumber, number | BigNumber': (x, wordSize) =>
      formatReal(x, { notation: 'hex', wordSize }),
  }),
)
export const hex: Hex = bind(createHex)
export const hexDependencies: Dependencies = { createHex }
