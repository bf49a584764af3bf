import { isComplex } from '../../core/is.js'
import type { Complex } from '../../core/types.js'
import { realProduct } from '../../kernels/dense/product.js'

/** Below this many multiplications, the scalar operators are as quick. */
const SMALLEST = 200

const isFiniteComplex = (x: unknown): x is Complex => isComplex(x) && Number.isFinite(x.re + x.im)
const allComplex = (rows: unknown[][]): rows is Complex[][] => rows.every((row) => row.every(isFiniteComplex))

/** A B as one real product, in which each entry of B is a 2 × 2 block. Undefined unless all entries are Complex. */
export function complexProduct(a: unknown[][], b: unknown[][]): Complex[][] | undefined {
  if (a.length * b.length * b[0].length < SMALLEST || !allComplex(a) || !allComplex(b)) return undefined
  const Complex: new (re: number, im: number) => Complex = Object.getPrototypeOf(a[0][0]).constructor
  if (Object.is(Complex, Object)) return undefined
  const parts = (row: Complex[]): number[] => row.flatMap(({ re, im }) => [re, im])
  const product = realProduct(
    a.map(parts),
    b.flatMap((row) => [parts(row), row.flatMap(({ re, im }) => [-im, re])]),
  )
  return product?.map((row) => b[0].map((_, j) => new Complex(row[2 * j], row[2 * j + 1])))
}
