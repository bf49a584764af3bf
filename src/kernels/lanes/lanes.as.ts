// AssemblyScript, compiled to WebAssembly by scripts/generate.mjs. See lanes.ts.

const LANE_BYTES: usize = 248 * 8

function apply(operation: i32, x: v128, y: v128): v128 {
  if (operation === 0) return f64x2.add(x, y)
  if (operation === 1) return f64x2.sub(x, y)
  if (operation === 2) return f64x2.mul(x, y)
  return operation === 3 ? f64x2.div(x, y) : f64x2.sqrt(x)
}

function sweep(operation: i32, out: usize, x: usize, y: usize): void {
  for (const end = out + LANE_BYTES; out < end; out += 64, x += 64, y += 64) {
    v128.store(out, inline.always(apply(operation, v128.load(x), v128.load(y))))
    v128.store(out, inline.always(apply(operation, v128.load(x, 16), v128.load(y, 16))), 16)
    v128.store(out, inline.always(apply(operation, v128.load(x, 32), v128.load(y, 32))), 32)
    v128.store(out, inline.always(apply(operation, v128.load(x, 48), v128.load(y, 48))), 48)
  }
}

/**
 * The lane at `out` becomes x + y, x - y, x y or x / y for the operations 0 to 3, and else the root of x.
 * Offsets count doubles. With a constant operation inlined, each loop is free of tests.
 */
export function combine(operation: i32, out: usize, x: usize, y: usize): void {
  out *= 8
  x *= 8
  y *= 8
  if (operation === 0) inline.always(sweep(0, out, x, y))
  else if (operation === 1) inline.always(sweep(1, out, x, y))
  else if (operation === 2) inline.always(sweep(2, out, x, y))
  else if (operation === 3) inline.always(sweep(3, out, x, y))
  else inline.always(sweep(4, out, x, y))
}
