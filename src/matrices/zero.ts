import { isBigNumber, isComplex, isFraction } from '../core/is.js'

/** Whether a sparse matrix leaves the entry out. A unit is always kept, since a plain 0 has no dimension. */
export function isExactZero(x: unknown): boolean {
  if (typeof x !== 'object') return x === 0 || x === false || x === 0n
  if (isComplex(x)) return x.re === 0 && x.im === 0
  return isBigNumber(x) ? x.isZero() : isFraction(x) && Number(x.n) === 0
}

/** A small integer as a BigNumber if `model` is one, and otherwise as it is. */
export function integerLike(model: unknown, n: number): unknown {
  return isBigNumber(model) ? Reflect.construct(model.constructor, [n]) : n
}
