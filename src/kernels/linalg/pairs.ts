import { type Field, type Pair, type RealField, vectorOperations } from './field.js'

/** The complex numbers over a real field. */
export function pairsOver<R>(real: RealField<R>): Field<Pair<R>, R> {
  type Z = Pair<R>
  const { add, sub, mul, div, neg, zero } = real
  const abs = (z: Z): R => real.hypot(z.re, z.im)
  const scalars = {
    zero: { re: zero, im: zero },
    add: (x: Z, y: Z): Z => ({ re: add(x.re, y.re), im: add(x.im, y.im) }),
    sub: (x: Z, y: Z): Z => ({ re: sub(x.re, y.re), im: sub(x.im, y.im) }),
    mul: (x: Z, y: Z): Z => ({
      re: sub(mul(x.re, y.re), mul(x.im, y.im)),
      im: add(mul(x.re, y.im), mul(x.im, y.re)),
    }),
    conj: (x: Z): Z => ({ re: x.re, im: neg(x.im) }),
    scale: (x: Z, factor: R): Z => ({ re: mul(x.re, factor), im: mul(x.im, factor) }),
  }
  const shrink = (x: Z, divisor: R): Z => ({ re: div(x.re, divisor), im: div(x.im, divisor) })
  return {
    ...scalars,
    ...vectorOperations<Z, R>(scalars),
    real,
    one: { re: real.one, im: zero },
    // Through the unit vector of y, so that no square is formed.
    div: (x, y) => shrink(scalars.mul(x, shrink(scalars.conj(y), abs(y))), abs(y)),
    neg: (x) => ({ re: neg(x.re), im: neg(x.im) }),
    sqrt(x) {
      const larger = real.sqrt(div(add(abs(x), real.abs(x.re)), real.of(2)))
      if (real.isZero(larger)) return scalars.zero
      const smaller = div(x.im, add(larger, larger))
      if (!real.less(x.re, zero)) return { re: larger, im: smaller }
      return { re: real.abs(smaller), im: real.less(x.im, zero) ? neg(larger) : larger }
    },
    isZero: (x) => real.isZero(x.re) && real.isZero(x.im),
    abs,
    re: (x) => x.re,
    im: (x) => x.im,
    fromReal: (re) => ({ re, im: zero }),
    norm: (x, from) => x.slice(from).reduce((length, z) => real.hypot(length, abs(z)), zero),
  }
}
