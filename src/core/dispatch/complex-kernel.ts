import type { Registry } from '../instance/registry.js'
import type { Complex, Operation } from '../types.js'

/** A function of one or two Complex values, by its `length`. It must agree with the signatures. */
export type ComplexKernel = (x: Complex, y: Complex) => unknown

function isOwn(x: unknown): x is Required<Complex> {
  const value: Partial<Pick<Complex, '_fromParts'>> | null = typeof x === 'object' ? x : null
  return value?._fromParts !== undefined
}

/** Serves Complex values, and a number beside one, while the instance has the built-in conversions. */
export function withComplexKernel(kernel: ComplexKernel, general: Operation, registry: Registry): Operation {
  if (kernel.length === 1) return (x) => (isOwn(x) ? kernel(x, x) : general(x))
  const mixed: Operation = (x, y) => {
    if (typeof y === 'number' && isOwn(x) && !registry.typeRevision) return kernel(x, new x._fromParts(y, 0))
    if (typeof x === 'number' && isOwn(y) && !registry.typeRevision) return kernel(new y._fromParts(x, 0), y)
    return general(x, y)
  }
  return (x, y) => (isOwn(x) && isOwn(y) ? kernel(x, y) : mixed(x, y))
}
