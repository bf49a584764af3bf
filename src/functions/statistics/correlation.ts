/** The rule of corr, over any arithmetic. */

import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import type { Context } from '../../core/instance/factory.js'
import { isMatrix } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { itemAt } from '../../kernels/lists.js'
import { correlationOfNumbers } from '../../kernels/real/spread.js'
import { entriesOf, sizeOf } from '../../matrices/dense/nested.js'
import { deviationsOf, sumOfProducts } from './dispersion.js'
import { operandsOf, rowsOf } from './samples.js'

const mismatch = (what: string): Error =>
  new SyntaxError(`Dimension mismatch. Array A and B must have the same ${what}.`)

export function correlationSignatures(
  {
    add,
    subtract,
    multiply,
    divide,
    sqrt,
  }: Record<'add' | 'subtract' | 'multiply' | 'divide' | 'sqrt', Operation>,
  { registry }: Context,
): Signatures {
  const operations = { add, subtract, multiply, divide }
  const correlate = (xs: unknown[], ys: unknown[]): unknown => {
    const isNested = Array.isArray(itemAt(xs, 0)) && Array.isArray(itemAt(ys, 0))
    if (xs.length !== ys.length) throw mismatch(isNested ? 'length' : 'number of elements')
    if (isNested) {
      const others = rowsOf(ys)
      return rowsOf(xs).map((row, i) => correlate(row, others[i] ?? []))
    }
    if (xs.length === 0) return Number.NaN
    if (isNumberRow(xs) && isNumberRow(ys)) return correlationOfNumbers(xs, ys)
    const [x, y] = [xs, ys].map((values) => deviationsOf('corr', operandsOf(values, registry), operations))
    if (x.length !== y.length) throw mismatch('number of elements')
    const [xx, yy, xy] = [
      [x, x],
      [y, y],
      [x, y],
    ].map(([a, b]) => sumOfProducts('corr', a, b, operations))
    return divide(xy, sqrt(multiply(xx, yy)))
  }
  return signatures({
    'Array | Matrix, Array | Matrix': (x, y) => {
      const result = correlate(entriesOf(x), entriesOf(y))
      return isMatrix(x) && Array.isArray(result)
        ? x.createDenseMatrix({ data: result, size: sizeOf(result) })
        : result
    },
  })
}
