/** Where a function has no signature for a bigint, BigNumber or Fraction, it serves as the number that it equals. */
import type { Config } from '../config/config.js'
import { isBigNumber, isFraction, isNumber } from '../is.js'
import type { BigNumber, Fraction, Operation } from '../types.js'
import { refuseFraction, toSafeNumber } from './conversions.js'
import { conversionAt, directCall } from './direct-call.js'
import type { ResolvedSignature } from './typed-function.js'

type Wide = bigint | BigNumber | Fraction

export const isWide = (x: unknown): x is Wide => typeof x === 'bigint' || isBigNumber(x) || isFraction(x)

const SMALLEST_NORMAL = 2.2250738585072014e-308

/** The nearest number, for a function whose result is no ratio anyway. */
export function approximate(x: Fraction, name: string): number {
  const nearest = x.valueOf()
  if (x.n === 0n || (Math.abs(nearest) >= SMALLEST_NORMAL && Math.abs(nearest) < Infinity)) return nearest
  throw new TypeError(`Function ${name} cannot take a Fraction that is out of the range of numbers`)
}

/** A whole Fraction keeps all its digits, as a bigint, and a BigNumber must lose none. */
function narrowed(x: Wide, name: string): number | bigint {
  if (typeof x === 'bigint') return toSafeNumber(x)
  if (isFraction(x))
    return x.d === 1n && !Number.isSafeInteger(Number(x.n)) ? x.s * x.n : approximate(x, name)
  const nearest = x.toNumber()
  if (x.eq(nearest) || x.isNaN()) return nearest
  throw new TypeError(`Function ${name} cannot take a BigNumber with more digits than a number (value: ${x})`)
}

/** Whether a signature takes a Fraction only by the conversion to BigNumber, which refuses. */
const refusesFraction = (signature: ResolvedSignature, args: unknown[]): boolean =>
  args.some((_, i) => conversionAt(signature, args, i) === refuseFraction)

/** Calls with numbers for the arguments from `from` on. A BigNumber in first place still sets the type of the result. */
function callNarrowed(front: Operation, args: unknown[], from: number): unknown {
  const result = front(...args.map((arg, i) => (i >= from && isWide(arg) ? narrowed(arg, front.name) : arg)))
  const [first] = args
  return from === 0 && isBigNumber(first) && typeof result === 'number' ? first.times(0).plus(result) : result
}

/** Where literals are Fractions, one that meets a number such as `pi`, which is no Fraction, becomes a number. */
function besideIrrationals(
  signature: ResolvedSignature,
  args: unknown[],
  front: Operation,
  config: Config,
): Operation {
  const implementation = directCall(signature, args)
  const at = args.findIndex((arg, i) => typeof arg === 'number' && conversionAt(signature, args, i))
  if (at < 0 || !args.some(isFraction) || args.some(isBigNumber)) return implementation
  const convert = conversionAt(signature, args, at)
  return (...given) => {
    if (config.number !== 'Fraction' || Number.isInteger(given[at])) return implementation(...given)
    try {
      convert?.(given[at])
    } catch {
      return callNarrowed(front, given, 0)
    }
    return implementation(...given)
  }
}

/**
 * The implementation for arguments of these types. If there is none, arguments become numbers from the last one on,
 * which is where counts stand, until there is. Two mixtures stay refused: a Fraction with a BigNumber, and a first
 * BigNumber with plain numbers, since that one is there for its precision.
 */
export function resolveNarrowing(
  resolve: (args: unknown[]) => ResolvedSignature | null,
  args: unknown[],
  front: Operation,
  config: Config,
): Operation | undefined {
  const direct = resolve(args)
  if (direct && !refusesFraction(direct, args)) return besideIrrationals(direct, args, front, config)
  if (args.some(isBigNumber) && args.some(isFraction)) return direct?.implementation
  const last = isBigNumber(args[0]) && args.some(isNumber) ? 1 : 0
  const trial = args.slice()
  for (let from = args.length - 1; from >= last; from--) {
    if (!isWide(args[from])) continue
    trial[from] = 1
    const found = resolve(trial)
    if (found && !refusesFraction(found, trial)) return (...given) => callNarrowed(front, given, from)
  }
  return direct?.implementation
}
