/** Keeps the results of functions packed. Those that know nothing of this storage answer with dense matrices. */

import { isDenseMatrix, isObject, isPackedMatrix } from '../../core/is.js'
import type { DenseMatrix } from '../../core/types.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'

/** These hand back a value of the caller's, or a part of one, whose storage is not ours to change. */
const PASSING_ON = new Set(['pickRandom', 'reduce', 'reshape', 'subset'])

const namesStorage = (argument: unknown): boolean => argument === 'dense' || argument === 'default'

/** A fresh result, with `pack` of each dense matrix in it: the result itself, or a part such as a factor. */
export function repacked(
  result: unknown,
  name: string,
  args: readonly unknown[],
  pack: (dense: DenseMatrix) => unknown,
): unknown {
  const visit = (value: unknown): unknown => {
    if (typeof value !== 'object' || isPackedMatrix(value) || args.includes(value)) return value
    // A range passes for dense, and stays lazy.
    if (isDenseMatrix(value)) return value.type === 'DenseMatrix' && !value._origin ? pack(value) : value
    if (Array.isArray(value) ? !isNumberRow(value) : isObject(value))
      for (const [key, part] of Object.entries(Object(value))) Reflect.set(Object(value), key, visit(part))
    return value
  }
  return PASSING_ON.has(name) || args.some(namesStorage) ? result : visit(result)
}
