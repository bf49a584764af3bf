import type { Config } from '../core/config/config.js'
import type { StoredTolerance, Tolerance } from '../core/config/tolerance.js'
import { signatures } from '../core/define.js'
import { toSafeNumber } from '../core/dispatch/conversions.js'
import type { Signatures } from '../core/dispatch/typed-function.js'
import type { FunctionContext } from '../core/instance/factory.js'
import type { BigNumber, Fraction, Operation } from '../core/types.js'
import { magnitude } from '../kernels/big/integer.js'
import { nearlyEqual } from '../kernels/real/arithmetic.js'
import { decimalRatio } from '../kernels/real/ratio.js'
import { bigRatio, fractionLike } from './exact-conversion.js'
import { realOrder, refuseComplexOrder } from './exact-order.js'

export const relTolOf = (config: Config): number => Number(config.tolerance?.number?.relTol ?? config.relTol)
export const absTolOf = (config: Config): number => Number(config.tolerance?.number?.absTol ?? config.absTol)

/** The tolerance in force for BigNumbers. */
export function bigTolerance(config: Config): Required<Tolerance> {
  const own = config.tolerance?.BigNumber
  if (own === 'auto') {
    const { precision } = config
    // With very few digits, one unit of the last one would call everything equal.
    return { relTol: `1e-${Math.max(precision - 4, 1)}`, absTol: `1e-${Math.max(precision - 1, 1)}` }
  }
  const tiny = config._tinyTolerance
  return {
    relTol: own?.relTol ?? tiny?.relTol ?? config.relTol,
    absTol: own?.absTol ?? tiny?.absTol ?? config.absTol,
  }
}

/** -1, 0 or 1, where 0 means equal within the tolerance; NaN if either is NaN. */
export function compareNumbers(x: number, y: number, config: Config): number {
  return nearlyEqual(x, y, relTolOf(config), absTolOf(config)) ? 0 : Math.sign(x - y)
}

/** A finite BigNumber to 7 digits or more, from the first two of its limbs in base 1e7. */
const roughly = ({ s, d, e }: BigNumber): number =>
  s * (d[0] + (d[1] ?? 0) / 1e7) * Math.exp(7 * Math.floor(e / 7) * Math.LN10)

export function compareBigNumbers(x: BigNumber, y: BigNumber, config: Config): number {
  const order = x.cmp(y)
  if (!order || !x.isFinite() || !y.isFinite()) return order
  const { relTol, absTol } = bigTolerance(config)
  // Most pairs differ in their first digits, which doubles can tell.
  const [a, b] = [roughly(x), roughly(y)]
  const margin = (Number(relTol) + 1e-6) * Math.max(Math.abs(a), Math.abs(b)) + Number(absTol) + 1e-290
  if (Math.abs(a - b) > 2 * margin) return order
  const difference = x.minus(y).abs()
  const larger = x.abs().gt(y.abs()) ? x : y
  return difference.lte(absTol) || difference.lte(larger.abs().times(relTol)) ? 0 : order
}

/** Compares the ratios x / denominator and y / denominator: exactly, unless a tolerance is given. */
export function compareRatios(
  x: bigint,
  y: bigint,
  denominator: bigint,
  tolerance: Tolerance | undefined,
): number {
  const order = x < y ? -1 : +(x > y)
  if (!tolerance || !order) return order
  const difference = magnitude(x - y)
  const isWithin = (bound: StoredTolerance | undefined, scale: bigint): boolean => {
    const [n, d] = decimalRatio(String(bound ?? 0)) ?? [1n, 0n]
    return difference * d <= n * scale
  }
  const larger = magnitude(magnitude(x) > magnitude(y) ? x : y)
  return isWithin(tolerance.absTol, denominator) || isWithin(tolerance.relTol, larger) ? 0 : order
}

export const compareBigInts = (x: bigint, y: bigint, config: Config): number =>
  compareRatios(x, y, 1n, config.tolerance?.bigint)

export const compareFractions = (x: Fraction, y: Fraction, config: Config): number =>
  compareRatios(x.s * x.n * y.d, y.s * y.n * x.d, x.d * y.d, config.tolerance?.Fraction)

/** The signatures of a relation on real scalars and units, from what it says of their order. */
export function orderSignatures(
  config: Config,
  self: Operation,
  verdict: (order: number) => unknown,
): Signatures {
  return signatures({
    'boolean, boolean': (x, y) => verdict(+x - +y),
    'number, number': (x, y) => verdict(compareNumbers(x, y, config)),
    'BigNumber, BigNumber': (x, y) => verdict(compareBigNumbers(x, y, config)),
    'bigint, bigint': (x, y) => verdict(compareBigInts(x, y, config)),
    'Fraction, Fraction': (x, y) => verdict(compareFractions(x, y, config)),
    'Complex, Complex': refuseComplexOrder,
    'Unit, Unit': (x, y) => self(...x._comparands(y)),
    'Date, Date': (x, y) => verdict(Math.sign(x.getTime() - y.getTime())),
  })
}

/** The signatures of `<` and its kin, which also take a Fraction beside a BigNumber. */
export function inequalitySignatures(
  { config, self, registry }: FunctionContext,
  verdict: (order: number) => boolean,
): Signatures {
  const readBeside = (text: string, x: number | bigint | Fraction): unknown =>
    registry.typed.convert(
      text,
      typeof x === 'object'
        ? 'Fraction'
        : typeof x === 'bigint' && /^-?\d+$/.test(text)
          ? 'bigint'
          : 'number',
    )
  return signatures(
    {
      'Fraction, BigNumber': (x, y) => self(bigRatio(y, x.s * x.n, x.d), y),
      'BigNumber, Fraction': (x, y) => self(x, bigRatio(x, y.s * y.n, y.d)),
      // Without these, the number would be converted to a BigNumber, which may not hold it.
      'Fraction, number | bigint': (x, y) => verdict(compareMixed(x, y, config)),
      'number | bigint, Fraction': (x, y) => verdict(-compareMixed(y, x, config)),
      'bigint, number': (x, y) => self(toSafeNumber(x), y),
      'number | bigint | Fraction, string': (x, y) => self(x, readBeside(y, x)),
      'string, number | bigint | Fraction': (x, y) => self(readBeside(x, y), y),
      'string, string': (x, y) => self(readBeside(x, 0), y),
    },
    orderSignatures(config, self, verdict),
  )
}

function compareMixed(x: Fraction, y: number | bigint, config: Config): number {
  const order = realOrder(x, y)
  const ratio = order && config.tolerance?.Fraction && decimalRatio(String(y))
  return ratio ? compareFractions(x, fractionLike(x, ...ratio), config) : order
}

/**
 * Whether the SI value of a quantity is what round-off leaves of a difference. That lies within `absTol`, and has lost
 * most of its bits, whereas a tiny quantity such as 1 eV has them all.
 */
export const isRoundOff = (x: unknown, config: Config): boolean =>
  typeof x === 'number' && Math.fround(x) === x && compareNumbers(x, 0, config) === 0
