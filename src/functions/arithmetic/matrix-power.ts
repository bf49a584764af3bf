import type { Collection, Operation } from '../../core/types.js'
import { like } from '../../matrices/entrywise.js'
import { checkedSize, tabulate } from '../../matrices/nested.js'

/** A square matrix to an integer power, by repeated squaring. */
export function matrixPower(x: Collection, power: number, multiply: Operation, inv: Operation): unknown {
  if (!Number.isInteger(power)) throw new TypeError(`For A^b, b must be an integer (value is ${power})`)
  const size = checkedSize(x)
  if (size.length !== 2) throw new Error(`For A^b, A must be 2 dimensional (A has ${size.length} dimensions)`)
  if (size[0] !== size[1]) throw new Error(`For A^b, A must be square (size is ${size[0]}x${size[1]})`)
  let result: unknown = like(
    x,
    tabulate(size, ([i, j]) => (i === j ? 1 : 0)),
  )
  let square = power < 0 ? inv(x) : x
  for (let rest = Math.abs(power); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = multiply(square, result)
    if (rest > 1) square = multiply(square, square)
  }
  return result
}
