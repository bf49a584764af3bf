import type { BigNumber, Classes } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { type RealField, vectorOperations } from '../../kernels/linalg/field.js'

const GUARD_DIGITS = 10

/** BigNumbers with guard digits beyond the precision of their class. */
export function bigField(BigNumber: Classes['BigNumber']): RealField<BigNumber> {
  const digits = BigNumber.precision + GUARD_DIGITS
  const Wide = BigNumber.clone({ precision: digits })
  const counted = (result: BigNumber, products = 1): BigNumber => {
    spend((products * (digits + 50) ** 2) / 5)
    return result
  }
  const scalars = {
    zero: new Wide(0),
    add: (x: BigNumber, y: BigNumber): BigNumber => x.plus(y),
    sub: (x: BigNumber, y: BigNumber): BigNumber => x.minus(y),
    mul: (x: BigNumber, y: BigNumber): BigNumber => counted(x.times(y)),
    scale: (x: BigNumber, y: BigNumber): BigNumber => counted(x.times(y)),
    conj: (x: BigNumber): BigNumber => x,
  }
  const field: RealField<BigNumber> = {
    ...scalars,
    ...vectorOperations<BigNumber, BigNumber>(scalars),
    get real() {
      return field
    },
    one: new Wide(1),
    // The guard digits absorb round-off, so that rank and deflation are judged at the user's precision.
    epsilon: new Wide(`1e-${BigNumber.precision + 2}`),
    digits,
    of: (x) => new Wide(x),
    toNumber: (x) => x.toNumber(),
    div: (x, y) => counted(x.div(y), 2),
    neg: (x) => x.neg(),
    sqrt: (x) => counted(x.sqrt(), 20),
    isZero: (x) => x.isZero(),
    abs: (x) => x.abs(),
    re: (x) => x,
    im: () => scalars.zero,
    fromReal: (x) => x,
    less: (x, y) => x.lt(y),
    hypot: (x, y) => field.sqrt(x.times(x).plus(y.times(y))),
    norm: (x, from) => field.sqrt(field.dot(x, x, from)),
    rotateThree(x, y, z, lower, upper, from) {
      field.rotate(y, z, lower.c, lower.s, from)
      field.rotate(x, y, upper.c, upper.s, from)
    },
    rotateThreeColumns(rows, j, lower, upper, count) {
      field.rotateColumns(rows, j + 1, lower.c, lower.s, count)
      field.rotateColumns(rows, j, upper.c, upper.s, count)
    },
  }
  return field
}
