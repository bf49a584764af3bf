import type { Registry } from '../instance/registry.js'
import type { Complex, Operation } from '../types.js'

/** A function of as many Complex values as its kernel takes numbers. It must agree with the signatures. */
export type ComplexKernel = (x: Complex, y: Complex) => unknown

export function isOwnComplex(x: unknown): x is Required<Complex> {
  const value: Partial<Pick<Complex, '_fromParts'>> | null = typeof x === 'object' ? x : null
  return value?._fromParts !== undefined
}

/** Serves two Complex values, or one and a number while the instance has the built-in conversions. Gives undefined for others. */
export function besideNumbers(kernel: ComplexKernel, registry: Registry): Operation {
  const mixed: Operation = (x, y) => {
    if (registry.typeRevision) return undefined
    if (typeof y === 'number') return isOwnComplex(x) ? kernel(x, new x._fromParts(y, 0)) : undefined
    return typeof x === 'number' && isOwnComplex(y) ? kernel(new y._fromParts(x, 0), y) : undefined
  }
  return (x, y) => (isOwnComplex(x) && isOwnComplex(y) ? kernel(x, y) : mixed(x, y))
}
