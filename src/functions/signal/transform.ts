import { deepCopy } from '../../core/deep-copy.js'
import type { Registry } from '../../core/instance/registry.js'
import { isComplex } from '../../core/is.js'
import type { Classes, Collection, Complex } from '../../core/types.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { borrow, fourier, giveBack } from '../../kernels/fft/fft.js'
import { checkedSize, countOf, entriesOf, listOf } from '../../matrices/dense/nested.js'
import { like } from '../../matrices/entrywise.js'

function interleave(entries: unknown[], sign: number, registry: Registry): Float64Array {
  const data = borrow(2 * entries.length).fill(0)
  if (isNumberRow(entries)) {
    for (let i = 0; i < entries.length; i++) data[2 * i] = entries[i]
    return data
  }
  entries.forEach((entry, i) => {
    const { re, im } = isComplex(entry)
      ? entry
      : (registry.typed.convert(typeof entry === 'object' ? entry : Number(entry), 'Complex') as Complex)
    data[2 * i] = re
    data[2 * i + 1] = sign * im
  })
  return data
}

/** Transforms each line of `length` entries that lie `stride` apart. */
function transformAxis(data: Float64Array, length: number, stride: number): void {
  for (let block = 0; block < data.length; block += 2 * length * stride) {
    for (let first = block; first < block + 2 * stride; first += 2) {
      const place = (i: number): number => first + (i >> 1) * 2 * stride + (i & 1)
      const line = fourier(new Float64Array(2 * length).map((_, i) => data[place(i)]))
      for (let i = 0; i < line.length; i++) data[place(i)] = line[i]
    }
  }
}

/** The transform along every dimension. The inverse is the conjugate of the transform of the conjugate, over n. */
export function transform(x: Collection, isInverse: boolean, registry: Registry): Collection {
  const Complex = registry.require('Complex')
  const size = checkedSize(x)
  const count = countOf(size)
  const entries = size.length === 1 ? entriesOf(x) : entriesOf(x).flat(size.length)
  if (count <= 1) return like(x, deepCopy(entriesOf(x)))
  const sign = isInverse ? -1 : 1
  let data = interleave(entries, sign, registry)
  if (size.length === 1) data = fourier(data)
  else for (const [axis, length] of size.entries()) transformAxis(data, length, countOf(size.slice(axis + 1)))

  const divisor = isInverse ? count : 1
  const flat = toComplex(data, sign, divisor, Complex)
  giveBack(data)
  const grouped = (level: unknown[], length: number): unknown[] =>
    listOf(level.length / length, (i) => level.slice(i * length, (i + 1) * length))
  return like(x, size.slice(1).reduceRight(grouped, flat))
}

function toComplex(
  data: Float64Array,
  sign: number,
  divisor: number,
  Complex: Classes['Complex'],
): unknown[] {
  const values: Complex[] = new Array(data.length / 2)
  for (let i = 0; i < values.length; i++)
    values[i] = new Complex(data[2 * i] / divisor + 0, (sign * data[2 * i + 1]) / divisor + 0)
  return values
}
