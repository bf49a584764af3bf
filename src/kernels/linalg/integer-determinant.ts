import type { Rows } from './field.js'

type Integer = number | bigint

/** (a d - b c) / divisor, which is an integer. Doubles serve while they are exact. */
function minor(a: Integer, b: Integer, c: Integer, d: Integer, divisor: Integer): Integer {
  const [main, cross] = [Number(a) * Number(d), Number(b) * Number(c)]
  return Math.abs(main) + Math.abs(cross) < 2 ** 53
    ? (main - cross) / Number(divisor)
    : (BigInt(a) * BigInt(d) - BigInt(b) * BigInt(c)) / BigInt(divisor)
}

/** The determinant of safe integers by Bareiss's method: exact, and rounded once. Any pivot but zero will do. */
export function integerDeterminant(a: Rows<number>): number {
  const rows: Rows<Integer> = a.map((row) => row.slice())
  let sign = 1
  let last: Integer = 1
  for (let k = 0; k < rows.length; k++) {
    const from = rows.findIndex((row, i) => i >= k && row[k])
    if (from < 0) return 0
    const top = rows[from]
    rows[from] = rows[k]
    if (from > k) sign = -sign
    for (const row of rows.slice(k + 1)) {
      for (let j = k + 1; j < row.length; j++) row[j] = minor(top[k], top[j], row[k], row[j], last)
    }
    last = top[k]
  }
  return sign * Number(last)
}
