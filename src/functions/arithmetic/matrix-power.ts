import { deepCopy } from '../../core/deep-copy.js'
import { isSparseMatrix } from '../../core/is.js'
import type { Collection, Operation } from '../../core/types.js'
import { checkedSize, tabulate } from '../../matrices/dense/nested.js'
import { like } from '../../matrices/entrywise.js'

/** A square matrix to an integer power, by repeated squaring. */
export function matrixPower(x: Collection, power: number, multiply: Operation, inv: Operation): unknown {
  if (!Number.isInteger(power)) throw new TypeError(`For A^b, b must be an integer (value is ${power})`)
  const size = checkedSize(x)
  if (size.length !== 2) throw new Error(`For A^b, A must be 2 dimensional (A has ${size.length} dimensions)`)
  if (size[0] !== size[1]) throw new Error(`For A^b, A must be square (size is ${size[0]}x${size[1]})`)
  if (power === 0) return identityLike(x, size[0])
  let square = power < 0 ? inv(x) : x
  let result: unknown
  for (let rest = Math.abs(power); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = result ? multiply(square, result) : square
    if (rest > 1) square = multiply(square, square)
  }
  return result === x ? deepCopy(x) : result
}

function identityLike(x: Collection, n: number): Collection {
  if (!isSparseMatrix(x))
    return like(
      x,
      tabulate([n, n], ([i, j]) => (i === j ? 1 : 0)),
    )
  const ptr = Array.from({ length: n + 1 }, (_, j) => j)
  return x.createSparseMatrix({ values: new Array(n).fill(1), index: ptr.slice(0, n), ptr, size: [n, n] })
}
