/**
 * Entrywise work on two flat arrays, with broadcasting. The loops are JavaScript: they wait for memory, and WebAssembly
 * would first have to copy the operands into its own.
 */

import { dispatcherOf, type Kernel } from '../../core/dispatch/dispatcher.js'
import type { Operation } from '../../core/types.js'
import { paced, spend } from '../../kernels/budget.js'
import { addNumbers, divideNumbers, multiplyNumbers, subtractNumbers } from '../../kernels/real/arithmetic.js'
import { countOf } from '../dense/nested.js'
import { allocated, collected, type Flat, stridesOf } from './flat.js'

/** One operand's share in a run of results. A step of 0 repeats an entry. */
interface Cursor {
  readonly values: Float64Array
  readonly step: number
  start: number
}

/** Fills the places `from` up to `to`. Each operation has its own loop, so that V8 inlines it. */
type Loop = (out: Float64Array, from: number, to: number, x: Cursor, y: Cursor) => void

const add: Loop = (out, from, to, { values: x, start: p, step: dx }, { values: y, start: q, step: dy }) => {
  for (let k = from, i = p, j = q; k < to; k++, i += dx, j += dy) out[k] = x[i] + y[j]
}

const subtract: Loop = (
  out,
  from,
  to,
  { values: x, start: p, step: dx },
  { values: y, start: q, step: dy },
) => {
  for (let k = from, i = p, j = q; k < to; k++, i += dx, j += dy) out[k] = x[i] - y[j]
}

const multiply: Loop = (
  out,
  from,
  to,
  { values: x, start: p, step: dx },
  { values: y, start: q, step: dy },
) => {
  for (let k = from, i = p, j = q; k < to; k++, i += dx, j += dy) out[k] = x[i] * y[j]
}

const divide: Loop = (
  out,
  from,
  to,
  { values: x, start: p, step: dx },
  { values: y, start: q, step: dy },
) => {
  for (let k = from, i = p, j = q; k < to; k++, i += dx, j += dy) out[k] = x[i] / y[j]
}

const copyFirst: Loop = (out, from, to, { values, start, step }) => {
  for (let k = from, i = start; k < to; k++, i += step) out[k] = values[i]
}

function loopFor(kernel: Kernel | undefined): Loop | undefined {
  if (kernel === addNumbers) return add
  if (kernel === subtractNumbers) return subtract
  if (kernel === multiplyNumbers) return multiply
  return kernel === divideNumbers ? divide : undefined
}

/** The strides of an operand within the size that it stretches to. */
function stridesWithin(own: readonly number[], size: readonly number[]): number[] {
  const strides = stridesOf(own)
  const skipped = size.length - own.length
  return size.map((_, depth) => (own[depth - skipped] > 1 ? strides[depth - skipped] : 0))
}

function sweep(loop: Loop, x: Flat, y: Flat, size: number[]): Float64Array {
  const out = allocated(size)
  const isEven = ({ values }: Flat): boolean => values.length === out.length || values.length === 1
  // Operands that are whole or single make one long run.
  const [shape, ...strides] =
    isEven(x) && isEven(y)
      ? [[out.length], [+(x.values.length > 1)], [+(y.values.length > 1)]]
      : [size, stridesWithin(x.size, size), stridesWithin(y.size, size)]
  const last = shape.length - 1
  const left: Cursor = { values: x.values, step: strides[0][last], start: 0 }
  const right: Cursor = { values: y.values, step: strides[1][last], start: 0 }
  let next = 0
  const descend = (depth: number, p: number, q: number): void => {
    spend(shape[depth])
    if (depth < last) {
      for (let i = 0; i < shape[depth]; i++)
        descend(depth + 1, p + i * strides[0][depth], q + i * strides[1][depth])
      return
    }
    left.start = p
    right.start = q
    loop(out, next, next + shape[last], left, right)
    next += shape[last]
  }
  descend(0, 0, 0)
  return out
}

/** `fn` between the entries of two operands that are not empty, and stretch to `size`. */
export function combined(x: Flat, y: Flat, size: number[], fn: Operation): Float64Array | unknown[] {
  const loop = loopFor(dispatcherOf(fn)?.kernel)
  if (loop) return sweep(loop, x, y, size)
  const count = countOf(size)
  const [left, right] = [x, y].map((own) =>
    own.values.length === count || own.values.length === 1 ? own.values : sweep(copyFirst, own, own, size),
  )
  const [dx, dy] = [+(left.length > 1), +(right.length > 1)]
  const combine = paced(fn)
  return collected(count, (place) => combine(left[place * dx], right[place * dy]))
}
