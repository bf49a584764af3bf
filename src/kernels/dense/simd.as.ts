// AssemblyScript, compiled to WebAssembly by scripts/generate.mjs. portable.ts is its twin.
//
// Goto's method: copy panels of both operands into the order in which a 4 × 4 micro-kernel reads
// them, and keep that tile of the product in eight f64x2 registers. Addresses are in bytes here.

const BLOCK_ROWS = 64
const BLOCK_COLUMNS = 512
const MAX_DEPTH = 256
const PACKED_A: usize = 0
const PACKED_B: usize = PACKED_A + BLOCK_ROWS * MAX_DEPTH * 8
const EDGE_TILE: usize = PACKED_B + BLOCK_COLUMNS * MAX_DEPTH * 8

/** The first byte that callers may use. */
export const heapStart: usize = EDGE_TILE + 128

/** Copies `count` lines of `depth` entries, four lines interleaved, and pads the last four with zeros. */
function pack(to: usize, from: usize, count: i32, depth: i32, lineStep: usize, step: usize): void {
  for (let line = 0; line < count; line += 4, from += 4 * lineStep) {
    const end = to + <usize>depth * 32
    let at = from
    if (line + 4 > count) {
      for (; to < end; to += 32, at += step) {
        for (let i = 0; i < 4; i++)
          store<f64>(to + i * 8, line + i < count ? load<f64>(at + i * lineStep) : 0)
      }
    } else if (lineStep === 8) {
      for (; to < end; to += 32, at += step) {
        v128.store(to, v128.load(at))
        v128.store(to, v128.load(at, 16), 16)
      }
    } else {
      for (; to < end; to += 32, at += step) {
        store<f64>(to, load<f64>(at))
        store<f64>(to, load<f64>(at + lineStep), 8)
        store<f64>(to, load<f64>(at + 2 * lineStep), 16)
        store<f64>(to, load<f64>(at + 3 * lineStep), 24)
      }
    }
  }
}

function addRow(c: usize, scale: v128, left: v128, right: v128): void {
  v128.store(c, f64x2.add(v128.load(c), f64x2.mul(scale, left)))
  v128.store(c, f64x2.add(v128.load(c, 16), f64x2.mul(scale, right)), 16)
}

function tile(a: usize, b: usize, depth: i32, alpha: f64, c: usize, rowStep: usize): void {
  let left0 = f64x2.splat(0)
  let left1 = left0
  let left2 = left0
  let left3 = left0
  let right0 = left0
  let right1 = left0
  let right2 = left0
  let right3 = left0
  const end = a + <usize>depth * 32
  do {
    const left = v128.load(b)
    const right = v128.load(b, 16)
    let entry = v128.load_splat<f64>(a)
    left0 = f64x2.add(left0, f64x2.mul(entry, left))
    right0 = f64x2.add(right0, f64x2.mul(entry, right))
    entry = v128.load_splat<f64>(a, 8)
    left1 = f64x2.add(left1, f64x2.mul(entry, left))
    right1 = f64x2.add(right1, f64x2.mul(entry, right))
    entry = v128.load_splat<f64>(a, 16)
    left2 = f64x2.add(left2, f64x2.mul(entry, left))
    right2 = f64x2.add(right2, f64x2.mul(entry, right))
    entry = v128.load_splat<f64>(a, 24)
    left3 = f64x2.add(left3, f64x2.mul(entry, left))
    right3 = f64x2.add(right3, f64x2.mul(entry, right))
    a += 32
    b += 32
  } while (a < end)
  const scale = f64x2.splat(alpha)
  inline.always(addRow(c, scale, left0, right0))
  inline.always(addRow(c + rowStep, scale, left1, right1))
  inline.always(addRow(c + 2 * rowStep, scale, left2, right2))
  inline.always(addRow(c + 3 * rowStep, scale, left3, right3))
}

