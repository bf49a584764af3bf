/**
 * The arithmetic that the algorithms in this folder are written against, so that each exists once
 * for doubles, BigNumbers and complex pairs of either. Their inner loops are the vector operations.
 */

/** Scalars of type T, whose moduli are of type R. */
export interface Field<T, R> {
  readonly real: RealField<R>
  readonly zero: T
  readonly one: T
  add(x: T, y: T): T
  sub(x: T, y: T): T
  mul(x: T, y: T): T
  div(x: T, y: T): T
  neg(x: T): T
  conj(x: T): T
  sqrt(x: T): T
  isZero(x: T): boolean
  abs(x: T): R
  re(x: T): R
  im(x: T): R
  fromReal(x: R): T
  scale(x: T, factor: R): T
  /** The sum of conj(x[i]) y[i] from index `from` on. */
  dot(x: readonly T[], y: readonly T[], from: number): T
  /** The Euclidean norm from index `from` on, without overflow or underflow. */
  norm(x: readonly T[], from: number): R
  /** y += factor x, from index `from` on. */
  addMultiple(y: T[], factor: T, x: readonly T[], from: number): void
  /** (x, y) becomes (c x + s y, c y - conj(s) x), from index `from` on. */
  rotate(x: T[], y: T[], c: R, s: T, from: number): void
  /** The same on columns j and j + 1 of the first `count` rows. */
  rotateColumns(rows: T[][], j: number, c: R, s: T, count: number): void
}

export interface RealField<R> extends Field<R, R> {
  /** The distance from 1 to the next value. */
  readonly epsilon: R
  /** Decimal digits of precision. */
  readonly digits: number
  of(x: number): R
  toNumber(x: R): number
  less(x: R, y: R): boolean
  hypot(x: R, y: R): R
  /** Rotates (y, z) by `lower` and then (x, y) by `upper`, from index `from` on. */
  rotateThree(x: R[], y: R[], z: R[], lower: Rotation<R>, upper: Rotation<R>, from: number): void
  /** The same on columns j to j + 2 of the first `count` rows. */
  rotateThreeColumns(rows: R[][], j: number, lower: Rotation<R>, upper: Rotation<R>, count: number): void
}

export interface Rotation<R> {
  c: R
  s: R
}

export interface Pair<R> {
  re: R
  im: R
}

export type Rows<T> = T[][]

type VectorOperation = 'dot' | 'addMultiple' | 'rotate' | 'rotateColumns'

/** The vector operations, from the scalar ones. */
export function vectorOperations<T, R>(
  f: Pick<Field<T, R>, 'zero' | 'add' | 'sub' | 'mul' | 'conj' | 'scale'>,
): Pick<Field<T, R>, VectorOperation> {
  const turn = (x: T, y: T, c: R, s: T): [T, T] => [
    f.add(f.scale(x, c), f.mul(s, y)),
    f.sub(f.scale(y, c), f.mul(f.conj(s), x)),
  ]
  return {
    dot(x, y, from) {
      let sum = f.zero
      for (let i = from; i < x.length; i++) sum = f.add(sum, f.mul(f.conj(x[i]), y[i]))
      return sum
    },
    addMultiple(y, factor, x, from) {
      for (let i = from; i < x.length; i++) y[i] = f.add(y[i], f.mul(factor, x[i]))
    },
    rotate(x, y, c, s, from) {
      for (let i = from; i < x.length; i++) [x[i], y[i]] = turn(x[i], y[i], c, s)
    },
    rotateColumns(rows, j, c, s, count) {
      for (let i = 0; i < count; i++) [rows[i][j], rows[i][j + 1]] = turn(rows[i][j], rows[i][j + 1], c, s)
    },
  }
}

/** Whether x is lost in the rounding of `scale`, times `slack`. */
export function isNegligible<R>(real: RealField<R>, x: R, scale: R, slack = 1): boolean {
  return !real.less(real.mul(real.mul(real.epsilon, real.of(slack)), scale), real.abs(x))
}

/** x / |x|, and 1 for 0. */
export function phase<T, R>(f: Field<T, R>, x: T): T {
  return f.isZero(x) ? f.one : f.div(x, f.fromReal(f.abs(x)))
}
