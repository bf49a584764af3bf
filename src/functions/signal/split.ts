/** Transforms of signals whose real and imaginary parts are in two lists, which spares a Complex for each entry. */

import { fromTypedArray, isFloat64Array } from '../../core/dispatch/typed-array.js'
import { isCollection, isPackedMatrix } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import type { Matrix } from '../../core/types.js'
import { reserve } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { borrow, fourier, giveBack } from '../../kernels/fft/fft.js'
import { entriesOf } from '../../matrices/dense/nested.js'
import { type FormatArgument, formatValue } from '../../scalars/format.js'

export interface SplitSignal {
  re: ArrayLike<number> | Matrix
  /** Zeros, if it is left out. */
  im?: ArrayLike<number> | Matrix
}

export interface SplitSpectrum {
  re: Float64Array
  im: Float64Array
}

function doublesOf(part: unknown, field: string, name: string): Float64Array {
  if (isFloat64Array(part)) return part
  if (isPackedMatrix(part) && part.size().length === 1) return part.toFloat64Array()
  const list = fromTypedArray(part)
  const entries = isCollection(list) ? entriesOf(list) : undefined
  if (entries?.length === 0) return new Float64Array(0)
  if (entries && isNumberRow(entries)) return new Float64Array(entries)
  const culprit = entries
    ? `an entry of type ${typeName(entries.find((x) => typeof x !== 'number'))}`
    : typeName(part)
  throw new TypeError(`The field "${field}" in function ${name} must be a vector of numbers (got ${culprit})`)
}

/** Prints as two lists. The method is hidden, so that the spectrum copies and compares as a plain object. */
function blankSpectrum(length: number): SplitSpectrum {
  reserve(2 * length)
  const spectrum = { re: new Float64Array(length), im: new Float64Array(length) }
  const describe = (options?: FormatArgument): string =>
    formatValue({ re: fromTypedArray(spectrum.re), im: fromTypedArray(spectrum.im) }, options)
  return Object.defineProperty(spectrum, 'toString', { value: describe, writable: true, configurable: true })
}

/** The entries are those that a list of Complex values gives. The signal stays as it is. */
export function splitTransform(signal: Record<string, unknown>, isInverse: boolean): SplitSpectrum {
  const name = isInverse ? 'ifft' : 'fft'
  const real = doublesOf(signal.re, 're', name)
  const imaginary = signal.im === undefined ? undefined : doublesOf(signal.im, 'im', name)
  const { length } = real
  if (imaginary && imaginary.length !== length)
    throw new RangeError(
      `The fields "re" and "im" in function ${name} must have equal length (${length} != ${imaginary.length})`,
    )
  const spectrum = blankSpectrum(length)
  if (length === 0) return spectrum
  const { re, im } = spectrum
  const sign = isInverse ? -1 : 1
  const divisor = isInverse ? length : 1
  const given = borrow(2 * length)
  for (let i = 0; i < length; i++) {
    given[2 * i] = real[i]
    given[2 * i + 1] = imaginary ? sign * imaginary[i] : 0
  }
  const data = fourier(given)
  for (let i = 0; i < length; i++) {
    re[i] = data[2 * i] / divisor + 0
    im[i] = (sign * data[2 * i + 1]) / divisor + 0
  }
  giveBack(data)
  return spectrum
}
