import type { Config } from '../core/config.js'
import { signatures } from '../core/signatures.js'
import type { Signatures } from '../core/typed-function.js'
import type { BigNumber, Operation } from '../core/types.js'
import { nearlyEqual } from '../kernels/real/arithmetic.js'

/** -1, 0 or 1, where 0 means equal within the tolerance; NaN if either is NaN. */
export function compareNumbers(x: number, y: number, config: Config): number {
  return nearlyEqual(x, y, config.relTol, config.absTol) ? 0 : Math.sign(x - y)
}

export function compareBigNumbers(x: BigNumber, y: BigNumber, { relTol, absTol }: Config): number {
  const order = x.cmp(y)
  if (!order || !x.isFinite() || !y.isFinite()) return order
  const difference = x.minus(y).abs()
  const larger = x.abs().gt(y.abs()) ? x : y
  return difference.lte(absTol) || difference.lte(larger.abs().times(relTol)) ? 0 : order
}

/** The signatures of a relation on real scalars and units, from what it says of their order. */
export function orderSignatures(
  config: Config,
  self: Operation,
  verdict: (order: number) => boolean,
): Signatures {
  return signatures({
    'boolean, boolean': (x, y) => verdict(+x - +y),
    'number, number': (x, y) => verdict(compareNumbers(x, y, config)),
    'BigNumber, BigNumber': (x, y) => verdict(compareBigNumbers(x, y, config)),
    'bigint, bigint': (x, y) => verdict(x < y ? -1 : +(x > y)),
    'Fraction, Fraction': (x, y) => verdict(x.compare(y)),
    'Complex, Complex': () => {
      throw new TypeError('No ordering relation is defined for complex numbers')
    },
    'Unit, Unit': (x, y) => self(...x._comparands(y)),
  })
}
