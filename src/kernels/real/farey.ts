const LARGEST_DENOMINATOR = 1e7

/**
 * The ratio that fraction.js finds for 0 < x < 1: the first mediant of the Stern-Brocot tree that rounds to x, or else
 * the last bound that stays. It walks one mediant at a time, up to ten million of them; here runs go in doubling strides.
 */
export function fareyRatio(x: number): [n: number, d: number] {
  let [a, b, c, d] = [0, 1, 1, 1]
  while (b + d <= LARGEST_DENOMINATOR) {
    if (x === (a + c) / (b + d)) return [a + c, b + d]
    for (let k = 1; b + k * d <= LARGEST_DENOMINATOR && x > (a + k * c) / (b + k * d); k *= 2) {
      a += k * c
      b += k * d
    }
    for (let k = 1; d + k * b <= LARGEST_DENOMINATOR && x < (c + k * a) / (d + k * b); k *= 2) {
      c += k * a
      d += k * b
    }
  }
  const mediant = (a + c) / (b + d)
  return x > mediant || (x === mediant && d > b) ? [c, d] : [a, b]
}
