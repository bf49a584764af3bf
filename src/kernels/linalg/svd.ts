import { lastIndexWhere } from '../lists.js'
import { type Field, isNegligible, phase, type Rows } from './field.js'
import { MAX_STEPS, notConverged } from './hermitian.js'
import {
  accumulate,
  type Reflector,
  realRotationOf,
  reflect,
  reflectorOf,
  scaleVector,
} from './orthogonal.js'
import { adjoint, transposed, vectorOf, work } from './rows.js'

/** A is the sum of values[k] left[k] right[k]*. The values descend. */
export interface Svd<T, R> {
  values: R[]
  left: Rows<T>
  right: Rows<T>
}

/** Multiplies A, given by its columns, by a reflector from the right, in the rows from `top` on. */
export function mixColumns<T, R>(
  f: Field<T, R>,
  { v, weight, from }: Reflector<T, R>,
  columns: Rows<T>,
  top: number,
): void {
  if (f.real.isZero(weight)) return
  work(f, 4 * columns.length * columns[0].length)
  const image = vectorOf(columns[0].length, () => f.zero)
  for (let j = from; j < v.length; j++) f.addMultiple(image, v[j], columns[j], top)
  for (let j = from; j < v.length; j++)
    f.addMultiple(columns[j], f.neg(f.scale(f.conj(v[j]), weight)), image, top)
}

/** Implicit shifted QR steps on a real upper bidiagonal matrix, with diagonal `d` and superdiagonal `e`. */
function diagonalize<T, R>(f: Field<T, R>, d: R[], e: R[], left: Rows<T>, right: Rows<T>): void {
  const { real } = f
  const { add, sub, mul, div, neg, zero } = real
  const scale = real.hypot(real.norm(d, 0), real.norm(e, 0))
  let steps = 0
  // Between equal values the shift cannot resolve a coupling of an ulp or two, so the test eases where steps stall.
  const isSmall = (x: R): boolean =>
    isNegligible(real, x, scale, Math.max(0.25, (steps - real.digits / 4) / 4))
  const turn = (vectors: Rows<T>, i: number, j: number, c: R, s: R): void => {
    if (vectors.length > 0) f.rotate(vectors[i], vectors[j], c, f.fromReal(s), 0)
  }

  /** Where d[k] is zero, rotations push the rest of its row out of the matrix. */
  function clearRow(k: number, last: number): void {
    let stray = e[k]
    d[k] = zero
    e[k] = zero
    for (let j = k + 1; j <= last; j++) {
      const { c, s, r } = realRotationOf(real, d[j], stray)
      d[j] = r
      turn(left, j, k, c, s)
      if (j === last) return
      stray = neg(mul(s, e[j]))
      e[j] = mul(c, e[j])
    }
  }

  function step(first: number, last: number): void {
    // Wilkinson's shift, from the last 2 × 2 block of B* B.
    const coupling = mul(d[last - 1], e[last - 1])
    const corner = add(mul(d[last], d[last]), mul(e[last - 1], e[last - 1]))
    const above = last - 1 > first ? e[last - 2] : zero
    const half = div(sub(add(mul(d[last - 1], d[last - 1]), mul(above, above)), corner), real.of(2))
    const shift = sub(
      corner,
      mul(coupling, div(coupling, add(half, mul(phase(real, half), real.hypot(half, coupling))))),
    )
    let x = sub(mul(d[first], d[first]), shift)
    let bulge = mul(d[first], e[first])
    for (let k = first; k < last; k++) {
      const across = realRotationOf(real, x, bulge)
      if (k > first) e[k - 1] = across.r
      const beside = sub(mul(across.c, e[k]), mul(across.s, d[k]))
      const next = mul(across.c, d[k + 1])
      const { c, s, r } = realRotationOf(
        real,
        add(mul(across.c, d[k]), mul(across.s, e[k])),
        mul(across.s, d[k + 1]),
      )
      d[k] = r
      x = add(mul(c, beside), mul(s, next))
      e[k] = x
      d[k + 1] = sub(mul(c, next), mul(s, beside))
      if (k + 1 < last) {
        bulge = mul(s, e[k + 1])
        e[k + 1] = mul(c, e[k + 1])
      }
      turn(right, k, k + 1, across.c, across.s)
      turn(left, k, k + 1, c, s)
    }
  }

  for (let last = d.length - 1; last > 0; ) {
    if (isSmall(e[last - 1])) {
      last--
      steps = 0
      continue
    }
    if (++steps > MAX_STEPS) throw notConverged()
    let first = last - 1
    while (first > 0 && !isSmall(e[first - 1])) first--
    work(f, (last - first) * (60 + 12 * (left[0]?.length ?? 0)))
    const vanished = lastIndexWhere(d, (x, k) => k >= first && k < last && isSmall(x))
    if (vanished >= 0) clearRow(vanished, last)
    else step(first, last)
  }
}

/** The thin singular value decomposition of a matrix of norm near 1, by Golub and Kahan's method. Backward stable. */
export function svd<T, R>(f: Field<T, R>, a: Rows<T>, withVectors = true): Svd<T, R> {
  const { real } = f
  const [height, width] = [a.length, a[0]?.length ?? 0]
  if (height < width) {
    const { values, left, right } = svd(f, adjoint(f, a), withVectors)
    return { values, left: right, right: left }
  }
  const columns = transposed(a)
  const fromLeft: Reflector<T, R>[] = []
  const fromRight: Reflector<T, R>[] = []
  for (let k = 0; k < width; k++) {
    fromLeft.push(reflectorOf(f, columns[k], k))
    reflect(f, fromLeft[k], columns, k + 1)
    if (k + 1 === width) break
    fromRight.push(
      reflectorOf(
        f,
        vectorOf(width, (j) => f.conj(columns[j][k])),
        k + 1,
      ),
    )
    mixColumns(f, fromRight[k], columns, k + 1)
  }
  const left = withVectors ? accumulate(f, fromLeft, width, height) : []
  const right = withVectors ? accumulate(f, fromRight, width, width) : []
  // Phases on the vectors make the bidiagonal entries real.
  for (let k = 0, turn = f.one; k < left.length; k++) {
    scaleVector(f, right[k], turn)
    turn = phase(f, f.mul(turn, phase(f, fromLeft[k].image)))
    scaleVector(f, left[k], turn)
    if (k + 1 < width) turn = f.mul(turn, phase(f, fromRight[k].image))
  }
  const [d, e] = [fromLeft, fromRight].map((reflectors) =>
    vectorOf(reflectors.length, (k) => f.abs(reflectors[k].image)),
  )
  diagonalize(f, d, e, left, right)
  for (let k = 0; k < left.length; k++) if (real.less(d[k], real.zero)) scaleVector(f, left[k], f.neg(f.one))
  const sizes = d.map(real.abs)
  const order = [...sizes.keys()].sort(
    (i, j) => +real.less(sizes[i], sizes[j]) - +real.less(sizes[j], sizes[i]),
  )
  const sorted = <Item>(items: Item[]): Item[] => (items.length > 0 ? order.map((k) => items[k]) : items)
  return { values: sorted(sizes), left: sorted(left), right: sorted(right) }
}

/** How many singular values stand above the rounding error of the largest. */
export function rankOf<T, R>({ real }: Field<T, R>, values: R[], longestSide: number): number {
  return values.filter((value) => !isNegligible(real, value, values[0], longestSide)).length
}
