/** The kernels of the arithmetic operators. The numeric tier knows them by identity. */

export const addNumbers = (x: number, y: number): number => x + y
export const subtractNumbers = (x: number, y: number): number => x - y
export const multiplyNumbers = (x: number, y: number): number => x * y
export const divideNumbers = (x: number, y: number): number => x / y
export const negateNumber = (x: number): number => -x

/** A square is one correctly rounded multiplication; other powers are the host's, within 1 ulp. */
export const powNumbers = (x: number, y: number): number => (y === 2 ? x * x : x ** y)

/** The remainder with the sign of `y`, and `x` for `y` = 0. Exact unless the signs differ. */
export function modNumbers(x: number, y: number): number {
  if (y === 0) return x
  const remainder = x % y
  if (remainder === 0) return 0
  return remainder < 0 === y < 0 ? remainder : remainder + y
}

/** |x - y| <= max(relTol × max(|x|, |y|), absTol), as in Python's `math.isclose`. */
export function nearlyEqual(x: number, y: number, relTol: number, absTol: number): boolean {
  if (x === y) return true
  const difference = Math.abs(x - y)
  return difference < Infinity && difference <= Math.max(relTol * Math.max(Math.abs(x), Math.abs(y)), absTol)
}
