/** The solution of least norm among those of least residual, whatever the units of the columns. */
import { productError, sumError } from '../real/double-double.js'
import { certifiedLeastSquares, SMALL_ORDER } from './balls.js'
import { doubles } from './doubles.js'
import { exactLeastSquares, isWhole, toDoubles, toRatios } from './exact.js'
import { type Field, isNegligible, type Rows } from './field.js'
import { adjoint, build, mapRows, product, transposed, vectorOf, work } from './rows.js'
import { rankOf, type Svd, svd } from './svd.js'

/** The SVD of A D, where the diagonal D gives the columns about one length. */
interface ScaledSvd<T, R> extends Svd<T, R> {
  scales: R[]
  rank: number
}

const MAX_REFINEMENTS = 20

/** Powers of two, so that doubles are not rounded. Columns of like size are left as they are. */
function columnScales<T, R>(f: Field<T, R>, a: Rows<T>): R[] {
  const { real } = f
  const exponents = transposed(a).map((column) => Math.round(Math.log2(real.toNumber(f.norm(column, 0)))))
  const finite = exponents.filter(Number.isFinite)
  const largest = finite.reduce((most, exponent) => Math.max(most, exponent), finite[0] ?? 0)
  const isEven = finite.every((exponent) => exponent >= largest - 3)
  return exponents.map((exponent) =>
    real.of(2 ** -Math.max(isEven || !Number.isFinite(exponent) ? largest : exponent, -1020)),
  )
}

function scaledSvd<T, R>(f: Field<T, R>, a: Rows<T>): ScaledSvd<T, R> {
  const scales = columnScales(f, a)
  const parts = svd(
    f,
    mapRows(a, (x, _, j) => f.scale(x, scales[j])),
  )
  // Once one value is seen to be round-off, those a little above it are likely to be so too.
  const isFull = rankOf(f, parts.values, 2 + Math.sqrt(a.length)) === scales.length
  return { ...parts, scales, rank: isFull ? scales.length : rankOf(f, parts.values, a.length + 4) }
}

/** A⁺ B, or A⁺ itself, for an A that is no wider than tall. */
function solveWith<T, R>(
  f: Field<T, R>,
  { values, left, right, scales, rank }: ScaledSvd<T, R>,
  b?: Rows<T>,
): Rows<T> {
  if (rank === 0) return build(scales.length, b ? b[0].length : left[0].length, () => f.zero)
  const directions = mapRows(right, (x, _, j) => f.scale(x, scales[j]))
  const adjointLeft = mapRows(left.slice(0, rank), f.conj)
  const amounts = mapRows(b ? product(f, adjointLeft, b) : adjointLeft, (x, k) =>
    f.div(x, f.fromReal(values[k])),
  )
  const x = product(f, transposed(directions.slice(0, rank)), amounts)
  if (rank === scales.length || scales.every((scale) => f.isZero(f.fromReal(f.real.sub(scale, scales[0])))))
    return x
  // That is the shortest solution in the scaled unknowns. In the true ones, it still has a part in the null space.
  // Round-off in a column that takes no part in the dependence would be blown up by that column's scale.
  const isNoise = (entry: T): boolean => isNegligible(f.real, f.abs(entry), f.real.one, 1000)
  const nulls = transposed(
    mapRows(right.slice(rank), (entry, _, j) => (isNoise(entry) ? f.zero : f.scale(entry, scales[j]))),
  )
  const excess = product(f, nulls, solveWith(f, scaledSvd(f, nulls), x))
  return mapRows(x, (entry, i, j) => f.sub(entry, excess[i][j]))
}

/** start + x · (high + low) as a pair of doubles, by Ogita, Rump and Oishi's compensated sum. */
function wideDot(start: number, x: number[], high: number[], low: number[]): [number, number] {
  let [sum, rest] = [start, 0]
  for (let i = 0; i < x.length; i++) {
    const term = x[i] * high[i]
    const next = sum + term
    rest += sumError(sum, term, next) + productError(x[i], high[i], term) + x[i] * low[i]
    sum = next
  }
  return [sum + rest, sumError(sum, rest, sum + rest)]
}

/** Corrects x by the seminormal equations. The solution, the residual and its gradient are held in pairs of doubles. */
function refine(
  a: Rows<number>,
  columns: Rows<number>,
  parts: ScaledSvd<number, number>,
  b: number[],
  x: number[],
): number[] {
  const { values, right, scales } = parts
  const [high, low] = [x.slice(), x.map(() => 0)]
  for (let count = 0, last = Infinity; count < MAX_REFINEMENTS; count++) {
    work(doubles, 50 * a.length * x.length)
    const excess = transposed(a.map((row, i) => wideDot(-b[i], row, high, low)))
    const gradient = vectorOf(x.length, (j) => scales[j] * wideDot(0, columns[j], excess[0], excess[1])[0])
    const amounts = vectorOf(x.length, (k) => doubles.dot(right[k], gradient, 0) / values[k])
    const size = doubles.norm(amounts, 0)
    if (!(size < last / 2)) break
    last = size
    const step = vectorOf(x.length, () => 0)
    for (const [k, amount] of amounts.entries()) doubles.addMultiple(step, -amount / values[k], right[k], 0)
    for (const [j, old] of high.entries()) {
      const change = low[j] + step[j] * scales[j]
      high[j] = old + change
      low[j] = sumError(old, change, high[j])
    }
  }
  return high
}

/** A⁺ B, or A⁺ itself, in any field. Singular values that round-off alone could have made count as zero. */
export function leastSquares<T, R>(f: Field<T, R>, a: Rows<T>, b?: Rows<T>): Rows<T> {
  if (a.length >= a[0].length) return solveWith(f, scaledSvd(f, a), b)
  const inverse = adjoint(f, leastSquares(f, adjoint(f, a)))
  return b ? product(f, inverse, b) : inverse
}

/**
 * The same for finite doubles. With at most `SMALL_ORDER` columns or rows, at full rank or for whole numbers, each entry
 * is the double nearest to the exact one. With more columns, a solution at full rank is refined to about that.
 */
export function realLeastSquares(a: Rows<number>, b?: Rows<number>): Rows<number> {
  const [height, width] = [a.length, a[0].length]
  if (height < width && !b) return transposed(realLeastSquares(transposed(a)))
  const isSmall = Math.min(height, width) <= SMALL_ORDER
  const exactly = (): Rows<number> => toDoubles(exactLeastSquares(toRatios(a), b && toRatios(b)))
  // The normal equations are formed anew for each few columns of the result.
  const isQuick = isSmall && (b !== undefined || height <= 16 * SMALL_ORDER)
  const certified = isQuick && height >= width && certifiedLeastSquares(a, b)
  if (certified) return certified
  if (isQuick && isWhole(a)) return exactly()
  const parts = scaledSvd(doubles, height < width ? transposed(a) : a)
  if (isQuick && parts.rank === parts.scales.length) return exactly()
  if (height < width) return leastSquares(doubles, a, b)
  const x = solveWith(doubles, parts, b)
  if (!b || parts.rank < width || b[0].length === 0) return x
  const [columns, targets] = [transposed(a), transposed(b)]
  return transposed(transposed(x).map((solution, k) => refine(a, columns, parts, targets[k], solution)))
}
