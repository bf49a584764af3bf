import type { Operation } from '../types.js'
import type { Conversion, ResolvedSignature } from './typed-function.js'

type Convert = Conversion['convert']

/** How a signature converts the argument at `i`, if it does. */
export const conversionAt = (
  { params }: ResolvedSignature,
  args: unknown[],
  i: number,
): Convert | undefined =>
  params[Math.min(i, params.length - 1)].types.find(({ test }) => test(args[i]))?.conversion?.convert

/** A signature's implementation for arguments of the same types as `args`, which it need not test again. */
export function directCall(signature: ResolvedSignature, args: unknown[]): Operation {
  const { fn, params, implementation } = signature
  if (params.some(({ restParam }) => restParam)) {
    const fixed = params.length - 1
    if (fixed > 2 || params.some(({ hasConversion }) => hasConversion)) return implementation
    if (fixed === 0) return (...rest) => fn(rest)
    return fixed === 1 ? (x, ...rest) => fn(x, rest) : (x, y, ...rest) => fn(x, y, rest)
  }
  if (args.length !== 2) return implementation
  const [first, second] = args.map((_, i) => conversionAt(signature, args, i))
  if (first) return second ? implementation : (x, y) => fn(first(x), y)
  return second ? (x, y) => fn(x, second(y)) : implementation
}
