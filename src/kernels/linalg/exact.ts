/** Linear algebra on whole numbers, without rounding. Every double is a whole number times a power of two. */
import { spend } from '../budget.js'
import { ratioToNumber } from '../real/ratio.js'
import { doubles } from './doubles.js'
import type { Rows } from './field.js'
import { identity as identityOver, transposed } from './rows.js'

/** The matrix `entries / divisor`. */
export interface Ratios {
  entries: Rows<bigint>
  divisor: bigint
}

/** A step on numbers of a few hundred bits. */
const STEP_WORK = 200

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

/** A finite x as a whole number, and the binary places by which that must be shifted right. */
function dyadic(x: number): [whole: bigint, places: number] {
  if (Number.isInteger(x)) return [BigInt(x), 0]
  if (Number.isInteger(x * 256)) return [BigInt(x * 256), 8]
  bits.setFloat64(0, x)
  const places = 1075 - Math.max(1, (bits.getUint16(0) >> 4) & 0x7ff)
  return [BigInt(x * 2 ** (places >> 1) * 2 ** (places - (places >> 1))), places]
}

export function toRatios(a: Rows<number>): Ratios {
  spend(STEP_WORK * a.length * (a[0]?.length ?? 0))
  const parts = a.map((row) => row.map(dyadic))
  let most = 0
  for (const row of parts) for (const [, places] of row) most = Math.max(most, places)
  return {
    entries: parts.map((row) => row.map(([whole, places]) => whole << BigInt(most - places))),
    divisor: 1n << BigInt(most),
  }
}

export const nearestDouble = (n: bigint, d: bigint): number =>
  n === 0n ? 0 : d < 0n ? ratioToNumber(-n, -d) : ratioToNumber(n, d)

export const toDoubles = ({ entries, divisor }: Ratios): Rows<number> =>
  entries.map((row) => row.map((n) => nearestDouble(n, divisor)))

export const isWhole = (a: Rows<unknown>): boolean => a.every((row) => row.every(Number.isSafeInteger))

/** Whether the entries are whole numbers, halves, quarters and so on of so few digits that none can have been rounded. */
export const isShort = (a: Rows<unknown>): a is Rows<number> =>
  a.every((row) =>
    row.every((x) => typeof x === 'number' && Math.abs(x) < 2 ** 32 && Number.isInteger(x * 256)),
  )

export function wholeProduct(a: Rows<bigint>, b: Rows<bigint>): Rows<bigint> {
  return a.map((row) => {
    spend(STEP_WORK * row.length * b[0].length)
    return b[0].map((_, j) => row.reduce((sum, x, k) => sum + x * b[k][j], 0n))
  })
}

interface Echelon {
  rows: Rows<bigint>
  /** The places of a largest set of independent rows. */
  independent: number[]
  /** The columns of their pivots. */
  columns: number[]
  /** Their leading minor: the determinant, if all rows of a square matrix are independent. */
  minor: bigint
}

/** Bareiss's elimination in the first `width` columns. Every entry is a minor, so every division is exact. */
function echelon(a: Rows<bigint>, width: number): Echelon {
  const rows = a.map((row) => row.slice())
  const order = [...a.keys()]
  const columns: number[] = []
  let [rank, last, sign] = [0, 1n, 1n]
  for (let k = 0; k < width; k++) {
    let from = rank
    while (from < rows.length && rows[from][k] === 0n) from++
    if (from === rows.length) continue
    if (from > rank) {
      ;[rows[rank], rows[from], order[rank], order[from]] = [rows[from], rows[rank], order[from], order[rank]]
      sign = -sign
    }
    const top = rows[rank++]
    for (const row of rows.slice(rank)) {
      spend(STEP_WORK * rank * row.length)
      for (let j = k + 1; j < row.length; j++) row[j] = (top[k] * row[j] - row[k] * top[j]) / last
    }
    last = top[k]
    columns.push(k)
  }
  return { rows, independent: order.slice(0, rank), columns, minor: sign * last }
}

export const wholeRank = (a: Rows<bigint>): number => echelon(a, a[0].length).independent.length

export function wholeDeterminant(a: Rows<bigint>): bigint {
  const { independent, minor } = echelon(a, a.length)
  return independent.length < a.length ? 0n : minor
}

/** X with A X = B, or undefined for a singular A. */
export function wholeSolve(a: Rows<bigint>, b: Rows<bigint>): Ratios | undefined {
  const order = a.length
  const { rows, independent, minor } = echelon(
    a.map((row, i) => row.concat(b[i])),
    order,
  )
  if (independent.length < order) return undefined
  // By Cramer's rule, X times the determinant is whole.
  const entries = b.slice()
  for (let i = order - 1; i >= 0; i--) {
    const row = rows[i]
    spend(STEP_WORK * order * order * b[i].length)
    entries[i] = b[i].map((_, j) => {
      let rest = minor * row[order + j]
      for (let k = i + 1; k < order; k++) rest -= row[k] * entries[k][j]
      return rest / row[i]
    })
  }
  return { entries, divisor: minor }
}

/** One x with A x = b, whose free unknowns are zero, or undefined if there is none. All entries are whole. */
export function wholeParticularSolution(a: Rows<number>, b: readonly number[]): number[] | undefined {
  const { entries } = toRatios(a.map((row, i) => [...row, b[i]]))
  const { independent, columns } = echelon(entries, a.length + 1)
  if (columns.includes(a.length)) return undefined
  const part = (places: number[]): Rows<bigint> => independent.map((i) => places.map((j) => entries[i][j]))
  const x = wholeSolve(part(columns), part([a.length]))
  return (
    x &&
    a.map((_, j) => (columns.includes(j) ? nearestDouble(x.entries[columns.indexOf(j)][0], x.divisor) : 0))
  )
}

/** Turns the solution for the entries of A and B into that for A and B. */
const rescaled = (x: Ratios, a: Ratios, b: Ratios): Ratios => ({
  entries: x.entries.map((row) => row.map((n) => n * a.divisor)),
  divisor: x.divisor * b.divisor,
})

export function exactSolve(a: Ratios, b: Ratios): Ratios | undefined {
  const x = wholeSolve(a.entries, b.entries)
  return x && rescaled(x, a, b)
}

export const exactIdentity = (order: number): Ratios => toRatios(identityOver(doubles, order))

/** A⁺ B, or A⁺ itself, at any rank: the normal equations, within the space that the rows of A span. */
export function exactLeastSquares(a: Ratios, b?: Ratios): Ratios {
  const width = a.entries[0].length
  const across = transposed(a.entries)
  const spanning = a.entries.length < width ? a.entries : wholeProduct(across, a.entries)
  const basis = echelon(spanning, width).independent.map((i) => spanning[i])
  const targets = (rows: Rows<bigint>): Rows<bigint> => (b ? wholeProduct(rows, b.entries) : rows)
  // At rank 0 all of A is zero, and so is the solution.
  const zero = (): Ratios => ({ entries: targets(across), divisor: 1n })
  const solveWithin = (): Ratios | undefined => {
    const images = wholeProduct(basis, across)
    const y = wholeSolve(wholeProduct(images, transposed(images)), targets(images))
    return y && { entries: wholeProduct(transposed(basis), y.entries), divisor: y.divisor }
  }
  const x = basis.length === width ? wholeSolve(spanning, targets(across)) : basis.length > 0 && solveWithin()
  return rescaled(x || zero(), a, b ?? { entries: [], divisor: 1n })
}
