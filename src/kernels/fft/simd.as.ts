// AssemblyScript, compiled to WebAssembly by scripts/generate.mjs. `radix4` in fft.ts is its twin.
//
// A vector is one complex number. The operations are those of the twin, so the results agree to the bit.

function swapped(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0)
}

/** z w, given the real part of w in both lanes, and its imaginary part as (-im, im). */
function times(z: v128, re: v128, im: v128): v128 {
  return f64x2.add(f64x2.mul(re, z), f64x2.mul(im, inline.always(swapped(z))))
}

/** One step of Stockham's method from x to y. Addresses, `length` and `stride` are in bytes. */
export function radix4(x: usize, y: usize, roots: usize, length: usize, stride: usize): void {
  const quarter = length >> 2
  const negateFirst = f64x2(-1, 1)
  for (let p: usize = 0; p < quarter; p += stride) {
    const re1 = v128.load_splat<f64>(roots + p)
    const im1 = f64x2.mul(v128.load_splat<f64>(roots + p, 8), negateFirst)
    const re2 = v128.load_splat<f64>(roots + 2 * p)
    const im2 = f64x2.mul(v128.load_splat<f64>(roots + 2 * p, 8), negateFirst)
    const re3 = v128.load_splat<f64>(roots + 3 * p)
    const im3 = f64x2.mul(v128.load_splat<f64>(roots + 3 * p, 8), negateFirst)
    for (let from = x + p, end = from + stride, to = y + 4 * p; from < end; from += 16, to += 16) {
      const a = v128.load(from)
      const b = v128.load(from + quarter)
      const c = v128.load(from + 2 * quarter)
      const d = v128.load(from + 3 * quarter)
      const sum = f64x2.add(a, c)
      const gap = f64x2.sub(a, c)
      const odd = f64x2.add(b, d)
      const turn = f64x2.sub(v128.shuffle<f64>(b, d, 1, 2), v128.shuffle<f64>(d, b, 1, 2))
      v128.store(to, f64x2.add(sum, odd))
      v128.store(to + stride, inline.always(times(f64x2.add(gap, turn), re1, im1)))
      v128.store(to + 2 * stride, inline.always(times(f64x2.sub(sum, odd), re2, im2)))
      v128.store(to + 3 * stride, inline.always(times(f64x2.sub(gap, turn), re3, im3)))
    }
  }
}
