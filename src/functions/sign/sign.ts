import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Unit } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import { bigLike, complexLike, fractionLike } from '../../scalars/exact-conversion.js'
import type { Entrywise } from '../overloads.js'

export interface Sign extends Entrywise {
  /**
   * The sign of a value: -1, 0 or 1. For a complex number it is the point of the unit circle in its direction.
   * @example sign(-4.2) // -1
   * @example sign(3 + 4i) // 0.6 + 0.8i
   * @see abs
   */
  (x: number | Unit): number
}

export const createSign: Factory<'sign', Sign> = defineFunction(
  'sign',
  [],
  (_, { self }) =>
    signatures(
      {
        number: Math.sign,
        Complex: (x) => {
          if (x.im === 0) return complexLike(x, Math.sign(x.re), 0)
          const scale = Math.max(Math.abs(x.re), Math.abs(x.im))
          const [re, im] = [x.re / scale, x.im / scale]
          const length = Math.sqrt(re * re + im * im)
          return complexLike(x, re / length, im / length)
        },
        BigNumber: (x) => bigLike(x, x.isZero() ? 0 : x.s),
        bigint: (x) => (x > 0n ? 1n : x && -1n),
        Fraction: (x) => fractionLike(x, x.n && x.s),
        Unit: (x) => {
          if (x.units.length === 1 && x.units[0].power === 1 && x.units[0].unit.offset !== 0)
            throw new TypeError('sign is ambiguous for units with offset')
          return self(x.value)
        },
      },
      entrywise(self),
    ),
  { kernel: Math.sign },
)
export const sign: Sign = bind(createSign)
export const signDependencies: Dependencies = { createSign }
