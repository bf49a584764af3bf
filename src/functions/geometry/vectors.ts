import type { Operation } from '../../core/types.js'
import { isReal } from '../../scalars/exact-conversion.js'

export type Vector = readonly unknown[]

export interface VectorAlgebra {
  minus(u: Vector, v: Vector): unknown[]
  dot(u: Vector, v: Vector): unknown
  /** For vectors in the plane, it has only the entry that points out of the plane. */
  cross(u: Vector, v: Vector): unknown[]
}

export function vectorAlgebra(add: Operation, subtract: Operation, multiply: Operation): VectorAlgebra {
  return {
    minus: (u, v) => u.map((x, i) => subtract(x, v[i])),
    dot: (u, v) => u.map((x, i) => multiply(x, v[i])).reduce((sum, term) => add(sum, term)),
    cross: (u, v) =>
      (u.length === 2
        ? [[0, 1]]
        : [
            [1, 2],
            [2, 0],
            [0, 1],
          ]
      ).map(([i, j]) => subtract(multiply(u[i], v[j]), multiply(u[j], v[i]))),
  }
}

const ORDINALS = ['first', 'second', 'third', 'fourth']

/** Throws unless each argument holds as many reals as `lengths` says. */
export function checkVectors(vectors: Vector[], lengths: number[]): void {
  vectors.forEach((vector, i) => {
    if (vector.length === lengths[i] && vector.every(isReal)) return
    throw new TypeError(`Array with ${lengths[i]} numbers or BigNumbers expected for ${ORDINALS[i]} argument`)
  })
}
