/** General methods for the functions that have no error analysis of their own. */
import { checkLimit } from '../budget.js'
import type { Float } from './float.js'
import * as F from './float.js'

/** Repeats `compute` with more digits until two runs agree. The value must not be 0. */
export function converge(digits: number, compute: (digits: number) => Float): Float {
  let before = compute(digits + 5)
  for (let extra = 20; ; extra *= 3) {
    checkLimit('maxDigits', extra)
    const value = compute(digits + extra)
    if (F.order(F.subtract(value, before, digits)) < F.order(value) - digits) return value
    before = value
  }
}

/** 1 + r(1) + r(1) r(2) + ..., of at least `least` terms, after which the terms have one peak. */
export function hypergeometric(ratio: (k: Float) => Float, digits: number, least = 0): Float {
  checkLimit('maxElements', 100 * least)
  let sum = F.ONE
  for (let k = 1, term = sum; k <= least || F.order(term) > F.order(sum) - digits; k++) {
    term = F.multiply(term, ratio(F.whole(k)), digits)
    sum = F.add(sum, term, digits)
  }
  return sum
}

/** Newton's method from a guess, where `step` gives f(x) / f'(x). */
export function newton(guess: Float, digits: number, step: (x: Float) => Float): Float {
  for (let x = guess; ; ) {
    const change = step(x)
    x = F.subtract(x, change, 2 * digits)
    if (F.order(change) < F.order(x) - digits) return x
  }
}
