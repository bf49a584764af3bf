/** Entrywise work on two flat arrays, with broadcasting. */

import { dispatcherOf, type Kernel } from '../../core/dispatch/dispatcher.js'
import type { Operation } from '../../core/types.js'
import { paced, spend } from '../../kernels/budget.js'
import {
  addFlat,
  copyFlat,
  divideFlat,
  type FlatKernel,
  multiplyFlat,
  subtractFlat,
} from '../../kernels/dense/flat-arithmetic.js'
import { addNumbers, divideNumbers, multiplyNumbers, subtractNumbers } from '../../kernels/real/arithmetic.js'
import { countOf } from '../dense/nested.js'
import { allocated, copied, type Flat, mapped } from './flat.js'

function flatKernelFor(kernel: Kernel | undefined): FlatKernel | undefined {
  if (kernel === addNumbers) return addFlat
  if (kernel === subtractNumbers) return subtractFlat
  if (kernel === multiplyNumbers) return multiplyFlat
  return kernel === divideNumbers ? divideFlat : undefined
}

/** How far apart an operand's neighbours lie along each dimension of the size that it stretches to. */
function stridesWithin(own: readonly number[], size: readonly number[]): number[] {
  const skipped = size.length - own.length
  return size.map((_, depth) => (own[depth - skipped] > 1 ? countOf(own.slice(depth - skipped + 1)) : 0))
}

/** Applies `kernel` to `target`, which has the given size, and the stretched operand. */
function applied(
  kernel: FlatKernel,
  target: Float64Array,
  size: number[],
  { values, size: own }: Flat,
): Float64Array {
  if (values.length === target.length || values.length === 1) {
    kernel(target, 0, target.length, values, 0, values.length > 1 ? 1 : 0)
    return target
  }
  const strides = stridesWithin(own, size)
  const last = size.length - 1
  let next = 0
  const descend = (depth: number, start: number): void => {
    spend(size[depth])
    if (depth < last) for (let i = 0; i < size[depth]; i++) descend(depth + 1, start + i * strides[depth])
    else {
      kernel(target, next, next + size[last], values, start, strides[last])
      next += size[last]
    }
  }
  descend(0, 0)
  return target
}

const stretched = (operand: Flat, size: number[]): Float64Array =>
  applied(copyFlat, allocated(size), size, operand)

/** `fn` between the entries of two operands that are not empty, and stretch to `size`. */
export function combined(x: Flat, y: Flat, size: number[], fn: Operation): Float64Array | unknown[] {
  const count = countOf(size)
  const kernel = flatKernelFor(dispatcherOf(fn)?.kernel)
  // The host copies into fresh memory sooner than it clears it and we fill it.
  if (kernel)
    return applied(kernel, x.values.length === count ? copied(x.values) : stretched(x, size), size, y)
  const [left, right] = [x, y].map((own) =>
    own.values.length === count || own.values.length === 1 ? own.values : stretched(own, size),
  )
  const combine = paced(fn)
  if (left.length === 1) return mapped(right, (value) => combine(left[0], value))
  let place = 0
  return mapped(left, (value) => combine(value, right[right.length > 1 ? place++ : 0]))
}
