/** The two elementary unitary transformations. */
import { reversed } from '../lists.js'
import { type Field, phase, type RealField, type Rows } from './field.js'
import { identity, work } from './rows.js'

/** Householder's I - weight v v*, where v is zero before index `from`. It is its own inverse. */
export interface Reflector<T, R> {
  v: T[]
  weight: R
  from: number
  /** What it turns entry `from` of its vector into. The later ones become zero. */
  image: T
}

export function reflectorOf<T, R>(f: Field<T, R>, x: readonly T[], from: number): Reflector<T, R> {
  const { real } = f
  const v = x.slice()
  const tail = f.norm(x, from + 1)
  if (real.isZero(tail)) return { v, weight: real.zero, from, image: x[from] }
  const head = f.abs(x[from])
  const length = real.hypot(head, tail)
  const image = f.neg(f.scale(phase(f, x[from]), length))
  // With v[from] = 1 no entry exceeds 1, and the weight lies between 1 and 2.
  const divisor = f.sub(x[from], image)
  for (let i = from + 1; i < v.length; i++) v[i] = f.div(v[i], divisor)
  v[from] = f.one
  return { v, weight: real.div(real.add(head, length), length), from, image }
}

/** Reflects each of `vectors` from the one at `first` on. */
export function reflect<T, R>(
  f: Field<T, R>,
  { v, weight, from }: Reflector<T, R>,
  vectors: Rows<T>,
  first: number,
): void {
  if (f.real.isZero(weight)) return
  work(f, 4 * (vectors.length - first) * (v.length - from))
  for (let k = first; k < vectors.length; k++) {
    f.addMultiple(vectors[k], f.neg(f.scale(f.dot(v, vectors[k], from), weight)), v, from)
  }
}

/** Multiplies the rows, from the one at `first` on, by the reflector from the right. */
export function reflectRows<T, R>(
  f: Field<T, R>,
  reflector: Reflector<T, R>,
  rows: Rows<T>,
  first: number,
): void {
  const v = reflector.v.slice()
  for (let i = reflector.from; i < v.length; i++) v[i] = f.conj(v[i])
  reflect(f, { ...reflector, v }, rows, first)
}

/** The first `count` columns of the product of the reflectors, each as one array. */
export function accumulate<T, R>(
  f: Field<T, R>,
  reflectors: Reflector<T, R>[],
  count: number,
  length: number,
): Rows<T> {
  const columns = identity(f, count, length)
  for (const reflector of reversed(reflectors))
    reflect(f, reflector, columns, Math.min(reflector.from, count))
  return columns
}

/** Givens's rotation that turns (a, b) into (r, 0). */
export function rotationOf<T, R>(f: Field<T, R>, a: T, b: T): { c: R; s: T; r: T } {
  const { real } = f
  if (f.isZero(b)) return { c: real.one, s: f.zero, r: a }
  const length = real.hypot(f.abs(a), f.abs(b))
  const direction = phase(f, a)
  return {
    c: real.div(f.abs(a), length),
    s: f.mul(direction, f.div(f.conj(b), f.fromReal(length))),
    r: f.scale(direction, length),
  }
}

/** The same for reals alone, where it takes half the operations. */
export function realRotationOf<R>(f: RealField<R>, a: R, b: R): { c: R; s: R; r: R } {
  if (f.isZero(b)) return { c: f.one, s: f.zero, r: a }
  const length = f.hypot(a, b)
  const r = f.less(a, f.zero) ? f.neg(length) : length
  return { c: f.div(a, r), s: f.div(b, r), r }
}

export function scaleVector<T, R>(f: Field<T, R>, x: T[], factor: T): void {
  for (let i = 0; i < x.length; i++) x[i] = f.mul(x[i], factor)
}
