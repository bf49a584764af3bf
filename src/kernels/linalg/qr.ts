import { type Field, phase, type Rows } from './field.js'
import { accumulate, type Reflector, reflect, reflectorOf, scaleVector } from './orthogonal.js'
import { build, transposed } from './rows.js'

/** A = Q R with a square Q and a real diagonal of R that is not negative. Householder's method; backward stable. */
export function qr<T, R>(f: Field<T, R>, a: Rows<T>): { Q: Rows<T>; R: Rows<T> } {
  const height = a.length
  const columns = transposed(a)
  const reflectors: Reflector<T, R>[] = []
  for (let k = 0; k < Math.min(height, columns.length); k++) {
    reflectors.push(reflectorOf(f, columns[k], k))
    reflect(f, reflectors[k], columns, k + 1)
  }
  const basis = accumulate(f, reflectors, height, height)
  // Where the matrix leaves a sign free, it is that of mathjs, which always reflects, and turns each reflection as a whole.
  let free = f.one
  const phases = basis.map((_, k) => {
    const reflector = reflectors[k]
    if (!reflector || f.isZero(reflector.image)) return free
    const turn = phase(f, reflector.image)
    free = f.real.isZero(reflector.weight) ? f.neg(turn) : turn
    return turn
  })
  for (const [k, factor] of phases.entries()) scaleVector(f, basis[k], factor)
  const entry = (i: number, j: number): T =>
    i === j ? f.fromReal(f.abs(reflectors[i].image)) : f.mul(f.conj(phases[i]), columns[j][i])
  return { Q: transposed(basis), R: build(height, columns.length, (i, j) => (i > j ? f.zero : entry(i, j))) }
}