/** A tile that hangs over the edge of C goes through a scratch tile. */
function edgeTile(
  a: usize,
  b: usize,
  depth: i32,
  alpha: f64,
  c: usize,
  rowStep: usize,
  rows: i32,
  columns: i32,
): void {
  for (let at = 0; at < 128; at += 16) v128.store(EDGE_TILE + at, f64x2.splat(0))
  tile(a, b, depth, alpha, EDGE_TILE, 32)
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const at = c + i * rowStep + j * 8
      store<f64>(at, load<f64>(at) + load<f64>(EDGE_TILE + i * 32 + j * 8))
    }
  }
}

/** C += alpha A B, for 1 <= depth <= MAX_DEPTH. Offsets and strides count doubles from `heapStart`. */
export function multiplyAdd(
  rows: i32,
  columns: i32,
  depth: i32,
  alpha: f64,
  a: usize,
  aRow: usize,
  aColumn: usize,
  b: usize,
  bRow: usize,
  bColumn: usize,
  c: usize,
  cRow: usize,
): void {
  for (let left = 0; left < columns; left += BLOCK_COLUMNS) {
    const width = min(BLOCK_COLUMNS, columns - left)
    pack(PACKED_B, heapStart + (b + left * bColumn) * 8, width, depth, bColumn * 8, bRow * 8)
    for (let top = 0; top < rows; top += BLOCK_ROWS) {
      const height = min(BLOCK_ROWS, rows - top)
      pack(PACKED_A, heapStart + (a + top * aRow) * 8, height, depth, aRow * 8, aColumn * 8)
      for (let i = 0; i < height; i += 4) {
        const panelA = PACKED_A + i * depth * 8
        for (let j = 0; j < width; j += 4) {
          const panelB = PACKED_B + j * depth * 8
          const corner = heapStart + (c + (top + i) * cRow + left + j) * 8
          if (i + 4 <= height && j + 4 <= width) tile(panelA, panelB, depth, alpha, corner, cRow * 8)
          else edgeTile(panelA, panelB, depth, alpha, corner, cRow * 8, min(4, height - i), min(4, width - j))
        }
      }
    }
  }
}

/** y += alpha x, over `count` adjacent entries. */
export function addMultiple(count: i32, alpha: f64, x: usize, y: usize): void {
  const scale = f64x2.splat(alpha)
  let from = heapStart + x * 8
  let to = heapStart + y * 8
  for (; count >= 2; count -= 2, from += 16, to += 16) {
    v128.store(to, f64x2.add(v128.load(to), f64x2.mul(scale, v128.load(from))))
  }
  if (count > 0) store<f64>(to, load<f64>(to) + alpha * load<f64>(from))
}

/** Exchanges `count` adjacent entries of x and y. */
export function swap(count: i32, x: usize, y: usize): void {
  let from = heapStart + x * 8
  let to = heapStart + y * 8
  for (; count >= 2; count -= 2, from += 16, to += 16) {
    const held = v128.load(to)
    v128.store(to, v128.load(from))
    v128.store(from, held)
  }
  if (count > 0) {
    const held = load<f64>(to)
    store<f64>(to, load<f64>(from))
    store<f64>(from, held)
  }
}

/** The inner product of `count` adjacent entries, in four interleaved sums. */
export function dot(count: i32, x: usize, y: usize): f64 {
  let left = heapStart + x * 8
  let right = heapStart + y * 8
  let low = f64x2.splat(0)
  let high = low
  for (; count >= 4; count -= 4, left += 32, right += 32) {
    low = f64x2.add(low, f64x2.mul(v128.load(left), v128.load(right)))
    high = f64x2.add(high, f64x2.mul(v128.load(left, 16), v128.load(right, 16)))
  }
  const pairs = f64x2.add(low, high)
  let sum = f64x2.extract_lane(pairs, 0) + f64x2.extract_lane(pairs, 1)
  for (; count > 0; count--, left += 8, right += 8) sum += load<f64>(left) * load<f64>(right)
  return sum
}
