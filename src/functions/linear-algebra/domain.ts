/** Brings users' matrices into the field that suits their entries, and the results back. */

import type { Registry } from '../../core/instance/registry.js'
import { isBigNumber, isComplex, isFraction } from '../../core/is.js'
import type { BigNumber, Classes } from '../../core/types.js'
import { paced } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { isolatingOrder } from '../../kernels/linalg/balance.js'
import { complexDoubles, doubles } from '../../kernels/linalg/doubles.js'
import type { Field, Pair, Rows } from '../../kernels/linalg/field.js'
import { pairsOver } from '../../kernels/linalg/pairs.js'
import { mapRows, vectorOf } from '../../kernels/linalg/rows.js'
import { complexSchur, realSchur, type Schur, triangularize } from '../../kernels/linalg/schur.js'
import { itemAt } from '../../kernels/lists.js'
import { bigField } from './big-field.js'
import { inverted } from './decomposition.js'

export interface Domain<T, R> {
  field: Field<T, R>
  /** The complex numbers over the same reals. */
  pairs: Field<Pair<R>, R>
  isReal: boolean
  read(rows: Rows<unknown>): Rows<T>
  write(x: T): unknown
  writeReal(x: R): unknown
  /** A real value where the imaginary part is zero. A Complex has double parts in any domain. */
  writePair(z: Pair<R>): unknown
  writeComplex(z: Pair<R>): unknown
}

export type Task<Result> = <T, R>(domain: Domain<T, R>) => Result

/** Runs `task` in complex doubles if an entry is Complex, else in BigNumbers if one is, and else in doubles. */
export function inDomain<Result>(registry: Registry, matrices: Rows<unknown>[], task: Task<Result>): Result {
  const others: Rows<unknown> = []
  for (const rows of matrices) for (const row of rows) if (!isNumberRow(row)) others.push(row)
  const has = (test: (x: unknown) => boolean): boolean => others.some((row) => row.some(test))
  let Complex: Classes['Complex'] | undefined
  const complex = ({ re, im }: Pair<number>): unknown => {
    Complex ??= registry.require('Complex')
    return new Complex(re + 0, im + 0)
  }
  function double(x: unknown): number {
    const value = Number(
      typeof x === 'number' || typeof x === 'bigint' || isBigNumber(x) || isFraction(x)
        ? x
        : registry.typed.convert(x, 'number'),
    )
    if (!Number.isFinite(value)) throw new RangeError(`Matrix entries must be finite (got ${value})`)
    return value
  }
  const writeDouble = (x: number): number => x + 0
  // Spreading a shared part into each domain would take as long as the eigenvalues of a small matrix.
  const inDoubles = <T>(
    field: Field<T, number>,
    read: (rows: Rows<unknown>) => Rows<T>,
    write: (x: T) => unknown,
  ): Domain<T, number> => ({
    field,
    pairs: complexDoubles,
    isReal: Object.is(field, doubles),
    read,
    write,
    writeReal: writeDouble,
    writeComplex: complex,
    writePair: (z) => (z.im === 0 ? z.re + 0 : complex(z)),
  })

  if (has(isComplex)) {
    const pair = (x: unknown): Pair<number> =>
      isComplex(x) ? { re: double(x.re), im: double(x.im) } : { re: double(x), im: 0 }
    return task(inDoubles(complexDoubles, (rows) => mapRows(rows, pair), complex))
  }
  if (!has(isBigNumber)) {
    const readRow = (row: unknown[]): number[] => vectorOf(row.length, (j) => double(itemAt(row, j)))
    return task(inDoubles(doubles, (rows) => rows.map(paced(readRow)), writeDouble))
  }
  const BigNumber = registry.require('BigNumber')
  const field = bigField(BigNumber)
  const widen = (x: unknown): BigNumber => {
    if (isFraction(x)) return field.zero.plus(String(x.s * x.n)).div(String(x.d))
    return field.zero.plus((isBigNumber(x) && x.isFinite()) || typeof x === 'bigint' ? String(x) : double(x))
  }
  const write = (x: BigNumber): BigNumber =>
    new BigNumber(x.isZero() ? 0 : x).toSignificantDigits(BigNumber.precision)
  const writeComplex = ({ re, im }: Pair<BigNumber>): unknown =>
    complex({ re: re.toNumber(), im: im.toNumber() })
  const writePair = (z: Pair<BigNumber>): unknown => (z.im.isZero() ? write(z.re) : writeComplex(z))
  return task({
    field,
    pairs: pairsOver(field),
    isReal: true,
    read: (rows) => mapRows(rows, paced(widen)),
    write,
    writeReal: write,
    writeComplex,
    writePair,
  })
}

/** Half the binary exponent of the largest norm whose square is safely in range. */
const ROOMY = 200

/**
 * A copy whose squares neither overflow nor underflow, and the factor that undoes the scaling: an even power of two for
 * doubles. A large matrix shrinks no further than it must, which spares its small entries.
 */
export function normalized<T, R>(f: Field<T, R>, a: Rows<T>): [Rows<T>, R] {
  const { real } = f
  const largest = a
    .map((row) => f.norm(row, 0))
    .reduce((most, norm) => (real.less(most, norm) ? norm : most), real.zero)
  if (real.isZero(largest) || real.digits > 16) return [a, real.one]
  const half = Math.round(Math.max(-510, Math.min(Math.log2(real.toNumber(largest)) / 2, 520)))
  if (half > -10 && half <= ROOMY) return [a, real.one]
  const exponent = 2 * (half < 0 ? half : half - ROOMY)
  const shrink = real.of(2 ** -exponent)
  return [mapRows(a, (x) => f.scale(x, shrink)), real.of(2 ** exponent)]
}

export function toPairs<T, R>(f: Field<T, R>, a: Rows<T>): Rows<Pair<R>> {
  return mapRows(a, (x) => ({ re: f.re(x), im: f.im(x) }))
}

/** The triangular Schur form. That of a real matrix comes from its real one, so its real eigenvalues are exactly real. */
export function triangularSchur<T, R>(
  { field, pairs, isReal }: Domain<T, R>,
  a: Rows<T>,
  withBasis = true,
): Schur<Pair<R>> {
  const order = isolatingOrder(field, a)
  const sorted = mapRows(a, (_, i, j) => itemAt(a[order[i]], order[j]))
  const { t, basis } = isReal
    ? triangularize(pairs, realSchur(field.real, mapRows(sorted, field.re), withBasis))
    : complexSchur(pairs, toPairs(field, sorted), withBasis)
  const places = inverted(order)
  return { t, basis: mapRows(basis, (_, k, i) => basis[k][places[i]]) }
}

/** Writes a result that was computed in pairs, of which a real problem keeps only the real parts. */
export function writePairs<T, R>(domain: Domain<T, R>, a: Rows<Pair<R>>, isReal: boolean): Rows<unknown> {
  return mapRows(a, (z) => (isReal ? domain.writeReal(z.re) : domain.writePair(z)))
}
